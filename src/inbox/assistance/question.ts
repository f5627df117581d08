import { findRequestForPerson } from '../../handoff/request/request.ts';
import type { Article } from '../../knowledge/article.ts';
import type { KnowledgeBase } from '../../knowledge/knowledge-base.ts';
import { foldedWords } from '../../language/fold.ts';
import { readSmallTalk } from '../../language/small-talk.ts';
import type { Said } from './dialogue.ts';

const MOST_QUESTIONS = 3;
/** A longer request for a person also says what it is about. */
const LONGEST_BARE_REQUEST = 60;
const SHORTEST_TELLING_CLAUSE = 4;

const isTelling = (clause: string): boolean =>
  foldedWords(clause).length >= SHORTEST_TELLING_CLAUSE && !findRequestForPerson(clause) && !readSmallTalk(clause);

/** False for a greeting, a lone file and a bare request for a person. */
export function saysSomething(text: string): boolean {
  if (!text || /^\[file: \S*\]$/.test(text) || readSmallTalk(text)) return false;
  if (text.length > LONGEST_BARE_REQUEST || !findRequestForPerson(text)) return true;
  return text.split(/[,.;:!?\n]/).some(isTelling);
}

/** The customer's last few messages that are about something, oldest first. */
export const questionsIn = (dialogue: Said[]): string[] =>
  dialogue
    .flatMap(({ from, text }) => (from === 'customer' && saysSomething(text) ? [text] : []))
    .slice(-MOST_QUESTIONS);

/** Below this an article shares little more than a word with the question. */
const LEAST_SCORE = 0.15;

/** The best match for each question, newest first, then the second best for each, and so on. */
export async function findArticles(knowledge: KnowledgeBase, questions: string[], limit: number): Promise<Article[]> {
  const results = await Promise.all(
    questions.map((question, index) => knowledge.search(question, { context: questions.slice(0, index), limit })),
  );
  const ranked = results
    .reverse()
    .flatMap(({ hits }) =>
      hits.filter(({ score }) => score >= LEAST_SCORE).map(({ article }, rank) => ({ article, rank })),
    );
  return [...new Set(ranked.sort((a, b) => a.rank - b.rank).map(({ article }) => article))].slice(0, limit);
}

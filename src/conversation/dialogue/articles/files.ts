import type { Article } from '../../../knowledge/article.ts';
import type { Memory } from '../../memory.ts';
import { opensTicket } from '../../ticket.ts';
import type { Turn } from '../../types.ts';
import type { DialogueParts } from '../asking.ts';
import { handOver, type Outcome, withDetails } from '../outcome.ts';

interface Said {
  outcome: Outcome;
  memory: Memory;
}

/** A model may cite a whole shelf of products, and each file is a message that the business pays for. */
const MOST_FILES = 3;

const isOnlyFile = (article: Article): boolean => !article.body && !opensTicket(article);

function citedIn(outcome: Outcome, articles: readonly Article[]): Article[] {
  const { articleIds = [], usage, answered } = outcome.details;
  // A model also cites the articles in which it found no answer.
  if (outcome.type === 'silence' || !outcome.body.text || (usage && !answered)) return [];
  return articleIds.flatMap((cited) => articles.find(({ id }) => id === cited) ?? []);
}

/** Adds the files of the articles that a reply rests on, except those that went with the answer before it. */
export async function addFiles(parts: DialogueParts, turn: Turn, { outcome, memory }: Said): Promise<Said> {
  const cited = citedIn(outcome, parts.knowledge.articles());
  if (cited.length === 0) return { outcome, memory };
  const named = [...new Set(cited.flatMap(({ file }) => file ?? []))];
  const had = named.filter((file) => memory.sentFiles?.includes(file));
  const due = named.filter((file) => !had.includes(file)).slice(0, MOST_FILES);
  const found = await Promise.all(due.map((file) => parts.articleFiles.find(file)));
  const sent = [...had, ...due.filter((_, at) => found[at])];
  const files = found.flatMap((file) => file ?? []);

  // An article that is nothing but its file has answered nothing without it.
  const isEmpty = sent.length === 0 && named.length > 0 && cited.every(isOnlyFile);
  if (isEmpty && outcome.type === 'answer' && turn.state === 'bot' && !outcome.details.usedTools) {
    return { memory, outcome: handOver('unanswered', { ...outcome.details, answered: false }) };
  }
  return {
    outcome: files.length > 0 ? withDetails(outcome, { files }) : outcome,
    memory: { ...memory, sentFiles: sent.length > 0 ? sent : undefined },
  };
}

// Answers several questions at once, with no model. Each is searched by itself: as one text they would match nothing
// well, or the clearest would hide the rest.

import { answerOf, underTitle } from '../../../knowledge/answer.ts';
import type { Article } from '../../../knowledge/article.ts';
import type { SearchResult } from '../../../knowledge/knowledge-base.ts';
import { subjectWords } from '../../../knowledge/search/follow-up.ts';
import { wholeText } from '../../../knowledge/search/indexes/passage-index.ts';
import { MOST_LIKELY } from '../../../knowledge/search/result.ts';
import { foldedWords } from '../../../language/fold.ts';
import { findStatements, splitQuestions } from '../../../language/questions.ts';
import { opensTicket } from '../../ticket.ts';
import { type Asking, contextOf, type DialogueParts, queryOf } from '../asking.ts';
import { distinct } from '../lists.ts';
import type { Candidates } from '../menus.ts';
import { answer, type Outcome, withBody } from '../outcome.ts';

const MOST_SEARCHED = 10;

type Searched = SearchResult & { question: string };

/** As if they had come one by one, so that "and to Norway?" keeps its subject. */
function searchEach({ knowledge }: DialogueParts, asking: Asking, questions: string[]): Promise<Searched[]> {
  const before = contextOf(asking);
  const searches = questions.map(async (question, at) => {
    const context = [...before, ...questions.slice(0, at)];
    return { ...(await knowledge.search(question, { context, signal: asking.signal })), question };
  });
  return Promise.all(searches);
}

/**
 * A statement usually only explains the question beside it, and is searched with that. But one that alone leads to a
 * ticket, as "I smell gas" does, is a need of its own, which the answer to the question would hide.
 */
async function partNeedsFrom(question: string, { knowledge }: DialogueParts, { signal }: Asking): Promise<string[]> {
  const statements = findStatements(question).slice(0, MOST_SEARCHED);
  if (statements.length === 0 || !knowledge.articles().some(opensTicket)) return [question];
  for (const statement of statements) {
    const { confident, hasLeader, hits } = await knowledge.search(statement, { signal });
    const isNeed = (confident || hasLeader) && hits[0] && opensTicket(hits[0].article);
    if (isNeed) return [question.replace(statement, '').trim(), statement];
  }
  return [question];
}

/**
 * Whether a question with no sure answer is probably a follow-up that one of the sent articles covers. In doubt it is
 * not, so that it is not lost.
 */
function isCovered({ likely, question }: Searched, sent: Article[]): boolean {
  const near = likely.map(({ article }) => sent.find(({ id }) => id === article.id));
  const subject = subjectWords(question);
  // Such as "why?" or "how much?".
  if (subject.length === 0) return near.length === 0 || Boolean(near[0]);
  const said = near.flatMap((article) => (article ? foldedWords(wholeText(article)) : []));
  return subject.some((word) => said.includes(word));
}

/**
 * Each sure article, and then `followUp` for the questions that those leave open.
 * Undefined if there is only one question, or no article is sure.
 */
export async function splitAndSearch(
  parts: DialogueParts,
  asking: Asking,
  followUp: (found: Candidates) => Promise<Outcome>,
): Promise<Outcome | undefined> {
  const asked = splitQuestions(queryOf(asking));
  const parted = asked.map((each, at) => (at < MOST_SEARCHED ? partNeedsFrom(each, parts, asking) : [each]));
  const questions = (await Promise.all(parted)).flat();
  if (questions.length < 2) return undefined;
  const found = await searchEach(parts, asking, questions.slice(0, MOST_SEARCHED));
  const sure = distinct(found.flatMap(({ confident, hits: [best] }) => (confident && best ? best.article : [])));
  if (sure.length === 0) return undefined;

  const open = found.filter((each) => !each.confident && !isCovered(each, sure));
  const unsearched = questions.slice(MOST_SEARCHED).join(' ');
  const leftOpen = [...open.map(({ question }) => question), unsearched].filter(Boolean);
  const isAlone = sure.length + leftOpen.length === 1;
  const text = sure.map(isAlone ? answerOf : underTitle).join('\n\n');
  const articleIds = sure.map(({ id }) => id);
  // In the queue, the rest is left to the person who is coming.
  if (leftOpen.length === 0 || asking.waitsFor) return answer({ text }, { articleIds, answered: true });

  const likely = distinct(open.flatMap((each) => each.likely.map(({ article }) => article)));
  const unsent = likely.filter(({ id }) => !articleIds.includes(id)).slice(0, MOST_LIKELY);
  return withBody(
    await followUp({ likely: unsent, hasLeader: false, further: [] }),
    { text, leftOpen },
    { articleIds },
  );
}

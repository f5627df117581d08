// What the bot can do with no chat model.

import { answerOf } from '../../../knowledge/answer.ts';
import type { Article } from '../../../knowledge/article.ts';
import type { Hit } from '../../../knowledge/search/result.ts';
import { type Asking, type DialogueParts, search } from '../asking.ts';
import { passingOver } from '../choices.ts';
import { type Candidates, offerArticles } from '../menus.ts';
import { answer, ask, notify, type Outcome, withDetails } from '../outcome.ts';
import { splitAndSearch } from './several-questions.ts';

/** Three pages of choices. */
const MOST_HITS = 24;

const articlesIn = (hits: Hit[]): Article[] => hits.map(({ article }) => article);

/** A reply to small talk, or the articles that are safe to send as they stand. `otherwise` deals with what is left. */
export async function findSureArticles(
  parts: DialogueParts,
  asking: Asking,
  otherwise: (found: Candidates) => Promise<Outcome>,
): Promise<Outcome> {
  const { meaning } = asking;
  if (meaning.is === 'smallTalk')
    return meaning.notice === 'declined' ? ask('declined', { for: 'more' }) : notify(meaning.notice);
  // An answer to a ticket's question is never searched. The next question is added to this empty reply.
  if (meaning.is === 'detail') return answer({}, {});
  const several = await splitAndSearch(parts, asking, otherwise);
  if (several) return several;
  const { confident, hits, likely, hasLeader } = await search(parts, asking, MOST_HITS);
  const sure = confident ? hits[0]?.article : undefined;
  if (sure) return answer({ text: answerOf(sure) }, { answered: true, articleIds: [sure.id] });
  return otherwise({ likely: articlesIn(likely), further: articlesIn(hits), hasLeader });
}

/** Answers, or else offers the likely articles, or else a person. */
export async function consultArticles(parts: DialogueParts, asking: Asking): Promise<Outcome> {
  const { memory, meaning } = asking;
  const outcome = await findSureArticles(parts, asking, (found) => offerArticles(parts, asking, found));
  return meaning.is === 'smallTalk' ? outcome : withDetails(outcome, passingOver(memory));
}

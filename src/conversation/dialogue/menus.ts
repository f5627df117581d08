// Asking instead of giving up: which articles a list offers.

import type { Article } from '../../knowledge/article.ts';
import { hasAnswer } from '../../knowledge/search/result.ts';
import type { Choice } from '../channel.ts';
import type { AwaitingChoice } from '../memory.ts';
import type { DialogueParts } from './asking.ts';
import { distinct, listOf, MOST_LISTED, offerPerson, type Speaker } from './lists.ts';
import { ask, type Question } from './outcome.ts';

/** What a search has to offer. */
export interface Candidates {
  likely: Article[];
  /** The first of them is probably right. */
  hasLeader: boolean;
  /** Less likely ones, for "More". */
  further: Article[];
}

/** A list that goes with another reply, and asks nothing itself. */
const standing = (choices: Choice[]): AwaitingChoice => ({ for: 'choice', choices, stage: 'standing' });

const pinnedIn = ({ knowledge }: DialogueParts): Article[] =>
  knowledge.articles().filter((each) => each.pinned && hasAnswer(each));

/** What a greeting offers. Nothing if no article is pinned. */
export function pinnedMenu(parts: DialogueParts, speaker: Speaker): AwaitingChoice | undefined {
  const pinned = pinnedIn(parts);
  return pinned.length > 0 ? standing(listOf(pinned, [], speaker)) : undefined;
}

/** A short list where something leads, and otherwise a full one, with what other customers ask for. */
export async function offerArticles(parts: DialogueParts, speaker: Speaker, found: Candidates): Promise<Question> {
  const { likely, hasLeader, further } = found;
  const all = parts.knowledge.articles();
  const familiar = [...pinnedIn(parts), ...(await parts.mostUsed(all))];
  // A small FAQ can be leafed through to its end.
  const rest = [...further, ...familiar, ...(all.length <= MOST_LISTED ? all : [])].filter(hasAnswer);
  if (likely.length === 0) {
    const menu = familiar.length > 0 ? standing(listOf(distinct(familiar), rest, speaker)) : undefined;
    return { ...offerPerson({ answered: false }), body: { menu } };
  }
  const choices = listOf(hasLeader ? likely : distinct([...likely, ...familiar]), rest, speaker);
  const notice = hasLeader ? (likely.length === 1 ? 'isItAbout' : 'likelyChoices') : 'choices';
  return ask(notice, { for: 'choice', choices, stage: 'open' });
}

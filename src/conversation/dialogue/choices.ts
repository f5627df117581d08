// Reading a customer's pick from a list, and acting on it.

import { answerOf } from '../../knowledge/answer.ts';
import type { Article } from '../../knowledge/article.ts';
import { fold, foldedWords } from '../../language/fold.ts';
import { readNumbered, readPlace } from '../../language/picks.ts';
import { readSmallTalk } from '../../language/small-talk.ts';
import type { Choice } from '../channel.ts';
import type { Awaiting, AwaitingChoice, Memory } from '../memory.ts';
import { listOf, offerPerson, type Speaker } from './lists.ts';
import { answer, ask, type Details, handOver, type Outcome } from './outcome.ts';

/** `unclear` is a number that is not on offer, or a yes to several. */
export type Picked = Choice | 'unclear' | 'none';

export function onlyArticleIn(choices: Choice[]): Choice | undefined {
  const [only, other] = choices.filter(({ articleId }) => articleId);
  return other ? undefined : only;
}

/** A customer who writes something else instead of picking has turned the open list down. */
export const passingOver = ({ awaiting }: Memory): Details =>
  awaiting?.for === 'choice' && awaiting.stage === 'open' ? { verdict: {} } : {};

/** A label that is on offer is a pick, even if it reads like a request for a person or holds a keyword. */
export const isArticleOnOffer = (awaited: Awaiting[], text: string): boolean =>
  awaited
    .flatMap((awaiting) => (awaiting.for === 'choice' ? awaiting.choices : []))
    .some(({ label, articleId }) => articleId && fold(label) === fold(text));

function readPick(text: string, choices: Choice[]): Picked | undefined {
  const said = fold(text);
  const named = choices.find(({ label }) => said && fold(label) === said);
  if (named) return named;
  const place = readPlace(text);
  if (place !== undefined) return place === 'none' ? place : (choices.at(place) ?? 'unclear');
  const given = readNumbered(text);
  if (given) {
    const { number, rest } = given;
    const numbered = choices[number - 1];
    // More words may be politeness or the title. Otherwise the number is about something else, as in "2 tents".
    const isAside = !rest || readSmallTalk(`ok ${rest}`) || (numbered && fold(numbered.label).startsWith(rest));
    if (isAside) return numbered ?? 'unclear';
  }

  const words = foldedWords(text);
  const begun = choices.filter(({ label }) => words.length > 1 && `${fold(label)} `.startsWith(`${said} `));
  return begun.length === 1 ? begun[0] : undefined;
}

/** The last pick, if every one of these texts is one. */
export function readPicks(texts: string[], choices: Choice[]): Picked | undefined {
  const picks = texts.map((text) => readPick(text, choices));
  return picks.every(Boolean) ? picks.at(-1) : undefined;
}

export function followPick(
  pick: Picked,
  from: AwaitingChoice,
  articles: readonly Article[],
  speaker: Speaker,
): Outcome {
  const turnedDown = from.stage === 'open' ? { verdict: {} } : {};
  const find = (wanted: string | undefined): Article | undefined => articles.find(({ id }) => id === wanted);
  if (pick === 'unclear') return ask('likelyChoices', from);
  // A no to a single guess is no reason to give up, while there are more.
  const isWrongGuess = pick === 'none' && onlyArticleIn(from.choices);
  const moreIds = pick === 'none' ? isWrongGuess && from.choices.find((each) => each.moreIds)?.moreIds : pick.moreIds;
  const more = (moreIds || []).flatMap((id) => find(id) ?? []);
  if (more.length > 0) return ask('topics', { ...from, choices: listOf(more, [], speaker) });
  if (pick === 'none' || pick.moreIds) return offerPerson(turnedDown);
  if (!pick.articleId) return handOver('request', turnedDown);

  const article = find(pick.articleId);
  if (!article) return offerPerson({ answered: false });
  const isStanding = from.stage === 'standing';
  const verdict = isStanding ? undefined : { picked: article.id };
  const sent = answer({ text: answerOf(article) }, { answered: true, articleIds: [article.id], verdict });
  return { ...sent, pickedFrom: isStanding ? from : { ...from, stage: 'answered' } };
}

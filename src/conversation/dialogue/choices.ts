// Asking instead of giving up: the likely articles and a person, of which the customer picks one.

import type { Article } from '../../knowledge/article.ts';
import { fold, foldedWords } from '../../language/fold.ts';
import { readNumbered, readPlace } from '../../language/picks.ts';
import { readSmallTalk } from '../../language/small-talk.ts';
import { truncate } from '../../platform/text.ts';
import type { Choice } from '../channel.ts';
import type { Awaiting, AwaitingChoice, Memory } from '../memory.ts';
import { answer, ask, type Details, handOver, type Outcome, type Question } from './outcome.ts';

const LONGEST_LABEL = 120;

/** `unclear` is a number that is not on offer, or a yes to several. */
export type Picked = Choice | 'unclear' | 'none';

const choiceOf = ({ id, title }: Article): Choice => ({
  label: truncate(title.replace(/\s+/g, ' ').trim(), LONGEST_LABEL),
  articleId: id,
});

const askToChoose = (choices: Choice[]): Question => ask('choices', { for: 'choice', choices, stage: 'open' });

export const offerPerson = (details: Details): Question => ask('unknown', { for: 'person' }, details);

/** `person` is the label of the last choice. */
export const offerArticles = (likely: Article[], person: string): Question =>
  likely.length > 0 ? askToChoose([...likely.map(choiceOf), { label: person }]) : offerPerson({ answered: false });

/** To write something else instead of picking turns an open list down. */
export const passingOver = ({ awaiting }: Memory): Details => (awaiting?.for === 'choice' ? { verdict: {} } : {});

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

export function followPick(pick: Picked, from: AwaitingChoice, articles: readonly Article[]): Outcome {
  const turnedDown = from.stage === 'open' ? { verdict: {} } : {};
  if (pick === 'none') return offerPerson(turnedDown);
  if (pick === 'unclear') return askToChoose(from.choices);
  if (!pick.articleId) return handOver('request', turnedDown);

  const article = articles.find(({ id }) => id === pick.articleId);
  if (!article) return offerPerson({ answered: false });
  const isOvertaken = from.stage === 'overtaken';
  const verdict = isOvertaken ? undefined : { picked: article.id };
  const sent = answer({ text: article.body }, { answered: true, articleIds: [article.id], verdict });
  return { ...sent, pickedFrom: isOvertaken ? from : { ...from, stage: 'answered' } };
}

// Asking instead of giving up: a list of articles, then "More" if there are more, and a person.
import type { Article } from '../../knowledge/article.ts';
import { hasAnswer, MOST_LIKELY } from '../../knowledge/search/result.ts';
import { truncate } from '../../platform/text.ts';
import { wordNotice } from '../../settings/wording.ts';
import type { Choice } from '../channel.ts';
import type { AwaitingChoice } from '../memory.ts';
import type { Asking, DialogueParts } from './asking.ts';
import { ask, type Details, type Question } from './outcome.ts';
import { personLabel } from './triggers.ts';

/** With "More" and a person, that fills WhatsApp's list of ten rows. */
const ARTICLES_ON_A_PAGE = MOST_LIKELY;
const MOST_PAGES = 5;
/** Ten such lines fit in the 1,024 characters that may stand above a list. */
const LONGEST_LABEL = 100;

/** What a search has to offer. */
export interface Candidates {
  likely: Article[];
  /** The first of them is probably right. */
  hasLeader: boolean;
  /** Less likely ones, for "More". */
  further: Article[];
}

/** What the labels of a list are worded from. */
export type Speaker = Pick<Asking, 'memory' | 'settings'>;

const choiceOf = ({ id, title }: Article): Choice => ({
  label: truncate(title.replace(/\s+/g, ' ').trim(), LONGEST_LABEL),
  articleId: id,
});

export const distinct = (articles: Article[]): Article[] => [
  ...new Map(articles.map((each) => [each.id, each])).values(),
];

/** The first page of `shown`. The rest of them and `rest` wait behind "More". */
export function listOf(shown: Article[], rest: Article[], { memory, settings }: Speaker): Choice[] {
  const page = shown.slice(0, ARTICLES_ON_A_PAGE);
  const others = distinct([...shown, ...rest]).slice(page.length, ARTICLES_ON_A_PAGE * MOST_PAGES);
  const more = {
    label: wordNotice('choiceMore', memory.language ?? settings.language, settings),
    moreIds: others.map(({ id }) => id),
  };
  return [...page.map(choiceOf), ...(others.length > 0 ? [more] : []), { label: personLabel(memory, settings) }];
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

export const offerPerson = (details: Details): Question => ask('unknown', { for: 'person' }, details);

/** A short list where something leads, and otherwise a full one, with what other customers ask for. */
export async function offerArticles(parts: DialogueParts, speaker: Speaker, found: Candidates): Promise<Question> {
  const { likely, hasLeader, further } = found;
  const all = parts.knowledge.articles();
  const familiar = [...pinnedIn(parts), ...(await parts.mostUsed(all))];
  // A small FAQ can be leafed through to its end.
  const rest = [...further, ...familiar, ...(all.length <= ARTICLES_ON_A_PAGE * MOST_PAGES ? all : [])].filter(
    hasAnswer,
  );
  if (likely.length === 0) {
    const menu = familiar.length > 0 ? standing(listOf(distinct(familiar), rest, speaker)) : undefined;
    return { ...offerPerson({ answered: false }), body: { menu } };
  }
  const choices = listOf(hasLeader ? likely : distinct([...likely, ...familiar]), rest, speaker);
  const notice = hasLeader ? (likely.length === 1 ? 'isItAbout' : 'likelyChoices') : 'choices';
  return ask(notice, { for: 'choice', choices, stage: 'open' });
}

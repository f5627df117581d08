// A list of articles to pick from, then "More" if there are more, and a person.
import type { Article } from '../../knowledge/article.ts';
import { MOST_LIKELY } from '../../knowledge/search/result.ts';
import { truncate } from '../../platform/text.ts';
import type { Settings } from '../../settings/schema.ts';
import { wordNotice } from '../../settings/wording.ts';
import type { Choice } from '../channel.ts';
import type { Memory } from '../memory.ts';
import { ask, type Details, type Question } from './outcome.ts';

/** With "More" and a person, that fills WhatsApp's list of ten rows. */
const ARTICLES_ON_A_PAGE = MOST_LIKELY;
export const MOST_LISTED = 5 * ARTICLES_ON_A_PAGE;
/** Ten such lines fit in the 1,024 characters that may stand above a list. */
const LONGEST_LABEL = 100;

/** The label of the choice and of the button that lead to a person, in whatever words the business gave it. */
export const personLabel = ({ language }: Memory, settings: Settings): string =>
  wordNotice('choicePerson', language ?? settings.language, settings);

/** What the labels of a list are worded from. */
export interface Speaker {
  memory: Memory;
  settings: Settings;
}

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
  const others = distinct([...shown, ...rest]).slice(page.length, MOST_LISTED);
  const more = {
    label: wordNotice('choiceMore', memory.language ?? settings.language, settings),
    moreIds: others.map(({ id }) => id),
  };
  return [...page.map(choiceOf), ...(others.length > 0 ? [more] : []), { label: personLabel(memory, settings) }];
}

export const offerPerson = (details: Details): Question => ask('unknown', { for: 'person' }, details);

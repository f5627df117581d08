import { fold } from '../../../language/fold.ts';
import type { CatalogueWording } from '../../../language/pack/column-names.ts';
import type { ColumnNames } from '../../../language/pack/pack.ts';
import { VOCABULARIES } from '../../../language/packs.ts';

/** "Question_EN", "questionEn" and "Question (en):" all give "question en". */
export function nameKey(name: string): string {
  return fold(name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'))
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim();
}

export function namesOf(kind: keyof ColumnNames): Set<string> {
  return new Set(VOCABULARIES.flatMap(({ columns }) => (columns[kind] ?? '').split(',').map(nameKey).filter(Boolean)));
}

/** The names as alternatives for a regular expression. Keys hold only letters, digits and spaces, so none is escaped. */
export const anyNameOf = (kind: keyof ColumnNames): string => `(?:${[...namesOf(kind)].join('|')})`;

/** Each list of sets is in order of preference: beside a "Question" column, "Title" is only a label. */
export const QUESTION_NAMES = [namesOf('question'), namesOf('title'), namesOf('questions'), namesOf('subject')];

export const ANSWER_NAMES = [namesOf('answer'), namesOf('body'), namesOf('text')];

/** Other ways to ask, one to a line or parted by "|". */
export const VARIANT_NAMES = namesOf('variants');

const IDEOGRAPH = /\p{sc=Han}/u;

/** Whether a key is one of the names, or has one among its words. */
export const mentions = (key: string, names: Set<string>): boolean =>
  key.split(' ').some((word) => names.has(word)) ||
  names.has(key) ||
  (IDEOGRAPH.test(key) && [...names].some((name) => IDEOGRAPH.test(name) && key.includes(name)));

const WORDINGS = VOCABULARIES.flatMap(({ columns, catalogue }) =>
  catalogue ? { catalogue, names: new Set(Object.values(columns).join().split(',').map(nameKey).filter(Boolean)) } : [],
);

/** That of the language which knows most of these cells as columns' names. English comes first, and so wins a tie. */
export function wordingOf(cells: string[]): CatalogueWording {
  const keys = cells.map(nameKey);
  const scored = WORDINGS.map(({ catalogue, names }) => ({
    catalogue,
    score: keys.filter((key) => names.has(key)).length,
  }));
  return scored.reduce((best, each) => (each.score > best.score ? each : best)).catalogue;
}

import type { CatalogueWording } from '../../../language/pack/column-names.ts';
import { forbidsPublishing, isAboutPublishing } from '../private.ts';
import type { ReadOptions } from '../reading.ts';
import { ANSWER_NAMES, mentions, nameKey, namesOf, QUESTION_NAMES, wordingOf } from '../tables/column-names.ts';
import { HEADER_SEARCH_ROWS, indexesOf, type Row, recognise } from '../tables/columns.ts';
import { type ExtraColumns, findExtras, isExtra } from '../tables/extras.ts';
import { isQuestion, oneLine } from '../tidy.ts';

const PRICE = namesOf('price');
const COST = namesOf('cost');
const STOCK = namesOf('stock');
const PERSON = namesOf('person');
const OPTION = namesOf('option');
const DETAIL = new Set([...OPTION, ...namesOf('detail')]);
const PRODUCT = namesOf('product');
const DESCRIPTION = new Set([...namesOf('body'), ...namesOf('text')].filter((name) => name.length > 1));
const FAQ_NAMES = [namesOf('question'), namesOf('questions'), namesOf('answer')];
/** A list with no other name for a product describes it. */
const NAMES = [PRODUCT, namesOf('title'), namesOf('subject'), DESCRIPTION];

/** A catalogue's columns, as indexes. Only those known to be for customers are among them. */
export interface Header {
  /** Its index among the rows. */
  at: number;
  labels: string[];
  keys: string[];
  name: number;
  prices: number[];
  descriptions: number[];
  details: number[];
  /** Those of the details that tell variants apart. */
  options: number[];
  /** Those that can mark a draft. */
  statuses: number[];
  stock: number[];
  /** Those that the owner has ticked, and that would not be used otherwise. They are among the prices or the details. */
  ticked: number[];
  /** The photo, and an article's other fields. */
  extras: ExtraColumns;
  wording: CatalogueWording;
}

/** The first row that names a product and a selling price. */
export function findHeader(rows: Row[], { include = [] }: ReadOptions = {}): Header | undefined {
  for (const [at, { cells }] of rows.slice(0, HEADER_SEARCH_ROWS).entries()) {
    const all = cells.map((cell) => (cell.length > 60 || isQuestion(cell) ? '' : nameKey(cell)));
    const own = all.map((key) => (isExtra(key) ? '' : key));
    const has = (names: Set<string>[]): boolean => all.filter(Boolean).length > 1 && recognise(own, names).length > 0;
    if (has(FAQ_NAMES)) return undefined;

    const keys = own.map((key) => (mentions(key, COST) ? '' : key));
    const prices = indexesOf(keys, (key) => key.split(' ').length <= 5 && mentions(key, PRICE));
    const others = keys.map((key, column) => (prices.includes(column) ? '' : key));
    const name = findName(others);
    if (name < 0 || prices.length === 0) {
      if (has(QUESTION_NAMES) && has(ANSWER_NAMES)) return undefined;
      continue;
    }
    // A list of orders has prices too. Two lists side by side would give one product the other's price.
    const isRepeated = (column: number): boolean => keys.filter((key) => key === keys[column]).length > 1;
    if (all.some((key) => PERSON.has(key)) || [name, ...prices].some(isRepeated)) return undefined;
    // "Price" over two columns, whose own names are on the next row.
    const next = rows[at + 1]?.cells ?? [];
    if (!next[name] && prices.some((column) => !cells[column + 1] && next[column + 1])) return undefined;

    others[name] = '';
    const descriptions = indexesOf(others, (key) => key.split(' ').length <= 3 && mentions(key, DESCRIPTION));
    // A name may end in a unit, as in "Weight (kg)".
    const named = (names: Set<string>): number[] =>
      indexesOf(others, (key) => names.has(key) || names.has(key.replace(/ \S{1,3}$/, '')));
    const details = named(DETAIL);
    const statuses = indexesOf(all, isAboutPublishing);
    const stock = indexesOf(all, (key) => STOCK.has(key) || STOCK.has(key.replace(/ \S{1,3}$/, '')));
    const extras = findExtras(all);
    const known = [
      name,
      ...prices,
      ...descriptions,
      ...details,
      ...statuses,
      ...stock,
      ...Object.values(extras).flat(),
    ];
    const labels = cells.map(oneLine);
    const ticked = columnsNamed(labels, include).filter((column) => !known.includes(column));
    for (const column of ticked) (mentions(all[column] ?? '', PRICE) ? prices : details).push(column);
    return {
      at,
      labels,
      keys: all,
      name,
      prices,
      descriptions,
      details,
      options: named(OPTION),
      statuses,
      stock,
      ticked,
      extras,
      wording: wordingOf(all),
    };
  }
  return undefined;
}

/** "Price (£)" and "Price (€)" have one key, so the name as it is written is tried first. */
export const columnsNamed = (labels: string[], names: string[]): number[] =>
  names.flatMap((name) => {
    const exact = indexesOf(labels, (label) => label === name);
    return exact.length > 0 ? exact : indexesOf(labels, (label) => label !== '' && nameKey(label) === nameKey(name));
  });

/** "Product name" and "Nome do produto" before "Product", which may hold a number, and never "Product code". */
function findName(keys: string[]): number {
  const isCompound = (key: string, names: Set<string>): boolean =>
    key.includes(' ') && mentions(key, PRODUCT) && key.split(' ').some((word) => names.has(word) && !PRODUCT.has(word));
  const candidates = [
    ...NAMES.slice(1, 3).map((names) => keys.findIndex((key) => isCompound(key, names))),
    ...NAMES.map((names) => keys.findIndex((key) => names.has(key))),
    keys.findIndex((key) => isCompound(key, DESCRIPTION)),
  ];
  return candidates.find((column) => column >= 0) ?? -1;
}

export const isUnpublished = ({ keys, statuses }: Header, cells: string[]): boolean =>
  statuses.some((column) => forbidsPublishing(keys[column] ?? '', cells[column] ?? ''));

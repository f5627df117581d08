import type { Words } from '../../../platform/texts/text.ts';
import type { Draft } from '../reading.ts';
import { nameKey, namesOf } from '../tables/column-names.ts';
import type { Row } from '../tables/columns.ts';
import { saysYes } from '../tables/extras.ts';
import { answerCell, questionText } from '../tables/rows.ts';
import type { Header } from './header.ts';

/** Its facts are written out under the file's own labels, as "Size: Small". */
export interface Product {
  name: string;
  descriptions: string[];
  variants: string[][];
  /** Its rows, the main one first. */
  rows: Row[];
}

/** What a kind of catalogue makes of its rows. `used` are the columns that it read. */
export interface Products {
  products: Product[];
  used: number[];
  /** Those that hold the table together, and so cannot be unticked. */
  fixed?: number[];
  notes?: Words[];
}

const NO = namesOf('no');
/** Only with a unit that counts: "15 days" is a wait. */
const COUNT = /^['>~]? ?(-?\d[\d.,'’ ]*)(?:e\+?\d+)?\+? ?(?:un\p{L}*|u|uds?|pcs?|p[zç]\p{L}*|pieces|stk|kg|cx)?\.?$/iu;

/** A number that was saved without its format has lost the last zero of its cents. */
export const priceText = (cell: string): string =>
  cell.replace(/^([\p{Sc}A-Z ]{0,4}\d+[.,]\d)( ?\p{Sc})?$/u, (_, amount, symbol = '') => `${amount}0${symbol}`);

export const factsIn = ({ labels, prices }: Header, cells: string[], columns: number[]): string[] =>
  columns.flatMap((column) => {
    const value = questionText(cells[column] ?? '');
    return value ? `${labels[column]}: ${prices.includes(column) ? priceText(value) : value}` : [];
  });

/** Whether it can be had, by the first column of stock that says. Other words, such as "made to order", stay as they are. */
export function stockIn(header: Header, cells: string[], columns = header.stock): string[] {
  const column = columns.find((at) => cells[at]);
  if (column === undefined) return [];
  const cell = cells[column] ?? '';
  const { inStock, soldOut } = header.wording;
  const count = COUNT.exec(cell.normalize('NFKC'))?.[1];
  if (count) return [/^[^-]*[1-9]/.test(count) ? inStock : soldOut];
  if (NO.has(nameKey(cell)) || cell === 'outofstock') return [soldOut];
  // An "x" ticks a box for some and crosses it out for others.
  if ((saysYes(cell) && !/^x$/i.test(cell)) || cell === 'instock') return [inStock];
  return factsIn(header, cells, [column]);
}

export const textsIn = (cells: string[], columns: number[]): string[] => columns.map((column) => cells[column] ?? '');

/** What all variants share is said once, and then each has a line with what is its own. */
export function toDraft({ name, descriptions, variants }: Product): Draft {
  const shared = (variants[0] ?? []).filter((fact) => variants.every((facts) => facts.includes(fact)));
  const lines = variants.map((facts) => facts.filter((fact) => !shared.includes(fact)).join('; ')).filter(Boolean);
  const paragraphs = [
    ...new Set(descriptions.map(answerCell)),
    shared.join('\n'),
    [...new Set(lines)].map((line) => `- ${line}`).join('\n'),
  ];
  return { title: questionText(name), body: paragraphs.filter(Boolean).join('\n\n'), questions: [] };
}

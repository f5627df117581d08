// What a misread page leaves in its articles. These look only at the result, so they hold for any layout.

import { PATH_SEPARATOR } from '../documents/outline.ts';
import type { Draft } from '../reading.ts';
import { countWords } from '../tidy.ts';
import { type Doubt, doubtOf } from './doubt.ts';

const AMOUNT = String.raw`\d{1,3}(?:[.,]\d{3})+(?:[.,]\d\d)?|\d+[.,]\d\d`;
const CURRENCY = String.raw`(?:R?\p{Sc}|Rp\.?|Rs\.?)`;
const PRICE = String.raw`(?:${CURRENCY} ?\d(?:[\d.,]*\d)?|(?<![\d.,:/])(?:\d[\d.,]* ?\p{Sc}|(?:${AMOUNT})(?![.,:/]?\d)))`;
const PRICES = new RegExp(PRICE, 'gu');
const ENDS_IN_PRICE = new RegExp(`${PRICE}$`, 'u');
const PRICES_IN_A_ROW = new RegExp(`${PRICE} ${PRICE}`, 'u');
/** Two dishes on a line: each a name that starts with a capital, and then its price. */
const TWO_ITEMS = new RegExp(String.raw`^(?:\p{Lu}\p{L}{2}[^|.,;:]{0,50}? (?:\| )?${PRICE}(?: \| | |$)){2,}$`, 'u');
/** Such as "Small $4 Large $6", which are the prices of one thing. */
const MOST_WORDS_OF_A_SIZE = 1;
const SHORTEST_RUN_OF_NUMBERS = 3;

/** The replacement character, a font's private codes, and UTF-8 that was read in a Western code page. */
const UNDECODED = /\ufffd|\p{Co}{3}|\p{L}\p{Co}\p{L}|\(cid:\d+\)|\p{Ll}Ã[\u00a1-\u00bf]|â€[™œ“”]/u;

export const hasPrice = (words: string): boolean => words.search(PRICES) >= 0;
const isBareNumber = (line: string): boolean => /\d/.test(line) && !/\p{L}/u.test(line.replace(PRICES, ''));
const isTableRow = (line: string): boolean => line.startsWith('| ');
const cellsOf = (row: string): string[] => row.slice(2, -2).split(' | ');
const linesOf = (body: string): string[] => body.split('\n').filter(Boolean);
export const ownTitleOf = ({ title }: Draft): string => title.split(PATH_SEPARATOR).at(-1) ?? title;

/** For a file of any format. */
export function findUndecoded({ title, body }: Draft): Doubt[] {
  const words = `${title}\n${body}`;
  const at = words.search(UNDECODED);
  return at < 0 ? [] : [doubtOf('undecoded', words.slice(Math.max(0, at - 20), at + 30).replaceAll('\n', ' '))];
}

/** A column of prices or numbers that was read by itself. */
function findBareNumbers(lines: string[]): string | undefined {
  let run: string[] = [];
  for (const line of [...lines, '']) {
    if (isBareNumber(line)) {
      run.push(line);
      continue;
    }
    const isShort = (each: string): boolean => each.length <= 4;
    const isColumn = run.filter(hasPrice).length > 1 || run.filter(isShort).length >= SHORTEST_RUN_OF_NUMBERS;
    if (isColumn) return run.join(' ');
    run = [];
  }
  return undefined;
}

/** A price alone on its line, under a line that already ends in one. */
const findSparePrice = (lines: string[]): string | undefined =>
  lines.find((line, at) => hasPrice(line) && isBareNumber(line) && ENDS_IN_PRICE.test(lines[at - 1] ?? ''));

/** What a title says besides its price, if the article says nothing more. */
function labelOf(draft: Draft): string | undefined {
  const title = ownTitleOf(draft);
  if (!hasPrice(title)) return undefined;
  if (isBareNumber(title)) return '';
  return draft.body === title ? title.replace(PRICES, '').replace(/\P{L}+/gu, '') : undefined;
}

/** Prices that became articles: with no words at all, or with the same few as another, as "2 people $96" has. */
export function findLonePrices(drafts: Draft[]): Set<Draft> {
  const labels = drafts.map(labelOf);
  const isLone = (label: string | undefined): boolean =>
    label !== undefined && (label === '' || labels.indexOf(label) !== labels.lastIndexOf(label));
  return new Set(drafts.filter((_, at) => isLone(labels[at])));
}

/** A cell that holds several cells, or a header that names the columns of two tables. */
function isJumbledRow(row: string, isHeader: boolean): boolean {
  const cells = cellsOf(row);
  const names = cells.filter((cell) => /\p{L}/u.test(cell));
  const startsAgain = names.length > 3 && names.includes(names[0] ?? '', 2);
  return (isHeader && startsAgain) || cells.some((cell) => cell.includes('\\|') || PRICES_IN_A_ROW.test(cell));
}

/** A row of nothing but prices, between two rows of names. */
function isRowOfPrices(rows: string[], at: number): boolean {
  const isNames = (row = ''): boolean => isTableRow(row) && /\p{L}/u.test(row) && !hasPrice(row);
  const arePrices = cellsOf(rows[at] ?? '').every((cell) => hasPrice(cell) && isBareNumber(cell));
  return arePrices && isNames(rows[at - 1]) && isNames(rows[at + 1]);
}

/** Two dishes side by side, or a sentence that goes on across a gutter. */
function isJumbledLine(line: string): boolean {
  const names = line.split(PRICES).filter((name) => /\p{L}/u.test(name));
  const areDishes = names.some((name) => countWords(name.replaceAll('|', '')) > MOST_WORDS_OF_A_SIZE);
  if (areDishes && line.length < 300 && TWO_ITEMS.test(line)) return true;
  const halves = line.split(' | ').filter((part) => countWords(part) >= 3);
  return halves.length > 1 && halves.filter((part) => /^\p{Ll}|,$/u.test(part)).length > 1;
}

/** A title that was made of headings from several columns. */
export const hasJumbledTitle = (draft: Draft): boolean =>
  ownTitleOf(draft)
    .split(' | ')
    .filter((part) => hasPrice(part) && !isBareNumber(part)).length > 1;

/** For an article from a printed page, whose lines had to be put in order. */
export function findJumbles(draft: Draft): Doubt[] {
  const lines = linesOf(draft.body).filter((line) => !line.startsWith('| --- '));
  const numbers = findBareNumbers(lines) ?? findSparePrice(lines);
  const jumbled = hasJumbledTitle(draft)
    ? ownTitleOf(draft)
    : lines.find((line, at) =>
        isTableRow(line)
          ? isJumbledRow(line, !isTableRow(lines[at - 1] ?? '')) || isRowOfPrices(lines, at)
          : isJumbledLine(line),
      );
  return [
    ...(numbers ? [doubtOf('nameless', numbers)] : []),
    ...(jumbled ? [doubtOf('across', jumbled.replaceAll('\\|', '|').replace(/^[| ]+|[| ]+$/g, ''))] : []),
  ];
}

import { UserError } from '../../../platform/errors.ts';
import { joined, text } from '../../../platform/texts/text.ts';
import type { ReadOptions } from '../reading.ts';
import { isQuestion, oneLine } from '../tidy.ts';
import { UnclearError } from '../unclear.ts';
import { ANSWER_NAMES, anyNameOf, nameKey, QUESTION_NAMES, VARIANT_NAMES } from './column-names.ts';
import { isExtra } from './extras.ts';

export interface Row {
  /** As a spreadsheet shows it. */
  number: number;
  cells: string[];
}

/** Where a table keeps its articles. Rows and columns are indexes. */
export interface Layout {
  firstRow: number;
  names: string[];
  /** More than one when each row has several languages. */
  pairs: { question: number; answers: number[] }[];
  variants: number[];
}

export const HEADER_SEARCH_ROWS = 50;
const ABOUT_A_COLUMN = new RegExp(`^(?:${anyNameOf('about')}|${anyNameOf('aboutStems')}.+)$`);

/** Undefined when the table does not say which columns to use, or offers several. */
export function findLayout(rows: Row[], options: ReadOptions): Layout | undefined {
  const header = findHeader(rows, options);
  if (header) return header;
  return options.question || options.answer ? undefined : guessTwoColumns(rows);
}

function findHeader(rows: Row[], options: ReadOptions): Layout | undefined {
  const chosen = [...(options.question ?? []), ...(options.answer ?? [])];
  const byNumberOnly = options.question && options.answer && chosen.every((column) => /^\d+$/.test(column));
  const start = byNumberOnly ? firstFullRow(rows) : 0;

  for (const [offset, { cells }] of rows.slice(start, HEADER_SEARCH_ROWS).entries()) {
    const keys = cells.map((cell) =>
      cell.length > 60 || isQuestion(cell) || isExtra(nameKey(cell)) ? '' : nameKey(cell),
    );
    const questions = options.question?.map((name) => locate(name, cells)) ?? recognise(keys, QUESTION_NAMES);
    const answers = options.answer?.map((name) => locate(name, cells)) ?? recognise(keys, ANSWER_NAMES);
    const used = [...questions, ...answers];
    if (!questions.length || !answers.length || used.includes(-1)) continue;
    if (questions.some((column) => answers.includes(column))) continue;
    if ((!options.question && questions.length > 1) || (!options.answer && answers.length > 1)) return undefined;
    if (questions.length > 1 && questions.length !== answers.length) {
      throw new UserError(text('With more than one --question, give one --answer for each, in the same order.'));
    }
    const isData = byNumberOnly && questions.some((column) => isQuestion(cells[column] ?? ''));
    return {
      firstRow: start + offset + (isData ? 0 : 1),
      names: isData ? cells.map(() => '') : cells.map(oneLine),
      pairs: questions.map((question, index) => ({
        question,
        answers: questions.length > 1 ? answers.slice(index, index + 1) : answers,
      })),
      variants: indexesOf(keys, (key) => VARIANT_NAMES.has(key.replace(/ \d+$/, ''))).filter(
        (at) => !used.includes(at),
      ),
    };
  }
  return undefined;
}

export function locate(column: string, cells: string[]): number {
  const named = cells.findIndex((cell) => cell !== '' && nameKey(cell) === nameKey(column));
  const number = /^\d+$/.test(column) ? Number(column) : 0;
  return named < 0 && number <= cells.length ? number - 1 : named;
}

/** Columns named just "Question", or else with a word or two more, as in "Customer question" or "question_es". */
export function recognise(keys: string[], preferences: Set<string>[]): number[] {
  for (const names of preferences) {
    const exact = indexesOf(keys, (key) => names.has(key));
    const qualified = indexesOf(keys, (key) => {
      const words = key.split(' ');
      if (words.length > 3 || words.some((word) => ABOUT_A_COLUMN.test(word))) return false;
      return words.some((word) => word.length > 1 && names.has(word));
    });
    if (exact.length || qualified.length) return exact.length ? exact : qualified;
  }
  return [];
}

/** With no known header, two columns of which one holds the questions can be read only one way. */
function guessTwoColumns(rows: Row[]): Layout | undefined {
  const start = firstFullRow(rows);
  const sample = rows.slice(start, HEADER_SEARCH_ROWS).filter(({ cells }) => cells.some(Boolean));
  const filled = [...new Set(sample.flatMap(({ cells }) => indexesOf(cells, Boolean)))];
  const body = sample.length > 1 ? sample.slice(1) : sample;
  const asks = (column: number): boolean =>
    body.filter(({ cells }) => isQuestion(cells[column] ?? '')).length > body.length / 2;
  const [question, answer] = [filled.find(asks), filled.find((column) => !asks(column))];
  const first = sample[0]?.cells;
  if (!first || filled.length !== 2 || question === undefined || answer === undefined) return undefined;
  const isHeader = !isQuestion(first[question] ?? '') && first.every((cell) => cell.length < 25 && !/[.\d]/.test(cell));
  return {
    firstRow: start + Number(isHeader),
    names: first.map((cell) => (isHeader ? cell : '')),
    pairs: [{ question, answers: [answer] }],
    variants: [],
  };
}

/** Skips a title and notes above the table: they fill fewer cells than its header does. */
export function firstFullRow(rows: Row[]): number {
  const widths = rows.slice(0, HEADER_SEARCH_ROWS).map(({ cells }) => cells.filter(Boolean).length);
  const widest = Math.max(...widths);
  const first = widths.findIndex((width) => width > widest / 2);
  return Math.max(0, first);
}

/** The error for a table that `findLayout` gave up on: it lists the columns, and flags that would work. */
export function unclearColumns(rows: Row[], options: ReadOptions): UnclearError {
  const cells = (rows[firstFullRow(rows)]?.cells ?? []).slice(0, 100).map((cell) => oneLine(cell).slice(0, 40));
  const missing = [...(options.question ?? []), ...(options.answer ?? [])].find((name) => locate(name, cells) < 0);
  const keys = cells.map(nameKey);
  const example = (column: number): string => /^[\p{L}\p{N}_-]+$/u.exec(cells[column] ?? '')?.[0] ?? String(column + 1);
  const question = recognise(keys, QUESTION_NAMES)[0] ?? 0;
  const answer = recognise(keys, ANSWER_NAMES).find((column) => column !== question) ?? (question === 1 ? 0 : 1);
  const numbered = cells.map((name, index) => joined([`${index + 1}.`, name || text('(no name)')]));
  return new UnclearError(
    joined(
      [
        missing
          ? text('It has no column "{name}".', { name: missing })
          : text('It is not clear which columns hold the questions and the answers.'),
        text('Its columns are: {columns}.', { columns: joined(numbered, ', ') }),
        text('Choose by name or number, for example: --question {question} --answer {answer}', {
          question: example(question),
          answer: example(answer),
        }),
        text('Repeat both flags to import several pairs, such as one for each language.'),
      ],
      '\n',
    ),
    { pick: 'columns', columns: cells },
  );
}

export function indexesOf(items: string[], test: (item: string) => boolean): number[] {
  return items.flatMap((item, index) => (test(item) ? [index] : []));
}

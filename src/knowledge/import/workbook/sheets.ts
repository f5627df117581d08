import { joined, text, type Words } from '../../../platform/texts/text.ts';
import { LeftOut } from '../left-out.ts';
import { LIMITS, overLimit, SPLIT_IT } from '../limits.ts';
import { combine, listSome, type Reading, type ReadOptions } from '../reading.ts';
import { wordingOf } from '../tables/column-names.ts';
import { HEADER_SEARCH_ROWS, type Row, unclearColumns } from '../tables/columns.ts';
import { readTable } from '../tables/table.ts';
import { oneLine, tidy } from '../tidy.ts';

/** Keeps only the rows that hold something, so a stray cell in a far corner costs one row. */
export class Sheet {
  readonly name: string;
  readonly rows = new Map<number, string[]>();
  readonly hiddenRows = new Set<number>();
  /** First and last, as indexes. */
  readonly hiddenColumns: [number, number][] = [];
  isHidden = false;
  #size = 0;
  #language = { rowsSeen: 0, hasDecimalComma: false };

  constructor(name: string) {
    this.name = oneLine(name);
  }

  /** `row` counts from 1 and `column` from 0. */
  set(row: number, column: number, value: string): void {
    const cell = value && tidy(value);
    if (!cell) return;
    if (column >= LIMITS.columns)
      throw overLimit(text('It has too many columns. Delete the unused ones.'), LIMITS.columns);
    const cells = this.rows.get(row) ?? [];
    this.rows.set(row, cells);
    this.#size += Math.max(1, column + 1 - cells.length);
    if (this.#size > LIMITS.cells)
      throw overLimit(joined([text('A sheet has too many cells.'), SPLIT_IT]), LIMITS.cells);
    while (cells.length < column) cells.push('');
    cells[column] = cell;
  }

  /** By the language of the columns' names, which stand above the numbers and so have been set already. */
  hasDecimalComma(): boolean {
    const rowsSeen = Math.min(this.rows.size, HEADER_SEARCH_ROWS);
    if (rowsSeen > this.#language.rowsSeen) {
      const cells = [...this.rows.values()].slice(0, rowsSeen).flatMap((row) => row.slice(0, 50));
      const { decimalMark } = wordingOf(cells.filter((cell) => cell.length <= 60 && /\p{L}{2}/u.test(cell)));
      this.#language = { rowsSeen, hasDecimalComma: decimalMark === ',' };
    }
    return this.#language.hasDecimalComma;
  }

  /** A cell that is merged downwards speaks for each of its rows. */
  mergeDown(column: number, top: number, bottom: number): void {
    const text = this.rows.get(top)?.[column] ?? '';
    for (let row = top + 1; text && row <= bottom && this.rows.has(row); row++) this.set(row, column, text);
  }
}

function visiblePart({ rows: all, hiddenRows, hiddenColumns }: Sheet): { rows: Row[]; notes: Words[] } {
  const leftOut = new LeftOut('rows');
  const isHidden = new Uint8Array(LIMITS.columns);
  for (const [first, last] of hiddenColumns) isHidden.fill(1, first, last + 1);
  const blanked = new Set<number>();
  const rows: Row[] = [];
  for (const [number, cells] of all) {
    const shown = cells.map((cell, column) => {
      if (cell && isHidden[column]) blanked.add(column + 1);
      return isHidden[column] ? '' : cell;
    });
    if (hiddenRows.has(number)) leftOut.add('hidden', number);
    else rows.push({ number, cells: shown });
  }
  const columns =
    blanked.size > 0 ? [text('Columns left out as hidden: {names}.', { names: listSome([...blanked]) })] : [];
  return { rows, notes: [...leftOut.notes(), ...columns] };
}

/** Reads every visible sheet that has articles, and names what it leaves out. */
export function readSheets(all: Sheet[], options: ReadOptions): Reading {
  const sheets = all
    .filter(({ rows, isHidden }) => rows.size > 0 && !isHidden)
    .map((sheet) => {
      const { rows, notes } = visiblePart(sheet);
      return { name: sheet.name, rows, notes, table: readTable(rows, options) };
    });
  if (sheets.length > 0 && !sheets.some(({ table }) => table)) {
    const longest = sheets.reduce((best, sheet) => (sheet.rows.length > best.rows.length ? sheet : best));
    throw unclearColumns(longest.rows, options);
  }

  const hidden = new LeftOut('sheets');
  for (const { name, isHidden } of all) if (isHidden) hidden.add('hidden', `"${name}"`);
  const readings = sheets.map(({ name, notes, table }): Reading => {
    const remarks = table
      ? [...notes, ...table.notes]
      : [text('Left out, as it has no clear question and answer columns.')];
    return {
      drafts: [],
      ...table,
      doubts: table?.doubts,
      notes: remarks.map((note) => (sheets.length > 1 ? text('Sheet "{name}": {note}', { name, note }) : note)),
    };
  });
  return combine([...readings, { drafts: [], notes: hidden.notes() }]);
}

import readWorkbook from 'read-excel-file/node';
import type { Reading, ReadOptions } from '../reading.ts';
import { findLayout, unclearColumns } from '../tables/columns.ts';
import { readRows } from '../tables/rows.ts';
import { oneLine, tidy } from '../tidy.ts';
import { repackOfficeFile } from './zip.ts';

/** Reads every sheet that has questions and answers, and names those that it leaves out. */
export async function readXlsx(bytes: Uint8Array, options: ReadOptions): Promise<Reading> {
  const sheets = (await readWorkbook(await repackOfficeFile(bytes)))
    .map(({ sheet, data }) => {
      const rows = data.map((cells, index) => ({ number: index + 1, cells: cells.map(cellText) }));
      return { name: oneLine(sheet), rows, layout: findLayout(rows, options) };
    })
    .filter(({ rows }) => rows.some(({ cells }) => cells.some(Boolean)));

  if (sheets.length > 0 && !sheets.some(({ layout }) => layout)) {
    const longest = sheets.reduce((best, sheet) => (sheet.rows.length > best.rows.length ? sheet : best));
    throw unclearColumns(longest.rows, options);
  }
  const readings = sheets.map(({ name, rows, layout }): Reading => {
    const { drafts, notes } = layout
      ? readRows(rows, layout)
      : { drafts: [], notes: ['Left out, as it has no clear question and answer columns.'] };
    return { drafts, notes: notes.map((note) => (sheets.length > 1 ? `Sheet "${name}": ${note}` : note)) };
  });
  return { drafts: readings.flatMap(({ drafts }) => drafts), notes: readings.flatMap(({ notes }) => notes) };
}

function cellText(value: unknown): string {
  if (value instanceof Date) return dateText(value);
  // Excel shows 15 digits, which hides the noise of binary fractions.
  if (typeof value === 'number') return String(Number(value.toPrecision(15)));
  // Office writes a control character as _x000D_.
  return tidy(String(value ?? '').replace(/_x00[01][\dA-F]_/g, ''));
}

function dateText(date: Date): string {
  const iso = new Date(Math.round(date.getTime() / 60_000) * 60_000).toISOString();
  const [day, time] = [iso.slice(0, 10), iso.slice(11, 16)];
  const isTimeOfDay = date.getUTCFullYear() < 1905;
  if (isTimeOfDay) return time;
  return time === '00:00' ? day : `${day} ${time}`;
}

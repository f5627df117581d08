// An answer that is CSV, read as the importer reads a file, and made into one record for each row.
import { columnsNamed } from '../../knowledge/import/catalogue/header.ts';
import { decode } from '../../knowledge/import/decode.ts';
import { refuseTornRows, splitCsv } from '../../knowledge/import/formats/csv-rows.ts';
import { firstFullRow, HEADER_SEARCH_ROWS, type Row } from '../../knowledge/import/tables/columns.ts';
import { UserError } from '../../platform/errors.ts';
import { text } from '../../platform/texts/text.ts';
import { columnPath } from '../../settings/tool-description.ts';
import { freeName } from '../../settings/tool-rules.ts';
import type { HttpToolSettings } from '../../settings/tools.ts';
import { type ServiceAnswer, tooLong } from '../service.ts';

type Wanted = Pick<HttpToolSettings, 'owner' | 'fields' | 'sheet'>;

export interface Table {
  /** Blank for a column with no name. */
  columns: string[];
  rows: string[][];
}

export function textOf({ bytes, headers }: ServiceAnswer): string {
  // Servers label any file as UTF-8, so that label is ignored. One that names another code page is usually right.
  const charset = /charset="?(?!"?utf)([\w-]+)/i.exec(headers['content-type'] ?? '')?.[1];
  return decode(bytes, charset).text;
}

/** The row that names the columns: the fullest of those with a wanted name, since a note above may have it too. */
function findHeader(rows: Row[], names: string[]): number | undefined {
  if (names.length === 0) return firstFullRow(rows);
  const candidates = rows.slice(0, HEADER_SEARCH_ROWS).flatMap(({ cells }, at) => {
    const isNamed = cells.length > 1 && columnsNamed(cells.map(columnPath), names).length > 0;
    return isNamed ? [{ at, filled: cells.filter(Boolean).length }] : [];
  });
  return candidates.sort((one, other) => other.filled - one.filled)[0]?.at;
}

const noColumn = (name: string): Error => new UserError(text('It has no column "{name}".', { name }));

const namesIn = (row: Row | undefined): string[] => row?.cells.map(columnPath) ?? [];

/** `names` are columns of which the header has at least one. Without any, it is the first full row. */
export function readTable(answer: ServiceAnswer, names: string[] = []): Table {
  if (answer.cut) throw tooLong();
  const csv = splitCsv(textOf(answer), (sample) => names.length > 0 && findHeader(sample, names) !== undefined);
  const at = findHeader(csv.rows, names);
  if (at === undefined) throw noColumn(names.join('", "'));
  const columns = namesIn(csv.rows[at]);
  refuseTornRows(csv, { firstRow: at + 1, width: columns.length });
  const rows = csv.rows.slice(at + 1).map(({ cells }) => cells);
  return { columns, rows: rows.filter((cells) => cells.some(Boolean)) };
}

/** Undoes what spreadsheets do to a number, and what people do to stop them: `="0612"`, `'+34612`, `34612.0`. */
export function plainPhone(cell: string): string {
  const bare = cell.replace(/^="(.*)"$/, '$1').replace(/^'/, '');
  if (/^\d{1,3}(,\d{3})+$/.test(bare)) return bare.replaceAll(',', '');
  const [, first, rest, exponent] = /^(\d)[.,](\d+)E\+?(\d+)$/i.exec(bare) ?? [];
  // 3.46123E+10 has lost digits, and is nobody's number.
  return rest?.length === Number(exponent) ? `${first}${rest}` : bare.replace(/^(\d{7,})[.,]00?$/, '$1');
}

/** A column that the tool names is called what the tool calls it, so `phone_number` finds "Phone Number". */
function keysFor(columns: string[], { owner, fields = [], sheet }: Wanted): string[] {
  if (owner && columnsNamed(columns, [owner]).length > 1) {
    throw new UserError(text('More than one column is called "{name}". Rename the others.', { name: owner }));
  }
  // If a renamed "Status" column were just left out, customers would find their order with no status, unnoticed.
  const lost = sheet && fields.find((name) => columnsNamed(columns, [name]).length === 0);
  if (lost) throw noColumn(lost);
  const wanted = owner ? [owner, ...fields] : fields;
  const keys: string[] = [];
  for (const [at, column] of columns.entries()) {
    const key = wanted.find((name) => columnsNamed(columns, [name]).includes(at)) ?? column;
    keys.push(key && freeName(key, keys));
  }
  return keys;
}

/** A column with no name is left out. */
export function readRows(answer: ServiceAnswer, wanted: Wanted): Record<string, string>[] {
  const { owner, fields } = wanted;
  const { columns, rows } = readTable(answer, owner ? [owner] : fields);
  const named = [...keysFor(columns, wanted).entries()].filter(([, key]) => key);
  const cellOf = (key: string, cell = ''): string => (key === owner ? plainPhone(cell) : cell);
  return rows.map((cells) => Object.fromEntries(named.map(([at, key]) => [key, cellOf(key, cells[at])])));
}

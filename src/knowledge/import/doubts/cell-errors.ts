import type { Reading } from '../reading.ts';
import type { Row } from '../tables/columns.ts';
import { doubtOf } from './doubt.ts';

/** As Excel, Google Sheets and LibreOffice show them, in the languages that a CSV may be saved in. */
const ERROR = /^(?:#[¡¿]?\p{Lu}[\p{Lu}\d/_ ]{1,14}[!?]|#N\/[AD]|#NV|#Н\/Д|Err:\d{3})$/u;

const isError = (cell: string): boolean => ERROR.test(cell.trim());

/**
 * Reads a table without its errors, such as #DIV/0!, and doubts the articles that lost something by it.
 * A second reading, with the errors left in, shows which those are. An error in an unused column raises no doubt.
 */
export function readAroundErrors(rows: Row[], read: (rows: Row[]) => Reading | undefined): Reading | undefined {
  const errors = [...new Set(rows.flatMap(({ cells }) => cells.filter(isError).map((cell) => cell.trim())))];
  if (errors.length === 0) return read(rows);
  const reading = read(rows.map((row) => ({ ...row, cells: row.cells.map((cell) => (isError(cell) ? '' : cell)) })));
  if (!reading) return undefined;

  const spoiled = new Map<string, string>();
  for (const { title, body } of read(rows)?.drafts ?? []) {
    const line = [title, ...body.split('\n')].find((each) => errors.some((error) => each.includes(error)));
    if (line) spoiled.set(title, line);
  }
  const titles = new Set(reading.drafts.map(({ title }) => title));
  const lost = [...spoiled].filter(([title]) => !titles.has(title));
  return {
    ...reading,
    drafts: reading.drafts.map((draft) => {
      const line = spoiled.get(draft.title);
      return line ? { ...draft, doubts: [doubtOf('error', line)] } : draft;
    }),
    doubts: lost.map(([title, line]) => doubtOf('error', title === line ? line : `${title}, ${line}`)),
  };
}

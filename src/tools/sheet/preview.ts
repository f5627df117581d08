import { z } from 'zod';
import { UserError } from '../../platform/errors.ts';
import { text } from '../../platform/texts/text.ts';
import { sendRequest } from '../service.ts';
import { fetchSheet } from './sheet-tool.ts';

export const sheetPreviewSchema = z.object({
  url: z.string().describe('Where the sheet is as CSV, for the tool’s `url`.'),
  rows: z.int(),
  columns: z.array(z.object({ name: z.string(), phones: z.int().describe('How many of its cells look like one.') })),
});
export type SheetPreview = z.infer<typeof sheetPreviewSchema>;

const MOST_COLUMNS = 100;
const DATE = /^(\d{4}([-/.])\d\d?\2\d\d?|\d\d?([-/.])\d\d?\3\d{4})$/;

function looksLikePhone(cell: string): boolean {
  const digits = cell.replace(/^(whatsapp|tel):|[\s()+./\p{Pd}\p{Cf}]/giu, '');
  return /^\p{Nd}{8,15}$/u.test(digits) && !DATE.test(cell);
}

/** Owners copy the address of Google's editor or of the published page, and neither is CSV. */
export function csvAddressOf(address: string): string {
  const { origin, pathname, searchParams, hash } = new URL(address);
  const [, published, id] =
    /^\/spreadsheets\/(?:u\/\d+\/)?d\/(e\/)?([\w-]+)(?:\/(?:edit|pubhtml|pub)?)?$/.exec(pathname) ?? [];
  if (origin !== 'https://docs.google.com' || !id) return address;
  const csv = published ? `e/${id}/pub?output=csv` : `${id}/export?format=csv`;
  const tab = /gid=(\d+)/.exec(hash)?.[1] ?? searchParams.get('gid');
  return `${origin}/spreadsheets/d/${csv}${tab ? `&gid=${encodeURIComponent(tab)}` : ''}`;
}

/** What an admin needs to choose the columns. It shows no row. */
export async function previewSheet(address: string, signal: AbortSignal): Promise<SheetPreview> {
  const url = csvAddressOf(address);
  const { plainPhone, readTable } = await import('./rows.ts');
  const { columns, rows } = readTable(await fetchSheet(url, sendRequest, signal));
  const names = [...new Set(columns)].filter(Boolean).slice(0, MOST_COLUMNS);
  // Without a header, the first customer's row would name the columns, and every other customer would see it.
  if (names.length < 2 || names.some((name) => looksLikePhone(plainPhone(name)))) {
    throw new UserError(text('The sheet needs a row that names its columns, such as Order, Phone and Status.'));
  }
  const phonesIn = (at: number): number => rows.filter((cells) => looksLikePhone(plainPhone(cells[at] ?? ''))).length;
  return { url, rows: rows.length, columns: names.map((name) => ({ name, phones: phonesIn(columns.indexOf(name)) })) };
}

import { z } from 'zod';
import type { Config } from '../config/config.ts';
import { IS_REAL } from '../platform/channels.ts';
import type { Database } from '../platform/database/database.ts';
import { fault, text } from '../platform/texts/text.ts';
import type { SettingsStore } from '../settings/store.ts';
import { BYTE_ORDER_MARK, type Cell, csvLine } from './csv.ts';

const day = z.iso
  .date(fault(text('must be a date such as 2026-03-31')))
  .refine((date) => date >= '0001', fault(text('must be after year 0')));

export const logExportSchema = z
  .object({
    format: z.enum(['csv', 'jsonl']).default('csv'),
    from: day.optional().describe('The first day, in the business’s time zone.'),
    to: day.optional().describe('The last day.'),
  })
  .refine(({ from, to }) => !from || !to || from <= to, { path: ['to'], ...fault(text('must not be before `from`')) });

export type LogExport = z.infer<typeof logExportSchema>;

interface Parts {
  config: Pick<Config, 'demo'>;
  database: Database;
  settings: SettingsStore;
}

const COLUMNS = {
  id: 'm.id',
  createdAt: `to_char(m.created_at, 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`,
  conversationId: 'm.conversation_id',
  channel: 'u.channel',
  customerId: 'm.customer_id',
  customer: 'u.address',
  customerName: 'coalesce(u.given_name, u.name)',
  author: 'm.author',
  staffName: 'm.staff_name',
  kind: 'm.kind',
  text: 'm.text',
  transcript: 'm.transcript',
  files: `CASE jsonb_typeof(m.files) WHEN 'array' THEN jsonb_array_length(m.files) ELSE 0 END`,
  status: `CASE WHEN m.held THEN 'held' ELSE m.status::text END`,
  errorCode: 'm.error_code',
  model: 'm.model',
  inputTokens: 'm.input_tokens',
  outputTokens: 'm.output_tokens',
};

const IDS_PER_QUERY = 250;

// The LIMIT keeps the planner from reading every customer for each slice.
const SLICE = `
  SELECT ${Object.entries(COLUMNS).map(([name, value]) => `${value} AS "${name}"`)}
  FROM messages m, LATERAL (SELECT * FROM customers WHERE id = m.customer_id LIMIT 1) u
  WHERE m.id >= $1::bigint AND m.id < $1::bigint + ${IDS_PER_QUERY} AND ($2 OR u.${IS_REAL})
    AND m.created_at >= $3::timestamp AT TIME ZONE $5 AND m.created_at < ($4::timestamp + interval '1 day') AT TIME ZONE $5
  ORDER BY m.id`;

/**
 * The log as text, a row for each message, oldest first. It reads a slice only when the last has been taken,
 * and holds no connection in between, so a slow reader costs neither memory nor a long transaction.
 */
export async function* exportLog({ config, database, settings }: Parts, request: LogExport): AsyncGenerator<string> {
  const { format, from = '-infinity', to = 'infinity' } = request;
  const filter = [config.demo, from, to, settings.current().timeZone];
  const line = (row: Record<string, Cell>): string =>
    format === 'csv' ? csvLine(Object.values(row)) : `${JSON.stringify(row)}\n`;

  const [{ first, last } = { first: 1, last: 0 }] = await database.query<{ first: number; last: number }>(
    'SELECT coalesce(min(id), 1) AS first, coalesce(max(id), 0) AS last FROM messages',
  );
  if (format === 'csv') yield BYTE_ORDER_MARK + csvLine(Object.keys(COLUMNS));
  for (let id = first; id <= last; id += IDS_PER_QUERY) {
    const rows = await database.query<Record<string, Cell>>(SLICE, [id, ...filter]);
    // `splice` empties the array. Otherwise the rows survive the quick garbage collections, and pile up by the hundred
    // megabytes.
    if (rows.length > 0) yield rows.splice(0).map(line).join('');
  }
}

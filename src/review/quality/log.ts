import { z } from 'zod';
import { conversationSchema, listConversations, readCursor, writeCursor } from '../../conversation/log/list.ts';
import { searchConversations } from '../../inbox/search/search.ts';
import { addDays } from '../../insights/dates.ts';
import { startOfDay } from '../../insights/range.ts';
import type { Database } from '../../platform/database/database.ts';
import type { Page } from '../../platform/paging.ts';
import type { SettingsStore } from '../../settings/store.ts';
import { type Bind, conditionsOf, type Filter, HANDED_OVER, UNANSWERED } from './filter.ts';

interface Parts {
  database: Database;
  settings: SettingsStore;
}
type Query = Filter & { cursor?: string; limit: number };

export const loggedSchema = conversationSchema.extend({
  opening: z.string().describe('The start of what the customer wrote.'),
  unanswered: z.boolean(),
  handedOver: z.boolean().describe('It went to a person at any time, or staff took it from the bot.'),
  goodMarks: z.int(),
  badMarks: z.int(),
  score: z.int().nullable().describe('Model-labelled, from 1 to 5.'),
  findings: z.int().describe('Model-labelled.'),
});
export type Logged = z.infer<typeof loggedSchema>;

const SEARCH_BATCH = 500;
/** After this many, a search returns a short page and a cursor, rather than read the whole log in one request. */
const MOST_SEARCH_BATCHES = 10;
const LOWEST_ID = '00000000-0000-0000-0000-000000000000';

const FACTS = `
  SELECT c.id, ${UNANSWERED} AS unanswered, ${HANDED_OVER} AS "handedOver",
    r.score, coalesce(jsonb_array_length(r.findings), 0) AS findings,
    (SELECT count(*) FROM reply_marks WHERE conversation_id = c.id AND good) AS "goodMarks",
    (SELECT count(*) FROM reply_marks WHERE conversation_id = c.id AND NOT good) AS "badMarks",
    left(array_to_string(ARRAY(
      SELECT coalesce(transcript, nullif(text, '')) FROM messages WHERE conversation_id = c.id AND author = 'customer'
      ORDER BY id LIMIT 3), ' · '), 200) AS opening
  FROM conversations c LEFT JOIN model_reviews r ON r.conversation_id = c.id WHERE c.id = ANY ($1::uuid[])`;

/** One more than a page of ids, newest first. */
async function findIds({ database, settings }: Parts, query: Query, among?: string[]): Promise<string[]> {
  const values: unknown[] = [];
  const bind: Bind = (value) => `$${values.push(value)}`;
  const conditions = conditionsOf(query, settings.current().timeZone, bind);
  const before = query.cursor && readCursor(query.cursor);
  if (before) conditions.push(`(c.created_at, c.id) < (${bind(before.at)}, ${bind(before.id)})`);
  if (among) conditions.push(`c.id = ANY (${bind(among)}::uuid[])`);

  const { rows } = await database.pool.query<{ id: string }>(
    `SELECT id FROM conversations c WHERE ${conditions.join(' AND ')}
     ORDER BY created_at DESC, id DESC LIMIT ${bind(query.limit + 1)}`,
    values,
  );
  return rows.map(({ id }) => id);
}

/** Sifts the inbox's search results through the filter. */
async function searchIds(parts: Parts, words: string, query: Query): Promise<Page<string>> {
  const { state, from, to, limit } = query;
  const { timeZone } = parts.settings.current();
  let cursor = query.cursor ?? (to && writeCursor(startOfDay(addDays(to, 1), timeZone), LOWEST_ID));
  const ids: string[] = [];
  for (let batch = 0; batch < MOST_SEARCH_BATCHES && ids.length <= limit; batch++) {
    // With no other filter, the first batch is the whole page.
    const size = batch === 0 ? limit + 1 : SEARCH_BATCH;
    const { items, next } = await searchConversations(parts.database, words, { state, cursor, limit: size });
    const found = items.map(({ id }) => id);
    ids.push(...(await findIds(parts, query, found)));
    if (!next || (from && readCursor(next).at < startOfDay(from, timeZone))) return { items: ids, next: null };
    cursor = next;
  }
  return { items: ids, next: cursor ?? null };
}

/** The logged conversations that fit the filter, newest first. */
export async function readLog(parts: Parts, query: Query): Promise<Page<Logged>> {
  const { database } = parts;
  const ids = query.q ? await searchIds(parts, query.q, query) : { items: await findIds(parts, query), next: null };
  const { items, next } = await listConversations(database, { limit: query.limit }, ids.items);
  const rows = await database.query<Logged>(FACTS, [items.map(({ id }) => id)]);
  const factsOf = new Map(rows.map((row) => [row.id, row]));
  return {
    items: items.flatMap((item) => {
      const facts = factsOf.get(item.id);
      return facts ? [{ ...item, ...facts }] : [];
    }),
    next: next ?? ids.next,
  };
}

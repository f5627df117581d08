import {
  type ConversationFilter,
  type ConversationView,
  listConversations,
  readCursor,
} from '../../conversation/log/list.ts';
import { withoutAccentsSql } from '../../platform/database/accents.ts';
import type { Database } from '../../platform/database/database.ts';
import type { Page } from '../../platform/paging.ts';
import { aliasKeyOf } from '../../whatsapp/address.ts';
import { digitsOf, IS_THEIR_NUMBER, wordPatterns } from './customers.ts';
import { indexNewMessages } from './word-index.ts';
import { toSearchQuery } from './words.ts';

export interface SearchFilter extends ConversationFilter {
  assigneeId?: string;
  notAssigneeId?: string;
  snoozed?: boolean;
  topic?: string;
  customerId?: string;
}

const RECENT = 1000;
const CATCH_UP_BATCHES = 5;

const FILTERED = `
  SELECT id, customer_id, created_at FROM conversations c
  WHERE ($5::conversation_state IS NULL OR state = $5)
    AND ($6::text IS NULL OR assignee_id = $6) AND ($7::text IS NULL OR assignee_id <> $7)
    AND ($8::text IS NULL OR customer_id = (SELECT customer_id FROM aliases WHERE key = $8))
    AND (NOT $9 OR id IN (SELECT conversation_id FROM messages WHERE status = 'failed' AND NOT retried))
    AND ($10::timestamptz IS NULL OR (created_at, id) < ($10, $11::uuid))
    AND ($13::boolean IS NULL OR snoozed = $13) AND ($14::text IS NULL OR topic = $14)
    AND ($15::uuid IS NULL OR customer_id = $15)`;

const NEWEST_FIRST = 'ORDER BY created_at DESC, id DESC';

/** The profile's name is among the words of each message, but staff may give a name at any time. */
const HAS_GIVEN_NAME = `given_name IS NOT NULL AND cardinality($12::text[]) > 0 AND ${withoutAccentsSql('given_name')} ~ ALL ($12)`;

/** A common word fills a page from the newest conversations, long before the index could list all that hold it. */
const AMONG_RECENT = `
  SELECT id FROM (${FILTERED} ${NEWEST_FIRST} LIMIT ${RECENT}) c
  WHERE (SELECT bool_or(words @@ $1::tsquery) FROM message_words WHERE conversation_id = c.id)
     OR (SELECT bool_or(${IS_THEIR_NUMBER}) FROM aliases WHERE customer_id = c.customer_id)
     OR (SELECT ${HAS_GIVEN_NAME} FROM customers WHERE id = c.customer_id)
  ${NEWEST_FIRST} LIMIT $4`;

const THROUGH_INDEX = `
  WITH found AS MATERIALIZED (
    SELECT conversation_id AS id FROM message_words WHERE words @@ $1::tsquery
    UNION SELECT id FROM conversations WHERE customer_id = ANY (ARRAY(
      SELECT customer_id FROM aliases WHERE ${IS_THEIR_NUMBER} UNION SELECT id FROM customers WHERE ${HAS_GIVEN_NAME})))
  SELECT id FROM (${FILTERED}) c JOIN found USING (id) ${NEWEST_FIRST} LIMIT $4`;

/** Conversations in which one message holds all of the words, or whose customer has the name or number. Newest first. */
export async function searchConversations(
  database: Database,
  text: string,
  filter: SearchFilter,
): Promise<Page<ConversationView>> {
  const {
    state,
    assigneeId,
    notAssigneeId,
    snoozed,
    topic,
    customerId,
    aliasKey,
    failed = false,
    cursor,
    limit,
  } = filter;
  const before = cursor ? readCursor(cursor) : undefined;
  await indexNewMessages(database, CATCH_UP_BATCHES);

  const sought = [toSearchQuery(text) || null, aliasKeyOf(text), digitsOf(text), limit + 1];
  const values = [
    ...sought,
    ...[state, assigneeId, notAssigneeId, aliasKey, failed, before?.at, before?.id],
    ...[wordPatterns(text), snoozed, topic, customerId],
  ];
  // Not prepared, so that each search is planned for its own words and filters.
  const find = async (query: string): Promise<string[]> =>
    (await database.pool.query<{ id: string }>(query, values)).rows.map(({ id }) => id);
  const recent = await find(AMONG_RECENT);
  return listConversations(database, { limit }, recent.length > limit ? recent : await find(THROUGH_INDEX));
}

import type { Database } from '../../src/platform/database/database.ts';
import { createWriter, seededRandom } from '../generated-text.ts';

export const MESSAGES_PER_CONVERSATION = 10;
/** In one conversation of every 10,000. */
export const RARE_WORD = 'quokka';
/** In one message of every five. */
export const COMMON_WORD = 'order';
/** In the older half of the history only, where a search that starts from the newest finds it last. */
export const BYGONE_WORD = 'clearance';

const SENTENCES = 20_000;
const FIRST_NAMES = ['Ana', 'Ben', 'Chloé', 'Dev', 'Eli', 'Fatima', 'Gus', 'Hana', 'Ivo', 'José', 'Kim', 'Lena'];

/** The phone number of the nth customer, from 1. */
export const numberOf = (customer: number): string => `+1555${1_000_000 + customer}`;

const CUSTOMERS = `
  WITH added AS (
    INSERT INTO customers (id, channel, name, address, sender, last_inbound_at)
    SELECT md5('customer' || n)::uuid, 'whatsapp', ($2::text[])[1 + n % cardinality($2::text[])],
           'whatsapp:+1555' || (1000000 + n), 'whatsapp:+15550000000', now()
    FROM generate_series(1, $1::int) n RETURNING id, address)
  INSERT INTO aliases (key, hidden, customer_id) SELECT address, false, id FROM added`;

/** The newest 3% are open: a third each waiting, with staff and with the bot. One in five of the rest had a person. */
const CONVERSATIONS = `
  INSERT INTO conversations (id, customer_id, channel, state, created_at, last_message_at, queued_at, handoff_reason,
                             assignee_id, assignee_name, resolution, resolved_at, newest_message_id, answered_through)
  SELECT md5('conversation' || n)::uuid, md5('customer' || n)::uuid, 'whatsapp', state::conversation_state, at,
         CASE state WHEN 'resolved' THEN at ELSE now() - ($1 - n) * interval '1 s' END,
         CASE WHEN handed THEN at END, CASE WHEN handed THEN 'request' END, 'token:' || staff, staff,
         CASE WHEN state = 'resolved' THEN CASE WHEN handed THEN 'staff' ELSE 'quiet' END END,
         CASE WHEN state = 'resolved' THEN at + interval '1 hour' END, n * 10 - 1, n * 10 - 1
  FROM generate_series(1, $1::int) n,
    LATERAL (SELECT now() - interval '365 days' * (($1 - n)::float / $1) AS at,
                    CASE WHEN n <= $1 * 0.97 THEN 'resolved' ELSE (ARRAY['queued', 'staff', 'bot'])[1 + n % 3] END AS state) s,
    LATERAL (SELECT state IN ('queued', 'staff') OR state = 'resolved' AND n % 5 = 0 AS handed) h,
    LATERAL (SELECT CASE WHEN handed AND state <> 'queued' THEN 'Agent ' || n / 5 % 10 END AS staff) a`;

const HANDOFFS = `
  INSERT INTO handoffs (conversation_id, reason, created_at, announced_at, overdue_at, in_transcript)
  SELECT id, handoff_reason, queued_at, queued_at, queued_at, true FROM conversations WHERE queued_at IS NOT NULL`;

const MESSAGES = `
  WITH sentences AS MATERIALIZED (SELECT * FROM unnest($2::text[]) WITH ORDINALITY s (sentence, position))
  INSERT INTO messages (id, conversation_id, customer_id, author, kind, status, text, created_at)
  SELECT id, md5('conversation' || n)::uuid, md5('customer' || n)::uuid, author::author,
         CASE author WHEN 'bot' THEN 'answer' ELSE 'text' END,
         CASE author WHEN 'customer' THEN 'received' ELSE 'read' END::message_status,
         concat_ws(' ', sentence, CASE WHEN turn IN (1, 2) THEN '${COMMON_WORD}' END, CASE turn WHEN 1 THEN 100000 + n END,
                   CASE WHEN turn = 3 AND n % 10000 = 1 THEN '${RARE_WORD}' END,
                   CASE WHEN turn = 4 AND n < $1 / 2 THEN '${BYGONE_WORD}' END),
         now() - interval '365 days' * (($1 - n)::float / $1) + turn * interval '1 ms'
  FROM (
    SELECT n, turn, (n - 1) * 10 + turn AS id,
           CASE WHEN turn % 2 = 1 THEN 'customer' WHEN turn > 6 AND n % 5 = 0 THEN 'staff' ELSE 'bot' END AS author
    FROM generate_series(1, $1::int) n, generate_series(1, ${MESSAGES_PER_CONVERSATION}) turn) m
  JOIN sentences ON position = 1 + id::bigint * 7919 % ${SENTENCES} ORDER BY id`;

/** Messages of 4 to 23 invented words. */
function writeSentences(): string[] {
  const [writer, random] = [createWriter(), seededRandom(2)];
  return Array.from({ length: SENTENCES / 10 }, (_, number) => writer.article(number).body.split(' ')).flatMap(
    (words) => Array.from({ length: 10 }, () => words.splice(0, 4 + Math.floor(random() * 20)).join(' ')),
  );
}

/** Fills an empty database with a year of conversations, each with its own customer. Staff are `Agent 0` to `Agent 9`. */
export async function generateHistory({ pool }: Database, conversations: number): Promise<void> {
  await pool.query(CUSTOMERS, [conversations, FIRST_NAMES]);
  await pool.query(CONVERSATIONS, [conversations]);
  await pool.query(HANDOFFS);
  await pool.query(MESSAGES, [conversations, writeSentences()]);
  await pool.query("SELECT setval('messages_id_seq', max(id)) FROM messages");
  await pool.query('VACUUM ANALYZE');
}

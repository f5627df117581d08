// The rows of `outgoing_events`. Triggers write them: see prisma/functions/triggers/events.sql.
import { POST_TIMEOUT_MS } from '../../handoff/signed-post.ts';
import type { Database } from '../../platform/database/database.ts';
import { DAY, MINUTE, SECOND } from '../../platform/timing.ts';

export interface DueEvent {
  position: number;
  attempts: number;
  /** What the receiver gets. */
  body: object;
}

const LEASE_MS = 1.5 * POST_TIMEOUT_MS;
const LONGEST_PAUSE_MS = 10 * MINUTE;
/** About 20 minutes. After that, later events may overtake one that the receiver keeps refusing. */
const ATTEMPTS_IN_ORDER = 11;
const LIFE_MS = DAY;

/**
 * A message's text is read only when its event is about to be posted, so that an erased customer's words are not sent
 * later.
 */
const CLAIM = `
  WITH due AS MATERIALIZED (
    SELECT position FROM outgoing_events e
    WHERE due_at <= now() AND NOT EXISTS (
      SELECT FROM outgoing_events earlier
      WHERE earlier.conversation_id = e.conversation_id AND earlier.position < e.position
        AND earlier.attempts <= ${ATTEMPTS_IN_ORDER} OFFSET 0)
    ORDER BY due_at LIMIT $1 FOR UPDATE SKIP LOCKED),
  leased AS (
    UPDATE outgoing_events SET attempts = attempts + 1, due_at = now() + $2 * interval '1 ms'
    WHERE position = ANY(ARRAY(SELECT position FROM due)) RETURNING *)
  SELECT e.position, e.attempts, e.id, e.name AS event, e.created_at AS at, e.conversation_id AS "conversationId",
    CASE WHEN e.name = 'conversation.handoff' THEN e.detail || jsonb_build_object(
      'topic', c.topic, 'priority', c.priority, 'ticket', c.ticket, 'summary', (
        SELECT findings->'summary' FROM handoffs h JOIN triage_steps s ON s.handoff_id = h.id AND s.name = 'summary'
        WHERE h.conversation_id = c.id AND h.created_at = e.created_at ORDER BY h.id DESC LIMIT 1))
      ELSE e.detail END AS detail,
    coalesce(c.sender, u.sender) AS sender,
    json_build_object('id', u.id, 'address', u.address, 'name', coalesce(u.given_name, u.name)) AS customer,
    (SELECT json_build_object(
       'id', m.id::text, 'author', author, 'kind', kind, 'text', text, 'requestKey', request_key,
       'errorCode', error_code, 'error', error, 'retried', retried, 'files', ARRAY(
         SELECT json_build_object('contentType', file->'contentType', 'url', format('/api/v1/messages/%s/files/%s', m.id, n - 1))
         FROM jsonb_array_elements(files) WITH ORDINALITY attached (file, n)))
     FROM messages m WHERE m.id = e.message_id) AS message
  FROM leased e JOIN conversations c ON c.id = e.conversation_id JOIN customers u ON u.id = c.customer_id`;

/** Those that wait behind it are put off too, so that no claim has to step over them meanwhile. */
const POSTPONE = `
  UPDATE outgoing_events SET due_at = now() + $2 * interval '1 ms' WHERE position IN (
    SELECT position FROM outgoing_events
    WHERE conversation_id = (SELECT conversation_id FROM outgoing_events WHERE position = $1)
      AND (position = $1 OR attempts = 0 AND $3) FOR UPDATE SKIP LOCKED)`;

const EXPIRE = `
  DELETE FROM outgoing_events WHERE position = ANY(ARRAY(
    SELECT position FROM (SELECT position, created_at FROM outgoing_events ORDER BY position LIMIT 1000) oldest
    WHERE created_at < now() - $1 * interval '1 ms'))
  RETURNING position`;

type Row = Omit<DueEvent, 'body'> & { detail: object | null; message: object | null };

/** Leases the first event of each of up to `limit` conversations. */
export async function claimEvents(database: Database, limit: number): Promise<DueEvent[]> {
  const rows = await database.query<Row>(CLAIM, [limit, LEASE_MS]);
  return rows.map(({ position, attempts, detail, message, ...common }) => ({
    position,
    attempts,
    body: { ...common, ...detail, ...(message && { message }) },
  }));
}

export async function settleEvents(database: Database, positions: number[]): Promise<void> {
  if (positions.length > 0) await database.query('DELETE FROM outgoing_events WHERE position = ANY($1)', [positions]);
}

export async function postponeEvent(database: Database, { position, attempts }: DueEvent): Promise<void> {
  const pauseMs = Math.min(LONGEST_PAUSE_MS, SECOND * 2 ** (attempts - 1));
  await database.query(POSTPONE, [position, pauseMs, attempts <= ATTEMPTS_IN_ORDER]);
}

/** Gives up on those that are a day old. Returns how many. */
export const expireEvents = async (database: Database): Promise<number> =>
  (await database.query(EXPIRE, [LIFE_MS])).length;

export async function startWritingEvents(database: Database): Promise<void> {
  await database.query('INSERT INTO event_receiver DEFAULT VALUES ON CONFLICT DO NOTHING');
}

/** Also drops what was still owed. */
export async function stopWritingEvents({ pool }: Database): Promise<void> {
  await pool.query('DELETE FROM event_receiver');
  await pool.query('DELETE FROM outgoing_events');
}

// The rows that the figures count, and that the list behind a figure shows.
import { sqlKindsWith } from '../platform/message-kinds.ts';
import { inScope } from './scope.ts';

export const MESSAGES = `SELECT m.* FROM messages m WHERE m.author IN ('customer', 'bot', 'staff') AND NOT m.held AND ${inScope('m')}`;

export const FAILURES = `${MESSAGES} AND m.status = 'failed'`;

const OUTCOMES = `
  SELECT c.id AS conversation_id, s.reason, c.topic, s.article_id, c.rating,
    s.reason IS NULL AND coalesce(c.rating >= 4 OR s.answered_last AND coalesce(c.rating, 3) > 2, false) AS helped, CASE
    WHEN s.reason IS NOT NULL THEN 'handedOver' WHEN s.thanked AND coalesce(c.rating, 3) > 2 OR c.rating >= 4 THEN 'confirmed'
    WHEN c.state = 'resolved' THEN 'quiet' ELSE 'open' END AS outcome
  FROM conversations c LEFT JOIN conversation_summaries s ON s.conversation_id = c.id
  WHERE c.id <> ALL($3::uuid[]) AND coalesce(c.resolution, '') NOT IN ('notified', 'blocked')`;

/**
 * The conversations that were active in the range. Only for one that began earlier must the messages be read to tell.
 * Notifications and blocked senders do not count as activity.
 */
export const CONVERSATIONS = `
  ${OUTCOMES} AND c.created_at >= $1 AND c.created_at < $2
  UNION ALL ${OUTCOMES} AND c.created_at < $1 AND c.last_message_at >= $1 AND s.last_at >= $1 AND (
    SELECT bool_or(created_at >= $1 AND created_at < $2) FROM messages
    WHERE conversation_id = c.id AND author IN ('customer', 'bot', 'staff') AND kind NOT IN ${sqlKindsWith('unprompted')})`;

export const BOT_TIMES = `
  SELECT m.conversation_id, m.latency_ms AS ms FROM messages m WHERE m.latency_ms IS NOT NULL AND ${inScope('m')}`;

const IS_STAFF_REPLY = `author = 'staff' AND kind NOT IN ${sqlKindsWith('unprompted')}`;

/** For a message: it shows that staff took the conversation, which counts as handed over even with no handoff. */
export const SHOWS_TAKEN = `(${IS_STAFF_REPLY} OR kind IN ('claimed', 'reopened'))`;

/**
 * How long a handoff `h` waited for a reply. If one reply follows several handoffs, as after a transfer, the wait is the
 * first one's. The times are compared in FILTERs, since in the WHERE they would make the planner scan the index of times.
 */
export const WAIT_MS = `(
  SELECT date_part('epoch', next_reply - h.created_at) * 1000 FROM (
    SELECT min(created_at) FILTER (WHERE created_at >= h.created_at) AS next_reply,
      coalesce(max(created_at) FILTER (WHERE created_at < h.created_at), '-infinity') AS last_reply
    FROM messages WHERE conversation_id = h.conversation_id AND ${IS_STAFF_REPLY}) replies
  WHERE NOT EXISTS (SELECT FROM handoffs WHERE conversation_id = h.conversation_id AND id < h.id AND created_at > last_reply))`;

export const STAFF_TIMES = `
  SELECT * FROM (SELECT h.conversation_id, ${WAIT_MS} AS ms FROM handoffs h WHERE ${inScope('h')}) waits WHERE ms IS NOT NULL`;

export const SUMMARIES = `
  SELECT * FROM conversation_summaries WHERE last_at >= $1 AND first_at < $2 AND conversation_id <> ALL($3::uuid[])`;

export const FATES_WITHIN = `
  SELECT conversation_id, fate FROM (${SUMMARIES}) s, unnest(fates, received_at) f (fate, at) WHERE at >= $1 AND at < $2`;

export const LOSSES = `
  SELECT conversation_id, l.* FROM (${SUMMARIES} AND losses IS NOT NULL) s,
    jsonb_to_recordset(losses) l (id bigint, at timestamptz, cause text) WHERE at >= $1 AND at < $2`;

export const STAFF_WORK = `
  SELECT conversation_id, w.* FROM (${SUMMARIES} AND staff_work IS NOT NULL) s,
    jsonb_to_recordset(staff_work) w (id text COLLATE "C", name text, at timestamptz, deed text, ms float) WHERE at >= $1 AND at < $2`;

/**
 * A year has too many messages to read. So a conversation whose summary `fits` the period is counted from that,
 * and only the few that cross the period's edge from their `rows`.
 */
export function splitBySummary(rows: string, fits: string): { summaries: string; rest: string } {
  return {
    summaries: `(${SUMMARIES} AND (${fits})) summaries`,
    rest: `(${rows}) rest WHERE conversation_id = ANY(ARRAY(SELECT conversation_id FROM (${SUMMARIES} AND NOT (${fits})) s))`,
  };
}

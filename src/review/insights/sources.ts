// The rows that the figures count. A figure and the list behind it both select from these, so the two agree.
import { IS_ACTIVE, inScope } from './scope.ts';

export const MESSAGES = `SELECT m.* FROM messages m WHERE m.author IN ('customer', 'bot', 'staff') AND ${inScope('m')}`;

export const FAILURES = `${MESSAGES} AND m.status = 'failed'`;

export const CONVERSATIONS = `
  SELECT c.id AS conversation_id, s.reason, c.topic, s.article_id, c.rating, CASE
    WHEN s.reason IS NOT NULL THEN 'handedOver' WHEN s.thanked OR c.rating >= 4 THEN 'confirmed'
    WHEN c.state = 'resolved' THEN 'quiet' ELSE 'open' END AS outcome
  FROM conversations c LEFT JOIN conversation_summaries s ON s.conversation_id = c.id WHERE ${IS_ACTIVE}`;

export const BOT_TIMES = `
  SELECT m.conversation_id, m.latency_ms AS ms FROM messages m WHERE m.latency_ms IS NOT NULL AND ${inScope('m')}`;

/** With the time in its WHERE, the planner would scan the index of times once for each handoff. */
export const STAFF_TIMES = `
  SELECT h.conversation_id, date_part('epoch', reply.created_at - h.created_at) * 1000 AS ms
  FROM handoffs h, LATERAL (
    SELECT min(created_at) FILTER (WHERE created_at >= h.created_at) AS created_at FROM messages
    WHERE conversation_id = h.conversation_id AND author = 'staff') reply
  WHERE reply.created_at IS NOT NULL AND ${inScope('h')}`;

// The rows of `pushes`. Triggers write them: see prisma/functions/triggers/pushes.sql.

import { shownName } from '../../conversation/log/customer-name.ts';
import type { Staff } from '../../handoff/queue.ts';
import { IS_REAL } from '../../platform/channels.ts';
import type { Database } from '../../platform/database/database.ts';
import { sqlKindsWith } from '../../platform/message-kinds.ts';
import { FRESH_MS, type Recipient, SEND_TIMEOUT_MS } from './service.ts';
import type { News, Notice } from './wording.ts';

interface Addressed extends Recipient {
  id: number;
  staff: Staff;
  /** The user's choice, or else their browser's language. */
  locale: string;
}

export type DuePush = Addressed & (News | { kind: 'notice'; notice: Notice });

/** Doubled at each try. It outlasts a send, so it is also the pause after one that failed. */
const LEASE_MS = 1.5 * SEND_TIMEOUT_MS;

const FORGET_STALE = `
  DELETE FROM pushes WHERE id IN (
    SELECT id FROM pushes WHERE created_at < now() - $1 * interval '1 ms' FOR UPDATE SKIP LOCKED)`;

const CLAIM = `
  UPDATE pushes SET attempts = attempts + 1, due_at = now() + $1 * 2 ^ attempts * interval '1 ms'
  WHERE id IN (SELECT id FROM pushes WHERE due_at <= now() ORDER BY id LIMIT 500 FOR UPDATE SKIP LOCKED)
  RETURNING id`;

const STILL_NEWS = `
  SELECT p.id, p.kind, p.notice, c.id AS "conversationId", c.handoff_reason AS reason, c.ticket,
         b.endpoint, b.p256dh, b.auth, u.email,
         coalesce(u.locale, b.locale, 'en') AS locale,
         json_build_object('id', u.id, 'name', u.name, 'role', u.role) AS staff,
         ${shownName('k')} AS name,
         coalesce(nullif(m.text, ''), m.transcript) AS text, m.files IS NOT NULL AS "hasFiles"
  FROM pushes p
  JOIN push_subscriptions b ON b.session_id = p.session_id
  JOIN sessions s ON s.id = p.session_id AND s.expires_at > now()
  JOIN users u ON u.id = s.user_id AND NOT u.disabled
  LEFT JOIN conversations c ON c.id = p.conversation_id
  LEFT JOIN customers k ON k.id = c.customer_id
  LEFT JOIN LATERAL (
    SELECT * FROM messages WHERE conversation_id = c.id AND author = 'customer' AND kind NOT IN ${sqlKindsWith('quiet')}
    ORDER BY id DESC LIMIT 1) m ON true
  LEFT JOIN read_marks r ON r.conversation_id = c.id AND r.staff_id = u.id
  WHERE p.id = ANY($1) AND (p.kind = 'notice' OR k.blocked_at IS NULL AND ($2 OR c.${IS_REAL})
    AND CASE p.kind WHEN 'handoff' THEN c.state = 'queued' AND rings_for(u.id, c) WHEN 'undelivered' THEN true
        ELSE c.state = 'staff' AND c.assignee_id = u.id END
    AND (p.kind <> 'message' OR m.id > coalesce(r.through, 0)))
  ORDER BY p.kind <> 'message', p.id`;

export async function settlePushes(database: Database, ids: number[]): Promise<void> {
  if (ids.length > 0) await database.query('UPDATE pushes SET due_at = NULL WHERE id = ANY($1)', [ids]);
}

/**
 * Leases the pushes that are due, and reads what they are to say. Those that events have overtaken are settled here:
 * someone has taken the conversation, read the message, or erased the customer.
 */
export async function claimPushes(database: Database, withSimulated: boolean): Promise<DuePush[]> {
  await database.query(FORGET_STALE, [FRESH_MS]);
  const ids = (await database.query<{ id: number }>(CLAIM, [LEASE_MS])).map(({ id }) => id);
  if (ids.length === 0) return [];
  const due = await database.query<DuePush>(STILL_NEWS, [ids, withSimulated]);
  const overtaken = ids.filter((id) => !due.some((push) => push.id === id));
  await settlePushes(database, overtaken);
  return due;
}

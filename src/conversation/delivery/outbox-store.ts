// The outbox is the messages whose `due_at` is set. An outgoing message goes through these states:
//
//   held     It waits for the customer to open the 24-hour window. Its status is `received`, and it is not due.
//   unsent   It certainly has not left, so it can simply be sent. A refusal that is safe to repeat brings it back here,
//            and so does a provider that is cut off, even after it has accepted the message: see cut-off.ts.
//   sending  It may have left. This is written before the provider is called, so whoever finds it due again, after a
//            timeout or a crash, looks it up at the provider instead of sending it twice.
//   sent     The provider has accepted it. A reply that left in a webhook's response has no word from the provider
//            yet, so it stays due, and is looked up unless a report comes first.
//   failed   The provider refused it for good, or something forbade sending it. A retry is a new message.
//   delivered, read
//
// Otherwise reports only ever move it down this list. A customer's next message waits while one of theirs is
// `unsent` or `sending`, which keeps replies in order. To work on a message, a replica leases it: it moves `due_at`
// ahead and raises `attempts`. Its later writes name that number, which fences off a replica whose lease has run out.

import type { ChannelName } from '../../platform/channels.ts';
import type { Database } from '../../platform/database/database.ts';
import { sqlKindsWith } from '../../platform/message-kinds.ts';
import type { Outbound } from '../channel.ts';
import { LEASE_MS } from '../types.ts';
import type { ObstacleCode } from './obstacles.ts';

export interface ClaimedMessage extends Outbound {
  channel: ChannelName;
  status: 'unsent' | 'sending' | 'sent';
  attempts: number;
  attemptedAt: Date | null;
  sentTo: string | null;
  sentFrom: string | null;
  externalId: string | null;
  /** It has waited for a provider that was cut off. */
  wasKept: boolean;
  /** The provider's ids for the attempts that it accepted and then failed. */
  bouncedIds: string[] | null;
}

export type Lease = Pick<ClaimedMessage, 'id' | 'attempts'>;

const TEMPLATES = sqlKindsWith('template');

/**
 * Leases the messages that are due, unless an earlier one to the same customer is still on its way. The exception is a
 * template that is kept for a cut-off provider: a failed payment may stop only templates, so plain replies do not wait
 * behind it.
 */
export function claimMessages(database: Database, channels: string[], limit: number): Promise<ClaimedMessage[]> {
  return database.query<ClaimedMessage>(
    `WITH due AS MATERIALIZED (
       SELECT m.id, u.channel, u.address, coalesce(c.sender, u.sender) AS sender
       FROM messages m JOIN customers u ON u.id = m.customer_id JOIN conversations c ON c.id = m.conversation_id
       WHERE m.due_at <= now() AND u.channel = ANY($1) AND NOT EXISTS (
         SELECT FROM messages earlier
         WHERE earlier.customer_id = m.customer_id AND earlier.id < m.id AND earlier.status IN ('unsent', 'sending')
           AND (earlier.kept_for IS NULL OR earlier.kind NOT IN ${TEMPLATES} OR m.kind IN ${TEMPLATES}))
       ORDER BY m.due_at LIMIT $2 FOR NO KEY UPDATE OF m SKIP LOCKED)
     UPDATE messages m SET due_at = now() + $3 * interval '1 ms', attempts = attempts + 1 FROM due WHERE m.id = due.id
     RETURNING m.id, m.text, m.template, m.choices, m.menu, m.status, m.attempts, m.attempted_at AS "attemptedAt",
               m.sent_to AS "sentTo", m.sent_from AS "sentFrom", m.files->0->>'url' AS "filePath",
               m.external_id AS "externalId", m.kept_for IS NOT NULL AS "wasKept", m.bounced_ids AS "bouncedIds",
               due.channel, due.address, due.sender`,
    [channels, limit, LEASE_MS],
  );
}

export async function renewMessages(database: Database, ids: number[]): Promise<void> {
  await database.query(
    `UPDATE messages SET due_at = now() + $2 * interval '1 ms' WHERE id IN (
       SELECT id FROM messages WHERE id = ANY($1) AND due_at IS NOT NULL FOR NO KEY UPDATE SKIP LOCKED)`,
    [ids, LEASE_MS],
  );
}

/** Books the sender's next free slot, among all replicas. Returns the milliseconds until it. */
export async function bookSlot(database: Database, sender: string, gapMs: number): Promise<number> {
  const [row] = await database.query<{ waitMs: number }>(
    `INSERT INTO senders (address, next_send_at) VALUES ($1, clock_timestamp() + $2::float * interval '1 ms')
     ON CONFLICT (address) DO UPDATE
       SET next_send_at = greatest(senders.next_send_at, clock_timestamp()) + $2::float * interval '1 ms'
     RETURNING extract(epoch FROM next_send_at - clock_timestamp())::float * 1000 - $2::float AS "waitMs"`,
    [sender, gapMs],
  );
  return row?.waitMs ?? 0;
}

/** Records that a send is about to start, and returns what forbids it at this moment. Nothing if the lease is lost. */
export async function beginSend(
  database: Database,
  message: ClaimedMessage,
): Promise<{ obstacle: ObstacleCode | null } | undefined> {
  const [row] = await database.query<{ obstacle: ObstacleCode | null }>(
    `UPDATE messages m SET status = greatest(status, 'sending'), attempted_at = coalesce(attempted_at, now()),
                           sent_to = $3, sent_from = $4, due_at = now() + $5 * interval '1 ms'
     WHERE id = $1 AND attempts = $2 AND due_at IS NOT NULL
     RETURNING (SELECT find_obstacle(c, u, m.kind, m.template)
                FROM conversations c JOIN customers u ON u.id = c.customer_id
                WHERE c.id = m.conversation_id) AS obstacle`,
    [message.id, message.attempts, message.address, message.sender, LEASE_MS],
  );
  return row;
}

/** Ends the lease. Unless the message is `certainlyUnsent`, its next attempt starts by looking it up. */
export async function postpone(
  database: Database,
  { id, attempts }: Lease,
  delayMs: number,
  certainlyUnsent: boolean,
): Promise<void> {
  await database.query(
    `UPDATE messages SET due_at = now() + $3 * interval '1 ms',
                         status = CASE WHEN $4 AND status = 'sending' THEN 'unsent' ELSE status END,
                         attempted_at = CASE WHEN $4 AND status = 'sending' THEN NULL ELSE attempted_at END
     WHERE id = $1 AND attempts = $2 AND due_at IS NOT NULL`,
    [id, attempts, delayMs, certainlyUnsent],
  );
}

export async function knownExternalIds(database: Database, externalIds: string[]): Promise<Set<string>> {
  const rows = await database.query<{ id: string }>(
    'SELECT external_id AS id FROM messages WHERE external_id = ANY($1)',
    [externalIds],
  );
  return new Set(rows.map(({ id }) => id));
}

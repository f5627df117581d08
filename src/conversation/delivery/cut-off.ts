// A provider is cut off when it refuses all that the desk sends, for a cause that its owner can mend: an expired token,
// a failed payment, a locked account. That is one fault of the desk, and no failure of any one reply.
//
// A reply that meets it is kept: it is `unsent` again, with the fault's key in `kept_for`, and is tried twice a minute.
// The customer's later replies wait behind it as they would behind any other. So nothing has to be let go when the
// cause is mended, and each try asks again whether the window has closed or the customer has opted out. The price is
// one refused request for each waiting customer at each try. See prisma/functions/keep_reply.sql.

import { z } from 'zod';
import type { Database } from '../../platform/database/database.ts';
import type { Faults } from '../../platform/health/faults.ts';
import { failed } from '../../platform/health/finding.ts';
import type { Job } from '../../platform/jobs.ts';
import { sqlKindsWith } from '../../platform/message-kinds.ts';
import { joined, text } from '../../platform/texts/text.ts';
import { SECOND } from '../../platform/timing.ts';
import type { Failure } from '../channel.ts';
import { shownName } from '../log/customer-name.ts';

export const cutOffKey = ({ code }: Pick<Failure, 'code'>): string => `cut-off:${code}`;

const CANNOT_SEND = text('The desk cannot send messages.');
const KEPT = text('Replies are kept, and leave by themselves once this is mended.');

export const raiseCutOff = (faults: Faults, failure: Failure, sender: string | undefined): Promise<void> =>
  faults.raise(
    cutOffKey(failure),
    failed(joined([CANNOT_SEND, failure.cause]), joined([failure.cure ?? '', KEPT])),
    sender,
  );

const IS_WAITING = "status IN ('unsent', 'sending')";

/**
 * Clears the fault when something other than a send shows that the provider accepts us again. It stays while replies
 * are kept, since sending those is the better test.
 */
export async function clearIdleCutOff(database: Database, faults: Faults, failure: Failure): Promise<void> {
  const key = cutOffKey(failure);
  const kept = await database.query(`SELECT FROM messages WHERE kept_for = $1 AND ${IS_WAITING} LIMIT 1`, [key]);
  if (kept.length === 0) await faults.clear(key);
}

/**
 * A provider counts as mended once no reply is kept for it, and a message that was sent after the last refusal has got
 * through. A provider may accept a message and fail it a moment later, so one that is not reported as delivered counts
 * only after a minute.
 */
const MENDED = `
  SELECT key FROM faults f
  WHERE sender IS NOT NULL AND NOT EXISTS (SELECT FROM messages WHERE kept_for = f.key AND ${IS_WAITING})
    AND EXISTS (
      SELECT FROM (
        (SELECT sent_from, attempted_at, status FROM messages ORDER BY id DESC LIMIT 2000)
        UNION ALL SELECT sent_from, attempted_at, status FROM messages WHERE kept_for = f.key) m
      WHERE sent_from = f.sender AND attempted_at > f.seen_at
        AND (status IN ('delivered', 'read') OR status = 'sent' AND attempted_at < now() - interval '1 minute'))`;

export function createCutOffJob(database: Database, faults: Faults): Job {
  return {
    name: 'clear-cut-off',
    everyMs: 5 * SECOND,
    async run(): Promise<void> {
      for (const { key } of await database.query<{ key: string }>(MENDED)) await faults.clear(key);
    },
  };
}

const OVERTAKEN: Failure = { code: 'overtaken', cause: text('Staff answered before this reply could be sent.') };

/** `retried` says that another message has taken its place, so nobody is asked to deal with it. */
const DROP_OVERTAKEN = `
  UPDATE messages m SET status = 'failed', retried = true, due_at = NULL, error_code = $2, error = $3
  WHERE conversation_id = (SELECT conversation_id FROM messages WHERE id = $1) AND author = 'bot' AND status = 'unsent'
    AND kind NOT IN ${sqlKindsWith('confirmsOptOut')} AND kind NOT IN ${sqlKindsWith('unprompted')}
    AND EXISTS (
      SELECT FROM messages answer
      WHERE answer.conversation_id = m.conversation_id AND answer.id > m.id AND answer.author = 'staff'
        AND answer.status NOT IN ('received', 'failed') AND answer.kind NOT IN ${sqlKindsWith('answersNothing')})`;

/** In this kept message's conversation, drops what the bot had to say before staff answered. */
export async function dropOvertaken(database: Database, messageId: number): Promise<void> {
  await database.query(DROP_OVERTAKEN, [messageId, OVERTAKEN.code, String(OVERTAKEN.cause)]);
}

export const waitingSchema = z.object({
  total: z.int(),
  items: z
    .array(z.object({ conversationId: z.string(), name: z.string(), since: z.date() }))
    .describe('The 200 that have waited longest. `name` is the customer’s, or else their number.'),
});

export type Waiting = z.infer<typeof waitingSchema>;

const WAITING = `
  SELECT conversation_id AS "conversationId", min(m.created_at) AS since, count(*) OVER () AS total,
         ${shownName('u')} AS name
  FROM messages m JOIN customers u ON u.id = m.customer_id
  WHERE kept_for IS NOT NULL AND ${IS_WAITING} GROUP BY conversation_id, u.id ORDER BY since LIMIT 200`;

/** The conversations that have a reply kept. */
export async function listWaiting(database: Database): Promise<Waiting> {
  const rows = await database.query<Waiting['items'][number] & { total: number }>(WAITING);
  return { total: rows[0]?.total ?? 0, items: rows.map(({ total: _total, ...item }) => item) };
}

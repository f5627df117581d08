import type { Database } from '../../platform/database/database.ts';
import type { Metrics } from '../../platform/health/metrics.ts';
import { text } from '../../platform/texts/text.ts';
import { MINUTE, SECOND, sleep } from '../../platform/timing.ts';
import type { Channel, Failure, Outbound, Progress, SendResult } from '../channel.ts';
import { dropOvertaken } from './cut-off.ts';
import { OBSTACLES } from './obstacles.ts';
import { beginSend, bookSlot, type ClaimedMessage, knownExternalIds, type Lease } from './outbox-store.ts';
import type { RecordProgress } from './progress.ts';

export interface SendParts {
  database: Database;
  recordProgress: RecordProgress;
  metrics: Metrics;
}

export type DirectReply = Pick<Outbound, 'id' | 'text' | 'address' | 'sender'>;

export interface Retry {
  delayMs: number;
  certainlyUnsent: boolean;
}

/** With the pauses below, about an hour. */
const MAX_ATTEMPTS = 65;
const backoff = (attempts: number): number => Math.min(MINUTE, SECOND * 2 ** (attempts - 1));

/** Sends leave a little late, by varying amounts, so slots are spaced a little wider than the rate. */
const HEADROOM = 1.05;

const GAVE_UP: Failure = {
  code: 'unreachable',
  cause: text('The provider could not be reached for an hour, so this message may not have arrived.'),
};

/** One attempt at a leased message. Returns when to try again, unless the message is settled. */
export async function attemptSend(
  parts: SendParts,
  channel: Channel,
  message: ClaimedMessage,
): Promise<Retry | undefined> {
  const result = await findOrSend(parts, channel, message);
  return result && settle(parts, message, result);
}

/** The same for a reply whose commit has already recorded that its send begins. */
export async function attemptDirect(
  parts: SendParts,
  channel: Channel,
  reply: DirectReply,
): Promise<Retry | undefined> {
  // The commit could not know which of our numbers would send it. If that number has a rate to keep, the reply goes to
  // the outbox after all.
  if (Number.isFinite(await rateOf(channel, reply.sender))) return { delayMs: 0, certainlyUnsent: true };
  const result = await channel.send({ template: null, filePath: null, choices: null, menu: null, ...reply });
  return settle(parts, { id: reply.id, attempts: 1 }, result);
}

const rateOf = async (channel: Channel, sender: string): Promise<number> =>
  (await channel.rateOf?.(sender)) ?? channel.sendsPerSecond;

async function settle(parts: SendParts, message: Lease, result: SendResult): Promise<Retry | undefined> {
  if (isProgress(result)) return void (await parts.recordProgress(result, message.id));

  parts.metrics.sendFailures.inc({ outcome: result.status });
  if (message.attempts >= MAX_ATTEMPTS) {
    return void (await parts.recordProgress({ status: 'failed', failure: GAVE_UP }, message.id));
  }
  const delayMs = Math.max(backoff(message.attempts), result.settleMs ?? 0);
  return { delayMs, certainlyUnsent: result.status === 'refused' };
}

const isProgress = (result: SendResult): result is Progress =>
  result.status !== 'refused' && result.status !== 'unknown';

async function findOrSend(
  { database }: SendParts,
  channel: Channel,
  message: ClaimedMessage,
): Promise<SendResult | undefined> {
  // Neither provider recognises a repeated send, so a message that may have left is first looked up in their records.
  if (message.status !== 'unsent') {
    const earlier = await findEarlierSend(database, channel, message).catch(() => ({ status: 'unknown' }) as const);
    if (earlier) return earlier;
  }

  if (message.wasKept) await dropOvertaken(database, message.id);
  const rate = await rateOf(channel, message.sender);
  if (Number.isFinite(rate)) await sleep(await bookSlot(database, message.sender, (HEADROOM * SECOND) / rate));
  const begun = await beginSend(database, message);
  if (!begun) return undefined;
  return begun.obstacle ? { status: 'failed', failure: OBSTACLES[begun.obstacle] } : channel.send(message);
}

async function findEarlierSend(
  database: Database,
  channel: Channel,
  message: ClaimedMessage,
): Promise<SendResult | undefined> {
  const { sentTo, sentFrom, attemptedAt } = message;
  const attempted = { ...message, address: sentTo ?? message.address, sender: sentFrom ?? message.sender };
  const candidates = await channel.findSent(attempted, attemptedAt ?? new Date());
  const { externalId: acceptedAs } = message;
  if (acceptedAs) {
    // It has waited for a failure that did not come. That report may have been lost, so the channel's record counts first.
    const record = Array.isArray(candidates) && candidates.find(({ externalId }) => externalId === acceptedAs);
    return record || { status: 'sent', externalId: acceptedAs };
  }
  if (!Array.isArray(candidates)) return candidates;
  // The same words may have been sent before: a record that belongs to another message is not this one.
  const taken = await knownExternalIds(
    database,
    candidates.map(({ externalId = '' }) => externalId),
  );
  return candidates.find(({ externalId = '' }) => !taken.has(externalId) && !message.bouncedIds?.includes(externalId));
}

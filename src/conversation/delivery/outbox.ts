import { createBatcher } from '../../platform/batcher.ts';
import type { Log } from '../../platform/health/log.ts';
import { repeat, SECOND } from '../../platform/timing.ts';
import type { Channel, Channels, Outlet } from '../channel.ts';
import { callSql } from '../sql-calls.ts';
import { RENEW_MS } from '../types.ts';
import { claimMessages, type Lease, postpone, renewMessages } from './outbox-store.ts';
import { attemptDirect, attemptSend, type DirectReply, type Retry, type SendParts } from './send.ts';

export interface Outbox {
  /** Starts sending whatever is due. */
  wake(): void;
  /** Sends a reply that was committed for a webhook's response, or by the usual way if that has gone. */
  sendInline(outlet: Outlet, messageId: number, text: string): Promise<void>;
  /** Whether a reply could leave now: a lane is free, and the channel may have no rate to keep to. */
  canSendDirect(channel: Channel): boolean;
  /**
   * The direct send. A reply that goes through the outbox costs two more commits: one to lease it, and one to record
   * that its send begins. Where nothing is ahead of it and its number has no rate to keep, the turn's own commit does
   * both, having asked `find_obstacle` as the outbox would, and the reply comes here. It is then in the very state
   * that the outbox would have put it in, so a refusal, a timeout or a crash is handled as for any other.
   */
  sendDirect(channel: Channel, reply: DirectReply): void;
  /** Resolves when nothing is being sent from here. */
  idle(): Promise<void>;
  close(): Promise<void>;
}

const CHECK_INLINE_AFTER_MS = 30 * SECOND;
/** How long a closing process goes on starting sends. What is left waits for the next. */
const CLOSING_MS = 5 * SECOND;
const LOOK_BEHIND_MS = 200;

export function createOutbox(parts: SendParts & { log: Log }, channels: Channels): Outbox {
  const { database, log } = parts;
  // A lane is one send that is under way. There are enough to reach the channel's rate, and no more, since each books a
  // time slot and a slow channel's would be far ahead.
  const slowest = Math.min(...Object.values(channels).map(({ sendsPerSecond }) => sendsPerSecond));
  const lanes = Math.min(64, Math.max(2, Math.ceil(slowest)));
  const sending = new Set<number>();
  /** Each lasts a little longer than its lane, until a retry has been written down too. */
  const attempts = new Set<Promise<void>>();
  // If this write is lost, the reply stays `sending`, and is looked up at the provider when its lease ends.
  const carried = createBatcher<number>((ids) =>
    callSql(database, 'mark_carried', 'carried', { ids, check_after_ms: CHECK_INLINE_AFTER_MS }),
  );
  let lookingSoon: NodeJS.Timeout | undefined;
  let claiming: Promise<void> | undefined;
  let wanted = false;
  let closesAt = Number.POSITIVE_INFINITY;

  function occupyLane(lease: Lease, attempt: Promise<Retry | undefined>, afterwards: () => void): void {
    async function finish(): Promise<void> {
      const retry = await attempt.finally(() => sending.delete(lease.id));
      if (!retry) return;
      await postpone(database, lease, retry.delayMs, retry.certainlyUnsent);
      setTimeout(wake, retry.delayMs).unref();
    }
    const onError = (error: unknown): void =>
      log.error({ error, messageId: lease.id }, 'a send failed; it is taken over when its lease ends');
    sending.add(lease.id);
    const finished: Promise<void> = finish()
      .catch(onError)
      .then(() => {
        attempts.delete(finished);
        afterwards();
      });
    attempts.add(finished);
  }

  async function claim(): Promise<void> {
    while (wanted && sending.size < lanes && Date.now() < closesAt) {
      wanted = false;
      for (const message of await claimMessages(database, Object.keys(channels), lanes - sending.size)) {
        const channel = channels[message.channel];
        // We may still be sending it, if its lease ran out while the database was away. That attempt will settle it.
        if (channel && !sending.has(message.id)) occupyLane(message, attemptSend(parts, channel, message), wake);
      }
    }
  }

  function wake(): void {
    clearTimeout(lookingSoon);
    lookingSoon = undefined;
    wanted = true;
    claiming ??= claim()
      .catch((error: unknown) => log.debug({ error }, 'the outbox could not be read'))
      .finally(() => {
        claiming = undefined;
      });
  }

  /**
   * After a direct send, looks for messages that were waiting behind it. There seldom are any, so one look serves many
   * sends, unless something is waiting for a free lane.
   */
  function lookBehind(): void {
    if (wanted) wake();
    else lookingSoon ??= setTimeout(wake, LOOK_BEHIND_MS).unref();
  }

  async function idle(): Promise<void> {
    while (claiming || attempts.size > 0 || lookingSoon) {
      if (lookingSoon) wake();
      await Promise.all([claiming, ...attempts]);
    }
    await carried.settle();
  }

  const stopRenewing = repeat(RENEW_MS, async () => sending.size > 0 && renewMessages(database, [...sending]));

  return {
    wake,
    idle,
    async sendInline(outlet, id, text): Promise<void> {
      const wasOpen = outlet.isOpen();
      if (wasOpen && (await outlet.carry(id, text))) return carried.add(id);
      await postpone(database, { id, attempts: 0 }, wasOpen ? 3 * SECOND : 0, !wasOpen);
      wake();
    },
    canSendDirect: ({ sendsPerSecond }) =>
      !Number.isFinite(sendsPerSecond) && sending.size < lanes && Date.now() < closesAt,
    sendDirect: (channel, reply) =>
      occupyLane({ id: reply.id, attempts: 0 }, attemptDirect(parts, channel, reply), lookBehind),
    async close(): Promise<void> {
      closesAt = Date.now() + CLOSING_MS;
      await idle();
      closesAt = 0;
      stopRenewing();
    },
  };
}

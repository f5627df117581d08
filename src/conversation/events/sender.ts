import { setMaxListeners } from 'node:events';
import type { SignedWebhook } from '../../config/config.ts';
import { postSigned } from '../../handoff/signed-post.ts';
import type { Database } from '../../platform/database/database.ts';
import { messageOf } from '../../platform/errors.ts';
import type { Log } from '../../platform/health/log.ts';
import type { Job } from '../../platform/jobs.ts';
import { MINUTE, SECOND, withTimeout } from '../../platform/timing.ts';
import {
  claimEvents,
  type DueEvent,
  expireEvents,
  postponeEvent,
  settleEvents,
  startWritingEvents,
  stopWritingEvents,
} from './store.ts';

export interface EventSender {
  job: Job;
  /** Takes no more, and gives the posts under way a moment. One that is cut off goes again when its lease ends. */
  close(): Promise<void>;
}

const JOB = 'events';
/** Posts at once. To a receiver that takes 100 ms, that is up to 320 events a second. */
const LANES = 32;

/**
 * Only a serving desk turns events on or off. A command that is run without the variable runs no jobs, and so leaves
 * them as they are.
 */
export async function openEventSender(
  database: Database,
  webhook: SignedWebhook | undefined,
  log: Log,
): Promise<EventSender> {
  if (!webhook)
    return { job: { name: JOB, everyMs: MINUTE, run: () => stopWritingEvents(database) }, async close() {} };
  await startWritingEvents(database);
  return createSender(database, webhook, log);
}

/** An event is deleted only after the receiver has accepted it, so a crash may repeat one but cannot lose it. */
function createSender(database: Database, webhook: SignedWebhook, log: Log): EventSender {
  const posting = new Set<Promise<void>>();
  const taken: number[] = [];
  const refused: DueEvent[] = [];
  const cutOff = new AbortController();
  setMaxListeners(LANES, cutOff.signal);
  let pumping: Promise<void> | undefined;
  let wanted = false;
  let closed = false;
  let warnedAt = 0;

  /** A failure wakes nothing, so a dead receiver gets one round of tries a second, however much is owed. */
  function post(event: DueEvent): void {
    const posted: Promise<void> = postSigned('EVENT_WEBHOOK_URL', webhook, event.body, cutOff.signal).then(
      () => {
        posting.delete(posted);
        taken.push(event.position);
        wake();
      },
      (error: unknown) => {
        posting.delete(posted);
        refused.push(event);
        if (Date.now() - warnedAt < MINUTE || closed) return;
        warnedAt = Date.now();
        log.warn(`an event was not taken, and is tried again for a day: ${messageOf(error)}`);
      },
    );
    posting.add(posted);
  }

  /** One query at a time, so that events never hold more than one of the pool's connections. */
  async function pump(): Promise<void> {
    while (wanted) {
      wanted = false;
      await settleEvents(database, taken.splice(0));
      for (const event of refused.splice(0)) await postponeEvent(database, event);
      if (closed || posting.size === LANES) continue;
      for (const event of await claimEvents(database, LANES - posting.size)) post(event);
    }
  }

  function wake(): void {
    wanted = true;
    pumping ??= pump()
      .catch((error: unknown) => log.warn({ error }, 'the events could not be read'))
      .finally(() => {
        pumping = undefined;
      });
  }

  async function run(): Promise<void> {
    if (closed) return;
    // Not waited for, so that a slow receiver holds up no other job.
    wake();
    // Again, in case a replica that had no receiver has been running beside this one.
    await startWritingEvents(database);
    const count = await expireEvents(database);
    if (count > 0) log.warn({ count }, 'events were dropped, because EVENT_WEBHOOK_URL did not take them for a day');
  }

  return {
    job: { name: JOB, everyMs: SECOND, run },
    async close(): Promise<void> {
      closed = true;
      await pumping;
      await withTimeout(Promise.all(posting), 2 * SECOND).catch(() => cutOff.abort());
      await Promise.all(posting);
      wake();
      await pumping;
    },
  };
}

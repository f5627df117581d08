import type { TwilioConfig } from '../../config/config.ts';
import type { FileRef, Inbound } from '../../conversation/channel.ts';
import { isTapId } from '../../conversation/channel.ts';
import { clearIdleCutOff, cutOffKey, raiseCutOff } from '../../conversation/delivery/cut-off.ts';
import { knownExternalIds } from '../../conversation/delivery/outbox-store.ts';
import type { Intake } from '../../conversation/intake/intake.ts';
import { PACKS } from '../../language/packs.ts';
import { REAL_CHANNEL } from '../../platform/channels.ts';
import type { Database } from '../../platform/database/database.ts';
import type { Faults } from '../../platform/health/faults.ts';
import type { Log } from '../../platform/health/log.ts';
import type { Job, Jobs } from '../../platform/jobs.ts';
import { DAY, MINUTE, SECOND } from '../../platform/timing.ts';
import { keysOf } from '../address.ts';
import type { TwilioClient } from './client.ts';
import { AccessRefused, type ListedMessage, listMessages } from './message-list.ts';
import { failureOf } from './progress.ts';

/** Younger messages are left to their webhooks, which may be in flight and say more than the list does. */
const WEBHOOK_GRACE_MS = 15 * SECOND;
/** Each pass looks again at the end of the last, in case Twilio listed a message late. */
const OVERLAP_MS = 2 * MINUTE;

const SANDBOX = 'whatsapp:+14155238886';

/** The sandbox answers these itself and calls no webhook, yet lists them. On any other number they are a customer's. */
const isForSandbox = (sender: string, text: string): boolean =>
  sender === SANDBOX && /^(?:join\s+\S+|stop)$/i.test(text.trim());

/**
 * Twilio's list gives a tapped button's title but not its id. A "Yes" may then be the button of an older request, so it
 * must not confirm an action.
 */
const mayBeTap = (body: string): boolean =>
  isTapId(body) || Object.values(PACKS).some(({ buttons }) => buttons.yes === body);

export interface CatchUp {
  /** Finds the messages whose webhook never reached us. Twilio does not deliver one twice. */
  job: Job;
  /** Watches the configured number, and looks for what was missed while no replica was up. */
  start(): Promise<void>;
  /** Marks the moment from which a number's messages are ours to answer, unless it is already marked. */
  watch(sender: string): Promise<void>;
}

interface Parts {
  client: TwilioClient;
  config: TwilioConfig;
  database: Database;
  intake: Intake;
  faults: Faults;
  jobs: Jobs;
  log: Log;
}

const BAD_CREDENTIALS = failureOf(20003);

// Twilio's dates have whole seconds.
const WATCH = `
  INSERT INTO senders (address, live_since) VALUES ($1, date_trunc('second', now()))
  ON CONFLICT (address) DO UPDATE SET live_since = coalesce(senders.live_since, excluded.live_since)`;

export function createCatchUp({ client, config, database, intake, faults, jobs, log }: Parts): CatchUp {
  const watched = new Set<string>();

  async function filesOf(message: ListedMessage): Promise<FileRef[]> {
    if (!message.numMedia) return [];
    const media = await client
      .messages(message.sid)
      .media.list()
      .catch(() => []);
    const files = media.map(({ uri, contentType }) => ({
      url: `https://api.twilio.com${uri.replace(/\.json$/, '')}`,
      contentType,
    }));
    // With no address for it, the file still sends the conversation to a person.
    return files.length > 0 ? files : [{ url: '', contentType: 'application/octet-stream' }];
  }

  async function findMissed(sender: string, since: Date, until: Date): Promise<Inbound[]> {
    const missed: Inbound[] = [];
    for await (const page of listMessages(client, { to: sender, pageSize: 1000 }, since)) {
      const due = page.filter(({ direction, dateCreated }) => direction === 'inbound' && dateCreated <= until);
      const known = await knownExternalIds(
        database,
        due.map(({ sid }) => sid),
      );
      for (const message of due.filter(({ sid }) => !known.has(sid))) {
        const { sid: externalId, from: address, body, dateCreated: sentAt } = message;
        if (isForSandbox(sender, body ?? '')) continue;
        const files = await filesOf(message);
        missed.push({
          channel: REAL_CHANNEL,
          externalId,
          ...keysOf(address),
          address,
          sender,
          text: body ?? '',
          tapped: body && mayBeTap(body) ? body : undefined,
          files,
          sentAt,
        });
      }
    }
    return missed.reverse();
  }

  async function catchUp(): Promise<void> {
    for (const { address, liveSince, caughtUpThrough } of await database.prisma.sender.findMany()) {
      if (!liveSince) continue;
      const until = new Date(Date.now() - WEBHOOK_GRACE_MS);
      const since = new Date(Math.max(+liveSince, Number(caughtUpThrough) - OVERLAP_MS, Date.now() - DAY));
      if (since > until) continue;
      const missed = await findMissed(address, since, until);
      if (faults.has(cutOffKey(BAD_CREDENTIALS))) await clearIdleCutOff(database, faults, BAD_CREDENTIALS);
      await intake.receiveAll(missed);
      await database.prisma.sender.update({ where: { address }, data: { caughtUpThrough: until } });
      if (missed.length > 0) log.warn({ count: missed.length }, 'caught up on messages whose webhook never arrived');
    }
  }

  /**
   * This also reports refused credentials. With a wrong Auth Token no webhook is accepted, so there would be no reply
   * to fail and show it.
   */
  async function run(): Promise<void> {
    if (!config.catchUp) return;
    await catchUp().catch((error: unknown) =>
      error instanceof AccessRefused ? raiseCutOff(faults, BAD_CREDENTIALS, undefined) : Promise.reject(error),
    );
  }

  async function watch(sender: string): Promise<void> {
    if (watched.has(sender)) return;
    // While it is off another system may be answering, so turning it on again must start afresh.
    if (config.catchUp) await database.query(WATCH, [sender]);
    else await database.query('UPDATE senders SET live_since = NULL');
    watched.add(sender);
  }

  const job: Job = { name: 'catch-up', everyMs: 30 * SECOND, run };
  return {
    job,
    watch,
    async start(): Promise<void> {
      await watch(config.from);
      // The second pass takes the messages that are too young for the first.
      for (const delayMs of [0, WEBHOOK_GRACE_MS + SECOND]) await jobs.add(job, undefined, { delayMs });
    },
  };
}

import type { Database } from '../../platform/database/database.ts';
import type { Log } from '../../platform/health/log.ts';
import type { Job } from '../../platform/jobs.ts';
import { bestLocale } from '../../platform/texts/locales.ts';
import { SECOND, withTimeout } from '../../platform/timing.ts';
import { countLists } from '../lists/unread.ts';
import type { PushNotification } from './notification.ts';
import type { PushService } from './service.ts';
import { claimPushes, type DuePush, settlePushes } from './store.ts';
import { wordNews, wordNotice } from './wording.ts';

interface Parts {
  database: Database;
  log: Log;
  service: PushService;
  /** In demo mode, a simulated customer notifies staff as a real one would. */
  demo: boolean;
}

export interface PushSender {
  job: Job;
  /** Takes no more, and gives the sends under way a moment. One that is cut off goes again when its lease ends. */
  close(): Promise<void>;
}

/** A push is settled only after it was sent, so a crash may repeat one but cannot lose it. */
export function createPushSender({ database, log, service, demo }: Parts): PushSender {
  const underWay = new Set<Promise<unknown>>();
  let closed = false;

  async function deliver(to: DuePush, notification: PushNotification, ids: number[]): Promise<void> {
    const { endpoint } = to;
    const delivery = await service.send(to, notification);
    if (delivery.outcome === 'gone') {
      await database.prisma.pushSubscription.deleteMany({ where: { endpoint } });
      return;
    }
    // The rest of the address is the browser's secret.
    if (delivery.outcome !== 'sent') log.warn({ ...delivery, host: new URL(endpoint).host }, 'a push was not taken');
    if (delivery.outcome !== 'failed') await settlePushes(database, ids);
  }

  async function tellBrowser(to: DuePush, pushes: DuePush[]): Promise<void> {
    const { waiting, mine } = await countLists(database, to.staff);
    const awaiting = waiting.total + mine.unread;
    const locale = bestLocale([to.locale]);
    const news = pushes.filter((push) => push.kind !== 'notice');
    const notices = pushes
      .filter((push) => push.kind === 'notice')
      .map((push) => ({ notification: wordNotice(push.notice, locale), covers: [push] }));
    await Promise.all(
      [...notices, ...wordNews(news, locale)].map(({ notification, covers }) => {
        const ids = covers.map(({ id }) => id);
        return deliver(to, { ...notification, awaiting }, ids);
      }),
    );
  }

  async function run(): Promise<void> {
    if (closed) return;
    const due = await claimPushes(database, demo);
    for (const to of new Map(due.map((push) => [push.endpoint, push])).values()) {
      const pushes = due.filter(({ endpoint }) => endpoint === to.endpoint);
      // Not waited for, so that a slow service holds up neither another browser nor another job.
      const telling: Promise<unknown> = tellBrowser(to, pushes)
        .catch((error: unknown) => log.warn({ error }, 'a push could not be sent'))
        .finally(() => underWay.delete(telling));
      underWay.add(telling);
    }
  }

  return {
    job: { name: 'push', everyMs: 2 * SECOND, run },
    async close(): Promise<void> {
      closed = true;
      await withTimeout(Promise.all(underWay), 2 * SECOND).catch(() => {});
    },
  };
}

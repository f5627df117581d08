// The composition root. With the steps beside it, it is the only place that wires concrete parts together.

import { createAccounts } from '../accounts/accounts.ts';
import type { Config } from '../config/config.ts';
import { createAsideReceiver } from '../conversation/intake/asides.ts';
import type { Desk } from '../http/desk.ts';
import { removeSamples } from '../inbox/samples/samples.ts';
import { resolveSimulations } from '../inbox/simulator/simulation.ts';
import { measureLosses } from '../insights/account/watch.ts';
import { insightJobs } from '../insights/jobs.ts';
import { createBackupJob } from '../platform/backup/nightly.ts';
import { createCleanup } from '../platform/cleanup.ts';
import { createLog, type Log } from '../platform/health/log.ts';
import type { Job } from '../platform/jobs.ts';
import { localTime } from '../platform/local-time.ts';
import { privacyJobs } from '../privacy/jobs.ts';
import { reviewJobs } from '../review/quality/jobs.ts';
import { createLateTemplate } from '../whatsapp/late-template.ts';
import type { Connection, Webhook, WhatsAppProvider } from '../whatsapp/provider.ts';
import { routeChannel, routeTemplates } from '../whatsapp/routing.ts';
import { openAnswering } from './answering.ts';
import { openConnections } from './connections/connections.ts';
import type { Host } from './connections/keys-file.ts';
import { openConversations } from './conversations.ts';
import { checkUp } from './doctor.ts';
import type { Extensions } from './extensions.ts';
import { type Foundation, openFoundation } from './foundation.ts';
import { watchHealth } from './health.ts';
import { openInbox } from './inbox.ts';
import { openProviders } from './provider.ts';

export type { Extensions };

/**
 * What the process is for. Only one that serves talks to WhatsApp, listens and runs jobs.
 * One that only reads and writes records does not build the search index either.
 */
export type Purpose = 'serve' | 'answer' | 'records';

export interface OpenDesk extends Desk {
  /** Where it listens, if it serves. */
  url: string | undefined;
  /** They run only in a process that serves. */
  backgroundJobs: Job<never>[];
  /** Finishes the work under way, then lets go of everything. */
  close(): Promise<void>;
}

export async function openDesk(
  config: Config,
  purpose: Purpose,
  extensions: Extensions = {},
  log: Log = createLog(config.logLevel),
  host?: Host,
): Promise<OpenDesk> {
  const cleanup = createCleanup((error) => log.warn({ error }, 'a part did not close cleanly'));
  try {
    const base = await openFoundation(config, log, cleanup);
    const providers = purpose === 'serve' ? openProviders(config, base.database) : [];
    const { webhooks, ...connections } = openConnections(base, host);
    const { desk, lines } = await wire(base, providers, purpose, extensions, connections);
    const url = purpose === 'serve' ? await serve(desk, base, lines, webhooks) : undefined;
    return { ...desk, url, backgroundJobs: base.backgroundJobs, close: cleanup.run };
  } catch (error) {
    await cleanup.run();
    throw error;
  }
}

async function wire(
  base: Foundation,
  providers: WhatsAppProvider[],
  purpose: Purpose,
  extensions: Extensions,
  connections: Desk['connections'],
): Promise<{ desk: Desk; lines: Connection[] }> {
  const { config, log, metrics, database, changes, settings, faults, checkDisk, jobs, backgroundJobs } = base;
  const answering = await openAnswering(base, { searches: purpose !== 'records' });
  const { knowledge, articles, importer, models } = answering;
  const whatsApp = providers.length > 0 ? routeChannel(providers) : undefined;
  const conversations = openConversations(base, answering, whatsApp, extensions);
  const { channels, recordProgress, intake, history, forgetCopies, queue, sendStaffReply, rehearse, idle } =
    conversations;
  const receiver = {
    intake,
    receiveAside: createAsideReceiver(database, changes, intake),
    recordProgress,
    database,
    faults,
    jobs,
    log,
  };
  const lines = providers.map((provider) => provider.connect(receiver));
  const accounts = createAccounts(database, changes);
  const lateTemplate = createLateTemplate({ providers, settings, database });

  measureLosses(database, metrics);
  backgroundJobs.push(
    ...lines.flatMap((line) => line.jobs),
    lateTemplate.job,
    ...insightJobs({ config, database, log, alert: base.alert }),
    ...reviewJobs({ config, database, settings, knowledge, models }),
    ...privacyJobs({ database, changes, settings }),
  );
  const dateAt = (instant: Date): string => localTime(instant, settings.current().timeZone).date;
  if (config.backupDir) backgroundJobs.push(createBackupJob({ folder: config.backupDir, database, faults, dateAt }));

  const desk: Desk = {
    config,
    log,
    metrics,
    database,
    changes,
    settings,
    faults,
    checkDisk,
    knowledge,
    articles,
    importer,
    models,
    intake,
    history,
    forgetCopies,
    queue,
    sendStaffReply,
    rehearse,
    idle,
    accounts,
    connections,
    lateTemplate,
    inbox: openInbox(base, answering, channels, accounts, extensions),
    listTemplates: routeTemplates(providers),
    checkUp: (locale) => checkUp(config, database, locale),
  };
  return { desk, lines };
}

async function serve(desk: Desk, base: Foundation, lines: Connection[], otherWebhooks: Webhook[]): Promise<string> {
  const { database, changes, jobs, backgroundJobs, cleanup } = base;
  if (lines.length > 0) {
    await Promise.all([removeSamples({ database, changes }), resolveSimulations({ database, changes })]);
    await Promise.all(lines.map(({ start }) => start()));
  }
  await jobs.work(backgroundJobs);
  await watchHealth(base);
  // Loaded only here, so that other commands start without Express and the routes.
  const { listen } = await import('../http/server.ts');
  const server = await listen(desk, [...lines.flatMap(({ webhooks }) => webhooks), ...otherWebhooks]);
  cleanup.add(server.close);
  // Closed before the server, which would otherwise wait for the event streams.
  cleanup.add(desk.inbox.live.close);
  return server.url;
}

// The composition root: the only place that wires concrete parts together.
import { openAccounts } from './accounts/accounts.ts';
import type { Config } from './config/config.ts';
import type { Channels } from './conversation/channel.ts';
import { createProgressRecorder } from './conversation/delivery-status.ts';
import { createHistory } from './conversation/history.ts';
import { createIntake } from './conversation/intake.ts';
import { createLimiter } from './conversation/limit.ts';
import { createMediaReader } from './conversation/media.ts';
import type { ModelErrorHook } from './conversation/model-error-hook.ts';
import { createOutbox } from './conversation/outbox.ts';
import { createRunner } from './conversation/runner.ts';
import { createSimulator } from './conversation/simulator.ts';
import { createStaffReplier } from './conversation/staff-reply.ts';
import { createQuietJob, createRecoveryJob, measureBacklog } from './conversation/upkeep.ts';
import type { Desk } from './desk.ts';
import { type Alert, budgetAlert, createAlertJob } from './handoff/alerts.ts';
import { createFollowUpJob } from './handoff/follow-up.ts';
import { createQueue } from './handoff/queue.ts';
import { listen } from './http/server.ts';
import { Articles } from './knowledge/articles.ts';
import { Importer } from './knowledge/import/importer.ts';
import { createKnowledgeBase } from './knowledge/knowledge-base.ts';
import { readSampleArticles } from './knowledge/samples.ts';
import { openTokenBudget } from './model/budget.ts';
import { createModels } from './model/chain.ts';
import { createEmbedder } from './model/embeddings.ts';
import { createProvider } from './model/provider.ts';
import type { Tool } from './model/tools/tool.ts';
import { createToolbox } from './model/tools/toolbox.ts';
import { createTranscriber } from './model/transcribe.ts';
import { createChanges } from './platform/changes.ts';
import { type Cleanup, createCleanup } from './platform/cleanup.ts';
import { type Job, openJobs } from './platform/jobs.ts';
import { createLog, type Log } from './platform/log.ts';
import { createMetrics } from './platform/metrics.ts';
import { openDatabase } from './platform/open-database.ts';
import { connectRedis } from './platform/redis.ts';
import { watchTable } from './platform/revisions.ts';
import { openSettings } from './settings/store.ts';
import { createCatchUp } from './whatsapp/catch-up.ts';
import { createWhatsAppChannel } from './whatsapp/channel.ts';
import { createTwilioClient } from './whatsapp/client.ts';
import { format } from './whatsapp/format.ts';
import { split } from './whatsapp/split.ts';
import { createTemplateList } from './whatsapp/templates.ts';

/** What a program that embeds Deskhand may add. */
export interface Extensions {
  onModelError?: ModelErrorHook;
  tools?: Tool[];
}

/**
 * What the process is for. Only one that serves talks to Twilio, listens and runs jobs.
 * One that only reads and writes records does not build the search index either.
 */
export type Purpose = 'serve' | 'answer' | 'records';

export interface OpenDesk extends Desk {
  /** Where it listens, if it serves. */
  url: string | undefined;
  /** Finishes the work under way, then lets go of everything. */
  close(): Promise<void>;
}

export async function openDesk(
  config: Config,
  purpose: Purpose,
  extensions: Extensions = {},
  log: Log = createLog(config.logLevel),
): Promise<OpenDesk> {
  const cleanup = createCleanup((error) => log.warn({ error }, 'a part did not close cleanly'));
  try {
    const { desk, backgroundJobs } = await wire(config, purpose, extensions, log, cleanup);
    const url = purpose === 'serve' ? await serve(desk, backgroundJobs, cleanup) : undefined;
    return { ...desk, url, close: cleanup.run };
  } catch (error) {
    await cleanup.run();
    throw error;
  }
}

async function serve(desk: Desk, backgroundJobs: Job<never>[], cleanup: Cleanup): Promise<string> {
  await desk.whatsApp?.catchUp.start();
  await desk.jobs.work(backgroundJobs);
  const server = await listen(desk);
  cleanup.add(server.close);
  return server.url;
}

async function wire(
  config: Config,
  purpose: Purpose,
  { onModelError, tools = [] }: Extensions,
  log: Log,
  cleanup: Cleanup,
): Promise<{ desk: Desk; backgroundJobs: Job<never>[] }> {
  const metrics = createMetrics();
  const redis = config.redisUrl ? connectRedis(config.redisUrl, log) : undefined;
  cleanup.add(() => redis?.disconnect());
  const database = await openDatabase(config, cleanup);
  const changes = createChanges(database);
  cleanup.add(changes.settle);
  const jobs = await openJobs(database, log);
  cleanup.add(jobs.close);
  const settings = await openSettings(database);
  cleanup.add(settings.close);

  const alertJob = createAlertJob(config.alertWebhook);
  const alert = async (data: Alert): Promise<void> => config.alertWebhook && jobs.add(alertJob, data, { key: data.id });

  const primary = config.providers.find(({ name }) => name === 'primary');
  const embedder = primary && config.embeddingModel ? createEmbedder(primary, config.embeddingModel) : undefined;
  const samples = config.twilio ? [] : readSampleArticles();
  const knowledge = createKnowledgeBase({ database, log, samples, embedder });
  cleanup.add(knowledge.close);
  if (purpose !== 'records') cleanup.add(await watchTable(database, 'articles', knowledge.refresh));
  const articles = new Articles(database);
  const importer = new Importer(articles, { allowPrivate: config.importAllowPrivate });

  const onSpent = (day: string): Promise<void> => alert(budgetAlert(day));
  const budget = await openTokenBudget({
    database,
    settings,
    metrics,
    log,
    tokensPerDay: config.dailyTokenBudget,
    onSpent,
  });
  cleanup.add(budget.close);
  const providers = config.providers.map((provider) => createProvider(provider, log));
  const models = createModels({ providers, budget, timeoutMs: config.modelTimeoutMs, metrics, log });

  const twilio =
    purpose === 'serve' && config.twilio
      ? { config: config.twilio, client: createTwilioClient(config.twilio) }
      : undefined;
  const channels: Channels = {
    simulator: createSimulator({ format, split }),
    ...(twilio && { whatsapp: createWhatsAppChannel(twilio.client, twilio.config) }),
  };

  const recordProgress = createProgressRecorder({ database, changes, metrics, log });
  const outbox = createOutbox({ database, recordProgress, metrics, log }, channels);
  cleanup.add(outbox.close);
  const history = createHistory(database, redis);
  const burst = { waitMs: config.burstWaitMs, maxMs: config.burstMaxMs };
  const transcribe =
    primary && config.transcriptionModel ? createTranscriber(primary, config.transcriptionModel) : undefined;
  const turnParts = {
    database,
    changes,
    settings,
    knowledge,
    models,
    history,
    outbox,
    burst,
    metrics,
    log,
    onModelError,
    toolbox: createToolbox(tools, config.toolSecrets),
    media: createMediaReader({ database, models, transcribe, log }),
  };
  const runner = createRunner(turnParts, channels, config.modelConcurrency);
  cleanup.add(runner.close);
  const intake = createIntake({ database, changes, runner, limiter: createLimiter(config.rateLimitPerMinute, redis) });
  const queue = createQueue(database, changes);
  measureBacklog(database, metrics);

  const whatsApp = twilio && {
    catchUp: createCatchUp({ ...twilio, database, intake, jobs, log }),
    listTemplates: createTemplateList(twilio.client),
  };

  return {
    desk: {
      ...{ config, log, metrics, database, changes, jobs, settings, knowledge, articles, importer, models },
      ...{ history, intake, queue, recordProgress, whatsApp },
      accounts: await openAccounts({ config, database, changes, log }),
      sendStaffReply: createStaffReplier(queue, outbox, { format, split }),
      idle: () => runner.idle().then(outbox.idle),
    },
    backgroundJobs: [
      createRecoveryJob(runner, outbox),
      createQuietJob(database, changes),
      createFollowUpJob({ database, settings, publicUrl: config.publicUrl, alert }),
      alertJob,
      ...(whatsApp ? [whatsApp.catchUp.job] : []),
    ],
  };
}

import type { Config } from '../config/config.ts';
import { openEventSender } from '../conversation/events/sender.ts';
import { type Alert, createAlertJob } from '../handoff/alerts.ts';
import type { Desk } from '../http/desk.ts';
import type { Cleanup } from '../platform/cleanup.ts';
import { createChanges } from '../platform/database/changes.ts';
import { openDatabase } from '../platform/database/open.ts';
import { createDiskCheck } from '../platform/health/disk.ts';
import { createFaults } from '../platform/health/faults.ts';
import type { Log } from '../platform/health/log.ts';
import { createMetrics } from '../platform/health/metrics.ts';
import { type Job, type Jobs, openJobs } from '../platform/jobs.ts';
import { connectRedis, type Redis } from '../platform/redis.ts';
import { openSettings } from '../settings/store.ts';

/** What every later step of the wiring builds on. */
export interface Foundation
  extends Pick<Desk, 'config' | 'log' | 'metrics' | 'database' | 'changes' | 'settings' | 'faults' | 'checkDisk'> {
  jobs: Jobs;
  redis: Redis | undefined;
  cleanup: Cleanup;
  /** Each step adds its own. They run in a process that serves. */
  backgroundJobs: Job<never>[];
  alert(alert: Alert): Promise<void>;
}

export async function openFoundation(config: Config, log: Log, cleanup: Cleanup): Promise<Foundation> {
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
  const events = await openEventSender(database, config.eventWebhook, log);
  cleanup.add(events.close);

  const alertJob = createAlertJob(config.alertWebhook);
  const alert = async (data: Alert): Promise<void> => config.alertWebhook && jobs.add(alertJob, data, { key: data.id });
  const backgroundJobs = [alertJob, events.job];
  const health = { faults: createFaults(database, log), checkDisk: createDiskCheck(config, database) };
  return { config, log, metrics, redis, database, changes, jobs, settings, ...health, cleanup, alert, backgroundJobs };
}

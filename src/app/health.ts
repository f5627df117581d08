import { createFaultAlerter } from '../handoff/alerts.ts';
import { DISK_FAULT } from '../platform/health/disk.ts';
import { JOBS_FAULT } from '../platform/health/job-watch.ts';
import { repeat, SECOND } from '../platform/timing.ts';
import type { Foundation } from './foundation.ts';

/** These run on the process's own timers and not as jobs, since they have to work when the jobs or the disk do not. */
export async function watchHealth({
  config,
  database,
  faults,
  jobs,
  checkDisk,
  log,
  cleanup,
}: Foundation): Promise<void> {
  await faults.refresh();
  cleanup.add(repeat(2 * SECOND, faults.refresh));
  cleanup.add(repeat(15 * SECOND, async () => faults.report(DISK_FAULT, await checkDisk())));
  cleanup.add(repeat(10 * SECOND, async () => faults.report(JOBS_FAULT, await jobs.check())));
  const { alertWebhook: webhook } = config;
  if (webhook) cleanup.add(repeat(2 * SECOND, createFaultAlerter({ database, faults, webhook, log })));
}

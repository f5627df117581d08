import type { Accounts } from '../accounts/accounts.ts';
import type { Channels } from '../conversation/channel.ts';
import { createFollowUpJob } from '../handoff/follow-up.ts';
import { createComposer } from '../inbox/actions/composer.ts';
import type { Inbox } from '../inbox/inbox.ts';
import { createLive } from '../inbox/live/live.ts';
import { createPushSender } from '../inbox/push/sender.ts';
import { createPushService } from '../inbox/push/service.ts';
import { createSubscriptions } from '../inbox/push/subscriptions.ts';
import { createSearchIndexJob } from '../inbox/search/word-index.ts';
import { createThreadFiles } from '../inbox/thread/files.ts';
import { createTriageJob } from '../inbox/triage/job.ts';
import { JOBS_FAULT } from '../platform/health/job-watch.ts';
import { repeat, SECOND } from '../platform/timing.ts';
import { createSummaryJob } from '../review/weekly-summary.ts';
import type { Answering } from './answering.ts';
import type { Extensions } from './extensions.ts';
import type { Foundation } from './foundation.ts';

export function openInbox(
  { config, database, changes, settings, jobs, faults, log, alert, cleanup, backgroundJobs }: Foundation,
  { knowledge, models }: Answering,
  channels: Channels,
  { listStaff }: Accounts,
  { actions = [] }: Extensions,
): Inbox {
  const closing = new AbortController();
  cleanup.add(() => closing.abort());

  const triageJob = createTriageJob({
    database,
    changes,
    settings,
    models,
    jobs,
    listStaff,
    demo: config.demo,
    signal: closing.signal,
  });
  const followUpJob = createFollowUpJob({
    database,
    settings,
    changes,
    alert,
    publicUrl: config.publicUrl,
    demo: config.demo,
    queueTriage: (handoffId, again) =>
      jobs.add(triageJob, { handoffId, isAgain: again !== undefined }, { key: `${handoffId}-${again ?? 0}` }),
  });
  const { publicUrl, demo, importAllowPrivate: allowPrivate } = config;
  const pushService = createPushService({ database, publicUrl, allowPrivate, signal: closing.signal });
  const pushSender = createPushSender({ database, log, service: pushService, demo });
  cleanup.add(pushSender.close);
  // The push that says that jobs have stopped cannot wait for a job.
  cleanup.add(repeat(10 * SECOND, async () => faults.has(JOBS_FAULT) && pushSender.job.run()));
  const summaryJob = createSummaryJob({ config, database, settings, knowledge, alert });
  backgroundJobs.push(followUpJob, triageJob, pushSender.job, summaryJob, createSearchIndexJob(database));

  return {
    live: createLive(database, log),
    subscriptions: createSubscriptions(database, pushService, allowPrivate),
    composer: createComposer({ database, knowledge, models }, actions),
    files: createThreadFiles({ database, channels }),
  };
}

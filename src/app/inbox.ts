import type { Accounts } from '../accounts/accounts.ts';
import { createFollowUpJob } from '../handoff/follow-up.ts';
import { createComposer } from '../inbox/actions/composer.ts';
import { createFileReader } from '../inbox/files.ts';
import type { Inbox } from '../inbox/inbox.ts';
import { createLive } from '../inbox/live.ts';
import { createSearchIndexJob } from '../inbox/search-index.ts';
import { createTriageJob } from '../inbox/triage/job.ts';
import type { Answering } from './answering.ts';
import type { Conversations } from './conversations.ts';
import type { Extensions } from './extensions.ts';
import type { Foundation } from './foundation.ts';

export function openInbox(
  parts: Foundation & Answering & Conversations,
  { listStaff }: Accounts,
  { actions = [] }: Extensions,
): Inbox {
  const { config, database, jobs, channels, log, cleanup, backgroundJobs } = parts;
  const closing = new AbortController();
  cleanup.add(() => closing.abort());

  const triageJob = createTriageJob({ ...parts, listStaff, signal: closing.signal });
  const followUpJob = createFollowUpJob({
    ...parts,
    publicUrl: config.publicUrl,
    demo: !config.twilio,
    queueTriage: (handoffId) => jobs.add(triageJob, { handoffId }, { key: String(handoffId) }),
  });
  backgroundJobs.push(followUpJob, triageJob, createSearchIndexJob(database));

  return {
    live: createLive(database, log),
    composer: createComposer(parts, actions),
    readFile: createFileReader(database, channels),
  };
}

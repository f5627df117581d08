import { IS_REAL } from '../platform/channels.ts';
import type { Changes } from '../platform/database/changes.ts';
import type { Database } from '../platform/database/database.ts';
import type { Metrics } from '../platform/health/metrics.ts';
import type { Job } from '../platform/jobs.ts';
import { MINUTE, SECOND } from '../platform/timing.ts';
import type { Outbox } from './delivery/outbox.ts';
import type { Runner } from './turn/runner.ts';

/** Takes over the turns and sends that a crashed or busy replica has left. */
export function createRecoveryJob(runner: Runner, outbox: Outbox): Job {
  return {
    name: 'recover',
    everyMs: 2 * SECOND,
    run(): Promise<void> {
      outbox.wake();
      return runner.recover();
    },
  };
}

const RESOLVE_QUIET = `
  UPDATE conversations SET state = 'resolved', resolution = 'quiet', resolved_at = now(), version = version + 1
  WHERE id IN (
    SELECT id FROM conversations c
    WHERE state = 'bot' AND last_message_at < now() - interval '24 hours' AND find_debt(c) IS NULL
    LIMIT 5000 FOR NO KEY UPDATE SKIP LOCKED)
  RETURNING id`;

/** Resolves conversations with the bot that have been quiet for a day, and owe nothing. Those with staff stay open. */
export function createQuietJob(database: Database, changes: Changes): Job {
  return {
    name: 'resolve-quiet',
    everyMs: MINUTE,
    async run(): Promise<void> {
      for (const { id } of await database.query<{ id: string }>(RESOLVE_QUIET)) changes.announce(id);
    },
  };
}

/** The figures of the whole desk. Every replica reports the same ones. */
export function measureBacklog(database: Database, metrics: Metrics): void {
  const gauge = (name: string, help: string, query: string): void =>
    metrics.gauge(name, help, async () => (await database.query<{ value: number }>(query))[0]?.value ?? 0);
  const queued = `FROM conversations WHERE state = 'queued' AND ${IS_REAL}`;

  gauge('queue_depth', 'Conversations waiting for a person', `SELECT count(*) AS value ${queued}`);
  gauge(
    'queue_oldest_wait_seconds',
    'The longest wait for a person',
    `SELECT extract(epoch FROM now() - min(queued_at))::float AS value ${queued}`,
  );
  gauge(
    'turns_owed',
    'Conversations with unanswered messages',
    `SELECT count(*) AS value FROM conversations WHERE due_at IS NOT NULL AND ${IS_REAL}`,
  );
  gauge(
    'outbox_depth',
    'Replies not yet sent',
    `SELECT count(*) AS value FROM messages m JOIN customers u ON u.id = m.customer_id
     WHERE status IN ('unsent', 'sending') AND ${IS_REAL}`,
  );
}

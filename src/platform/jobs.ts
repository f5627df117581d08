import pg from 'pg';
import { type Database, poolConfig } from './database/database.ts';
import { explainRefusal } from './database/fault.ts';
import type { Result } from './health/finding.ts';
import { createJobWatch } from './health/job-watch.ts';
import type { Log } from './health/log.ts';
import { onFirstUse } from './on-first-use.ts';
import { SECOND, withTimeout } from './timing.ts';

const bullmq = onFirstUse<typeof import('bullmq')>('bullmq');

export interface Job<Data = void> {
  name: string;
  run(data: Data): Promise<unknown>;
  /** Makes it a scheduled job: one replica runs it this often. */
  everyMs?: number;
  /** Asked when the workers start. If true, the job runs then, without waiting for its next round. */
  isDueAtStart?(): Promise<boolean>;
  /** Tries, with growing pauses between them. One by default. */
  attempts?: number;
  /** Runs where it cannot hold up recovery and catch-up, because many may wait on another service at once. */
  slow?: boolean;
}

export interface Jobs {
  /** Queues a job. While one with the same `key` is waiting or running, another is not added. */
  add<Data>(job: Job<Data>, data: Data, options?: { key?: string; delayMs?: number }): Promise<void>;
  /** Starts this process's workers, and the schedules. */
  work(jobs: Job<never>[]): Promise<void>;
  /** Mends the schedules if the clock was put back, and says whether every scheduled job still runs. */
  check(): Promise<Result>;
  close(): Promise<void>;
}

type Lane = 'prompt' | 'slow';
const laneOf = (job: Job<never>): Lane => (job.slow ? 'slow' : 'prompt');

/** How far the replicas' clocks may differ. A time further ahead was written before the clock was put back. */
const CLOCKS_DIFFER_MS = 20 * SECOND;

/** BullMQ has no call for these: a retry that waits, the lock of a job that was cut off, and its last look for such jobs. */
const REWIND = `
  WITH retries AS (
    UPDATE job SET process_at_ms = $1
    WHERE state = 'delayed' AND scheduler_id IS NULL AND coalesce(processed_at_ms, added_at_ms) > $2),
  locks AS (UPDATE job SET locked_until_ms = $2 WHERE state = 'active' AND locked_until_ms > $2)
  DELETE FROM meta WHERE CASE WHEN field = 'stalled-check' THEN value::bigint > $2 END`;

export async function migrateJobs({ pool }: Database): Promise<void> {
  const client = await pool.connect();
  await bullmq()
    .runMigrations(client)
    .catch(explainRefusal)
    .finally(() => client.release());
}

/**
 * Left to make its own pool, BullMQ names its schema in a start-up option,
 * which poolers refuse and which `options=` in the URL replaces.
 */
function openPool(url: string, size: number): pg.Pool {
  const config = poolConfig(url, size);
  return new pg.Pool({
    ...config,
    keepAliveInitialDelayMillis: 10 * SECOND,
    async onConnect(client): Promise<void> {
      await config.onConnect?.(client);
      await client.query('SET search_path TO bullmq');
    },
  });
}

/** Background work on BullMQ's PostgreSQL backend, which is loaded and migrated when a job first needs it. */
export async function openJobs(database: Database, log: Log): Promise<Jobs> {
  let migrated: Promise<void> | undefined;
  const onError = (error: Error): void => log.debug({ error }, 'the job queue lost its connection');
  // Each queue that fails to open leaves a listener behind.
  const queuePool = openPool(database.url, 2).on('error', onError).setMaxListeners(0);
  const pools = [queuePool];
  const openQueue = (lane: Lane) => {
    const { Queue, createPostgresBackend } = bullmq();
    return new Queue(lane, { connection: queuePool }, createPostgresBackend).on('error', onError);
  };
  const queues: Partial<Record<Lane, ReturnType<typeof openQueue>>> = {};
  const workers: { close(force?: boolean): Promise<void> }[] = [];
  const forget = { removeOnComplete: true, removeOnFail: true };
  const watch = createJobWatch(database);
  let working: Job<never>[] = [];
  let isClosed = false;

  async function queueOf(job: Job<never>): Promise<ReturnType<typeof openQueue>> {
    // A closed queue of BullMQ's never answers, so its caller would wait for ever.
    if (isClosed) throw new Error('the job queue is closed');
    migrated ??= migrateJobs(database).catch((error: unknown) => {
      migrated = undefined;
      throw error;
    });
    await migrated;
    const lane = laneOf(job);
    queues[lane] ??= openQueue(lane);
    const queue = queues[lane];
    try {
      await queue.waitUntilReady();
      return queue;
    } catch (error) {
      // BullMQ never tries its first connection again, so the next job gets a new queue.
      if (queues[lane] === queue) delete queues[lane];
      await queue.close().catch(onError);
      throw error;
    }
  }

  /** BullMQ counts each round on from the one before, so a schedule that is ahead of the clock has to begin anew. */
  async function keepSchedules(): Promise<void> {
    for (const job of working) {
      if (!job.everyMs) continue;
      const queue = await queueOf(job);
      const schedule = await queue.getJobScheduler(job.name);
      const isAhead = (schedule?.next ?? 0) > Date.now() + 2 * job.everyMs + CLOCKS_DIFFER_MS;
      if (isAhead) {
        log.warn({ job: job.name }, 'the clock was put back, so a schedule begins anew');
        await queue.removeJobScheduler(job.name);
      }
      if (isAhead || !schedule) await queue.upsertJobScheduler(job.name, { every: job.everyMs }, { opts: forget });
    }
    await queuePool.query(REWIND, [Date.now(), Date.now() + CLOCKS_DIFFER_MS]);
  }

  async function startWorker(lane: Lane, jobs: Job<never>[]): Promise<void> {
    const { Worker, createPostgresBackend } = bullmq();
    // The worker keeps one of these to listen on.
    const connection = openPool(database.url, 3);
    pools.push(connection);
    const worker = new Worker(
      lane,
      async ({ name, data }) =>
        jobs
          .find((job) => job.name === name)
          ?.run(data as never)
          .then(() => watch.noteFinished(name)),
      {
        connection,
        autorun: false,
        concurrency: 8,
        lockDuration: 8 * SECOND,
        stalledInterval: 3 * SECOND,
        maxStalledCount: 5,
        runRetryDelay: SECOND,
      },
      createPostgresBackend,
    );
    worker.on('error', onError);
    worker.on('failed', (job, error) =>
      log.warn({ error, job: job?.name, attempt: job?.attemptsMade }, 'a job failed'),
    );
    workers.push(worker);
    // A worker that runs after its first connection was refused spins, and takes the process with it.
    await worker.waitUntilReady();
    worker.run().catch(onError);
  }

  const add: Jobs['add'] = async (job, data, { key, delayMs } = {}) => {
    const queue = await queueOf(job);
    await queue.add(job.name, data ?? {}, {
      ...forget,
      jobId: key && `${job.name}-${key}`,
      delay: delayMs,
      attempts: job.attempts ?? 1,
      backoff: { type: 'exponential', delay: SECOND },
    });
  };

  return {
    add,
    async work(jobs): Promise<void> {
      for (const job of jobs) {
        const queue = await queueOf(job);
        if (job.everyMs) await queue.upsertJobScheduler(job.name, { every: job.everyMs }, { opts: forget });
        if (await job.isDueAtStart?.()) await add(job, undefined as never, { key: 'start' });
      }
      working = jobs;
      await keepSchedules();
      for (const lane of new Set(jobs.map(laneOf))) await startWorker(lane, jobs);
    },
    async check(): Promise<Result> {
      await keepSchedules().catch(onError);
      return watch.check(working);
    },
    async close(): Promise<void> {
      working = [];
      // The workers close first, since a job that is still running may queue another. One that is cut off counts as
      // stalled, and runs again on the next start or another replica.
      await Promise.allSettled(workers.map((worker) => withTimeout(worker.close(), 5 * SECOND)));
      isClosed = true;
      await Promise.allSettled(Object.values(queues).map((queue) => withTimeout(queue.close(), SECOND)));
      await Promise.allSettled(pools.map((pool) => withTimeout(pool.end(), SECOND)));
    },
  };
}

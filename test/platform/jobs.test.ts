import pg from 'pg';
import { expect, inject, onTestFinished, test, vi } from 'vitest';
import { createLog } from '../../src/platform/health/log.ts';
import { openJobs } from '../../src/platform/jobs.ts';
import { HOUR, repeat } from '../../src/platform/timing.ts';
import { testDatabase } from '../support/database.ts';
import { gate, until } from '../support/wait.ts';

async function startJobs() {
  const database = await testDatabase();
  const jobs = await openJobs(database, createLog('silent'));
  onTestFinished(jobs.close);
  const { rows } = await database.pool.query('SELECT current_database() AS name');
  const done: string[] = [];
  return {
    jobs,
    done,
    job: { name: 'note', run: async ({ text }) => done.push(text) },
    /** Connections that are open stay open, as on a server that is full. */
    async allowNewConnections(allowed: boolean) {
      const admin = new pg.Client(inject('postgresUrl'));
      await admin.connect();
      await admin.query(`ALTER DATABASE ${rows[0].name} ALLOW_CONNECTIONS ${allowed}`).finally(() => admin.end());
    },
  };
}

test('a queue whose first connection was refused takes the next job', async () => {
  const { jobs, job, done, allowNewConnections } = await startJobs();
  await allowNewConnections(false);
  await expect(jobs.add(job, { text: 'refused' })).rejects.toThrow(/not currently accepting connections/);

  await allowNewConnections(true);
  await jobs.add(job, { text: 'taken' });
  await jobs.work([job]);
  await until(() => done.length > 0);
  expect(done).toEqual(['taken']);
});

test('a job that is running when the desk closes can still queue another, and a later one is refused', async () => {
  const { jobs, job, done } = await startJobs();
  const [running, closing] = [gate(), gate()];
  async function run() {
    running.open();
    await closing.opened;
    await jobs.add(job, { text: 'for the next start' });
    done.push('queued');
  }
  await jobs.add({ name: 'first', run }, undefined);
  await jobs.work([{ name: 'first', run }]);
  await running.opened;

  const closed = jobs.close();
  closing.open();
  await closed;
  expect(done).toEqual(['queued']);
  await expect(jobs.add(job, { text: 'too late' })).rejects.toThrow('the job queue is closed');
});

test('a worker whose first connection is refused fails the start with the cause, and does not hang the process', async () => {
  const { jobs, job, allowNewConnections } = await startJobs();
  await jobs.add(job, { text: 'waiting' });
  await allowNewConnections(false);
  await expect(jobs.work([job])).rejects.toThrow(/not currently accepting connections/);
});

test('schedules and retries go on after the clock is put back, in a running process and in the next', async () => {
  const database = await testDatabase();
  onTestFinished(() => void vi.useRealTimers());
  vi.useFakeTimers({ toFake: ['Date'], shouldAdvanceTime: true });
  const putClockBack = () => vi.setSystemTime(Date.now() - 3 * HOUR);
  let rounds = 0;
  let wasRetried = false;
  const ticking = { name: 'tick', everyMs: 100, run: async () => (rounds += 1) };
  const waiting = { name: 'wait', run: async () => (wasRetried = true) };
  async function untilItTicks() {
    const before = rounds;
    await until(() => rounds > before + 3);
  }
  async function startProcess() {
    const jobs = await openJobs(database, createLog('silent'));
    onTestFinished(jobs.close);
    await jobs.work([ticking, waiting]);
    return jobs;
  }

  const first = await startProcess();
  await untilItTicks();
  await first.add(waiting, undefined, { delayMs: HOUR });
  putClockBack();
  // A round that was under way may still book the next by the old time, so it can take a second look.
  const stopChecking = repeat(200, first.check);
  await untilItTicks();
  await until(() => wasRetried);
  stopChecking();

  await first.close();
  putClockBack();
  await startProcess();
  await untilItTicks();
});

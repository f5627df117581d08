import pg from 'pg';
import { expect, inject, onTestFinished, test } from 'vitest';
import { createLog } from '../../src/platform/health/log.ts';
import { openJobs } from '../../src/platform/jobs.ts';
import { testDatabase } from '../support/database.ts';
import { until } from '../support/wait.ts';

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

test('a worker whose first connection is refused fails the start with the cause, and does not hang the process', async () => {
  const { jobs, job, allowNewConnections } = await startJobs();
  await jobs.add(job, { text: 'waiting' });
  await allowNewConnections(false);
  await expect(jobs.work([job])).rejects.toThrow(/not currently accepting connections/);
});

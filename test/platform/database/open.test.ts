import { randomBytes } from 'node:crypto';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createCleanup } from '../../../src/platform/cleanup.ts';
import { openDatabase } from '../../../src/platform/database/open.ts';
import { UserError } from '../../../src/platform/errors.ts';
import { checkDatabase } from '../../../src/platform/health/checks.ts';
import { createLog } from '../../../src/platform/health/log.ts';
import { openJobs } from '../../../src/platform/jobs.ts';
import { createDatabaseUrl, testDatabase } from '../../support/database.ts';
import { behindPgBouncer, behindPrivateTls, hasOpenSsl, hasPgBouncer } from '../../support/database-fronts.ts';
import { startDesk } from '../../support/desk.ts';
import { until } from '../../support/wait.ts';

const configOf = (databaseUrl: string) => ({ databaseUrl, databasePoolSize: 2, dataDir: '' });

function open(url: string) {
  const cleanup = createCleanup(() => {});
  onTestFinished(cleanup.run);
  return openDatabase(configOf(url), cleanup);
}

async function expectToRunJobs(url: string) {
  const jobs = await openJobs(await open(url), createLog('silent'));
  const done: string[] = [];
  const job = { name: 'note', run: async ({ text }) => done.push(text) };
  try {
    await jobs.work([job]);
    await jobs.add(job, { text: 'ran' });
    await until(() => done.length > 0);
  } finally {
    await jobs.close();
  }
  expect(done).toEqual(['ran']);
}

/** The words that stop a start, once it is known that the doctor uses the same. */
async function refusalOf(url: string): Promise<string> {
  const error = await open(url).catch((failure) => failure);
  expect(error).toBeInstanceOf(UserError);
  const { verdict, detail, mend } = await checkDatabase(configOf(url), () => open(url));
  expect([verdict, `${detail}. ${mend}`]).toEqual(['failed', error.message]);
  expect(error.message).not.toContain(new URL(url).password);
  return error.message;
}

describe.skipIf(!hasPgBouncer)('behind PgBouncer', () => {
  test('in session mode, a new desk starts, answers and runs its jobs', async () => {
    const url = await behindPgBouncer(await createDatabaseUrl('template0'), 'session');
    await expectToRunJobs(url);
    const { customer } = await startDesk({ DATABASE_URL: url });
    expect(await customer().ask('Do you rent kayaks?')).toContain('kayaks');
    expect(await refusalOf(`${url}?options=-c%20work_mem%3D8MB`)).toContain('Take options= out');
  });

  test.each(['transaction', 'statement'] as const)('%s mode is refused by name', async (mode) => {
    expect(await refusalOf(await behindPgBouncer(await createDatabaseUrl(), mode))).toContain('pool_mode = session');
  });
});

test('options in the URL are kept, even a schema of its own, and jobs still run', async () => {
  const admin = await testDatabase('template0');
  const url = `${admin.url}?options=${encodeURIComponent('-c search_path=desk')}`;
  expect(await refusalOf(url)).toContain('names no schema');

  await admin.pool.query('CREATE SCHEMA desk');
  await expectToRunJobs(url);
  expect(await admin.query("SELECT FROM pg_tables WHERE schemaname = 'public'")).toEqual([]);
  expect(await (await open(url)).prisma.conversation.count()).toBe(0);
});

async function withNewRole(template: 'migrated' | 'template0') {
  const admin = await testDatabase(template);
  const url = new URL(admin.url);
  url.username = `role_${randomBytes(6).toString('hex')}`;
  await admin.pool.query(`CREATE ROLE ${url.username} LOGIN PASSWORD '${url.password}'`);
  const [grants] = /GRANT.*/.exec(await refusalOf(url.href)) ?? [''];
  await admin.pool.query(grants);
  return url.href;
}

test('a role without CREATE is told the very grants that let it start', async () => {
  await expectToRunJobs(await withNewRole('template0'));
});

test('a role that does not own the tables is told so', async () => {
  expect(await refusalOf(await withNewRole('migrated'))).toContain('REASSIGN OWNED');
});

test.skipIf(!hasOpenSsl)('a private authority is named as the cause, and each way out works', async () => {
  const { url, authority } = await behindPrivateTls(await createDatabaseUrl());
  expect(await refusalOf(`${url}?sslmode=require`)).toMatch(/authority.*sslrootcert=.*sslmode=no-verify/);
  expect(await refusalOf(`${url}?sslrootcert=${authority}.missing`)).toContain('cannot be read');
  await expectToRunJobs(`${url}?sslmode=require&sslrootcert=${authority}`);
  await open(`${url}?sslmode=no-verify`);
});

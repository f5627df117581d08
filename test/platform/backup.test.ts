import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { restoreBackup } from '../../src/platform/backup/restore.ts';
import { writeBackup } from '../../src/platform/backup/write.ts';
import { connectDatabase, type Database } from '../../src/platform/database/database.ts';
import { runCli, tempFolder } from '../support/cli.ts';
import { createDatabaseUrl, testDatabase } from '../support/database.ts';
import { startDesk } from '../support/desk.ts';

const AWKWARD = 'tab\t, line\n\\.\n, \u2028, \\N, é, 👍';

const contentsOf = ({ prisma }: Database) =>
  Promise.all([
    prisma.customer.findMany(),
    prisma.conversation.findMany(),
    prisma.message.findMany({ orderBy: { id: 'asc' } }),
    prisma.setting.findMany(),
    prisma.embedding.findMany(),
  ]);

async function backUpBusyDesk() {
  const { desk, customer, api, twilio } = await startDesk();
  twilio.callbacks = [];
  await customer().ask(AWKWARD);
  await api('PATCH /settings', { openingHours: null, businessName: 'Acme' });
  await desk.database.prisma.embedding.create({ data: { model: 'm', hash: 'h', vector: Buffer.alloc(200_000, 10) } });
  await desk.idle();
  const file = join(tempFolder(), 'desk.backup');
  await writeBackup(desk.database.pool, file);
  return { file, original: desk.database };
}

test('a backup of a running desk restores exactly, and the restored desk carries on', async () => {
  const { file, original } = await backUpBusyDesk();
  const restored = await testDatabase('template0');
  await restoreBackup(restored.pool, file);
  expect(await contentsOf(restored)).toEqual(await contentsOf(original));
  expect(statSync(file).mode & 0o777).toBe(0o600);
  expect(await (await startDesk({ DATABASE_URL: restored.url })).customer().ask('still there?')).toBe(
    'Re: still there?',
  );
});

test('a damaged file restores nothing, and a database in use is never overwritten', async () => {
  const { file, original } = await backUpBusyDesk();
  await expect(restoreBackup(original.pool, file)).rejects.toThrow(/in use/);
  const empty = await testDatabase('template0');
  for (const bytes of [readFileSync(file).subarray(0, -20), Buffer.from('not a backup')]) {
    writeFileSync(`${file}.bad`, bytes);
    await expect(restoreBackup(empty.pool, `${file}.bad`)).rejects.toThrow(/Nothing was restored/);
  }
  await expect(restoreBackup(empty.pool, `${file}.missing`)).rejects.toThrow(/no such file/);
  await expect(restoreBackup(empty.pool, file)).resolves.toBeDefined();
});

test('a desk moves from the embedded database to an external one, and back', async () => {
  const cwd = tempFolder();
  const external = { DATABASE_URL: await createDatabaseUrl('template0') };
  const run = async (args: string[], env = {}, input = '') => {
    const { code, stdout, stderr } = await runCli(args, env, { cwd, input });
    expect(code, stderr).toBe(0);
    return stdout + stderr;
  };
  await run(['chat'], {}, 'a person please');
  await run(['backup', 'embedded.backup']);
  await run(['restore', 'embedded.backup'], external);
  const database = connectDatabase(external.DATABASE_URL, 2);
  onTestFinished(database.close);
  expect(await database.prisma.conversation.findMany()).toMatchObject([{ state: 'queued' }]);

  await run(['backup', 'external.backup'], external);
  expect(await run(['restore', 'external.backup', '--no-catch-up'], { DATA_DIR: 'new' })).toContain('1 conversations');
}, 120_000);

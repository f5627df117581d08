import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../support/cli.ts';
import { DEMO, startDesk } from '../support/desk.ts';
import { until } from '../support/wait.ts';

test('a nightly backup that fails is a fault until one is made, and only the last seven are kept', async () => {
  const folder = join(tempFolder(), 'backups');
  writeFileSync(folder, 'a file in its way');
  const { desk, runJob } = await startDesk({ ...DEMO, BACKUP_DIR: folder });
  const check = async () => (await desk.checkUp()).findings.find(({ subject }) => subject === 'Nightly backup');
  await runJob('backup');
  expect((await desk.faults.list()).map(({ cause }) => String(cause))).toEqual([
    expect.stringMatching(/backup failed/),
  ]);
  expect(await check()).toMatchObject({ verdict: 'warning' });

  rmSync(folder);
  mkdirSync(folder, { recursive: true });
  const old = Array.from({ length: 8 }, (_, day) => `deskhand-2020-01-0${day + 1}.backup`);
  for (const name of [...old, 'mine.backup']) writeFileSync(join(folder, name), '');
  await runJob('backup');
  const kept = readdirSync(folder).filter((name) => name.endsWith('.backup'));
  expect(kept).toEqual([...old.slice(2), expect.stringMatching(/^deskhand-/), 'mine.backup']);
  expect(await desk.faults.list()).toEqual([]);
  expect(await check()).toMatchObject({ verdict: 'ok', detail: expect.stringMatching(/last one was made/) });
});

test('a backup that failed says when it is tried again, and is tried at the next start', async () => {
  const folder = join(tempFolder(), 'backups');
  writeFileSync(folder, 'a file in its way');
  const { desk, addReplica } = await startDesk({ ...DEMO, BACKUP_DIR: folder });
  // The first round of the schedule, after which the next is an hour away.
  const fault = await until(async () => (await desk.faults.list())[0]);
  expect(String(fault.cure)).toMatch(/tried again each hour/);
  await desk.close();

  rmSync(folder);
  const restarted = await addReplica();
  await until(async () => (await restarted.faults.list()).length === 0);
  expect(readdirSync(folder)).toEqual([expect.stringMatching(/^deskhand-.*\.backup$/)]);
});

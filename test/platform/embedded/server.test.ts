import { chmodSync, cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { useEmbeddedServer } from '../../../src/platform/embedded/server.ts';
import { tempFolder } from '../../support/cli.ts';

async function run(url: string, sql: string) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(sql).finally(() => client.end())).rows;
}

test('a copy of a running desk’s folder gets a server of its own, and starts whatever a power cut or a zip did to it', async () => {
  const [original, copy] = [join(tempFolder(), 'data'), join(tempFolder(), 'data')];
  const live = await useEmbeddedServer(original);
  onTestFinished(live.release);
  await run(live.url, `CREATE TABLE customers AS SELECT 'Ana' AS name; CHECKPOINT`);
  cpSync(original, copy, { recursive: true });

  const copied = await useEmbeddedServer(copy);
  await run(copied.url, `UPDATE customers SET name = 'erased'`).finally(copied.release);
  expect(await run(live.url, 'SELECT name FROM customers')).toEqual([{ name: 'Ana' }]);
  const lockFile = join(copy, 'postgres/postmaster.pid');
  expect(existsSync(lockFile)).toBe(false);

  const namingThisProcess = readFileSync(join(original, 'postgres/postmaster.pid'), 'utf8')
    .split('\n')
    .with(0, String(process.pid))
    .with(3, '1');
  const mishaps = [
    () => writeFileSync(lockFile, ''),
    () => writeFileSync(lockFile, namingThisProcess.join('\n')),
    () => chmodSync(join(copy, 'postgres'), 0o755),
    () => rmSync(join(copy, 'postgres/pg_notify'), { recursive: true }),
  ];
  for (const mishap of mishaps) {
    mishap();
    const server = await useEmbeddedServer(copy);
    expect(await run(server.url, 'SELECT name FROM customers').finally(server.release)).toEqual([{ name: 'erased' }]);
  }
});

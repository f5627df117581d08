import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { isConnectionError } from '../../../src/platform/database/connection-error.ts';
import { connectDatabase } from '../../../src/platform/database/database.ts';
import { testDatabase } from '../../support/database.ts';

test('a connection that is reset counts as the database being away, however it was queried', async () => {
  const server = createServer((socket) => socket.once('data', () => socket.resetAndDestroy()));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const database = connectDatabase(`postgresql://desk@127.0.0.1:${(server.address() as AddressInfo).port}/desk`);
  onTestFinished(() => database.close().finally(() => server.close()));
  const { query, prisma } = database;
  const attempts = [query('SELECT 1'), prisma.article.count(), prisma.$queryRaw`SELECT 1`];
  expect(await Promise.all(attempts.map((attempt) => attempt.catch(isConnectionError)))).toEqual([true, true, true]);
});

test('a raw query that is at fault itself does not', async () => {
  const { prisma } = await testDatabase();
  expect(await prisma.$queryRaw`SELECT 1 / 0`.catch(isConnectionError)).toBe(false);
});

import { expect, test } from 'vitest';
import { connectDatabase } from '../../../src/platform/database/database.ts';
import { migrate } from '../../../src/platform/database/migrate.ts';
import { freePort } from '../../../src/platform/embedded/cluster.ts';
import { Prisma } from '../../../src/platform/generated/client.ts';
import { testDatabase } from '../../support/database.ts';

test('replicas that start together apply each migration once', async () => {
  const database = await testDatabase('template0');
  await Promise.all([1, 2, 3].map(() => migrate(database.pool)));
  const rows = await database.query('SELECT count(*), min(checksum) FROM _prisma_migrations GROUP BY migration_name');
  expect(rows.length).toBeGreaterThan(0);
  for (const row of rows) expect(row).toEqual({ count: 1, min: expect.stringMatching(/^[0-9a-f]{64}$/) });
});

test('the migrations hold every table and column of the Prisma schema', async () => {
  const { prisma } = await testDatabase();
  for (const model of Object.values(Prisma.ModelName)) {
    await expect(prisma[model[0].toLowerCase() + model.slice(1)].findMany()).resolves.toBeInstanceOf(Array);
  }
});

test('a database that a newer release has migrated is refused', async () => {
  const database = await testDatabase();
  await database.query(
    "INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at) VALUES ('1', '', '29990101_later', now())",
  );
  await expect(migrate(database.pool)).rejects.toThrow(/newer release \(29990101_later\)/);
});

test('an unreachable server is reported without its password', async () => {
  const database = connectDatabase(`postgresql://user:hunter2@127.0.0.1:${await freePort()}/desk`);
  const error = await migrate(database.pool).catch((failure) => failure);
  expect(error.message).toMatch(/Cannot reach PostgreSQL.*DATABASE_URL/);
  expect(error.message).not.toContain('hunter2');
  await database.close();
});

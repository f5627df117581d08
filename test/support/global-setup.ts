import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { connectDatabase } from '../../src/platform/database/database.ts';
import { migrate } from '../../src/platform/database/migrate.ts';
import { useEmbeddedServer } from '../../src/platform/embedded/server.ts';
import { migrateJobs } from '../../src/platform/jobs.ts';

declare module 'vitest' {
  interface ProvidedContext {
    postgresUrl: string;
  }
}

/** They serve data that has to last. */
const NEEDLESS = ['fsync', 'full_page_writes', 'autovacuum'];

/** One PostgreSQL server for the run, with a migrated database that each test copies. */
export default async function setup(project: TestProject) {
  const folder = mkdtempSync(join(tmpdir(), 'deskhand-test-'));
  const untuned = await useEmbeddedServer(join(folder, 'data'));
  const admin = connectDatabase(untuned.url);
  for (const setting of NEEDLESS) await admin.pool.query(`ALTER SYSTEM SET ${setting} = off`);
  // Several workers each run several desks at once. The setting takes a restart.
  await admin.pool.query('ALTER SYSTEM SET max_connections = 400');
  // A desk opens some fifteen connections, and each would hash the password 4,096 times.
  const { password } = new URL(untuned.url);
  await admin.pool.query(`SET scram_iterations = 1; ALTER ROLE CURRENT_USER PASSWORD '${password}'`);
  await admin.pool.query('CREATE DATABASE migrated');
  await admin.close();
  await untuned.release();
  const server = await useEmbeddedServer(join(folder, 'data'));

  const template = connectDatabase(server.url.replace(/\w+$/, 'migrated'));
  await migrate(template.pool);
  await migrateJobs(template);
  await template.close();
  project.provide('postgresUrl', server.url);

  return async () => {
    await server.release();
    rmSync(folder, { recursive: true, force: true });
  };
}

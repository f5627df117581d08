import { randomBytes } from 'node:crypto';
import pg from 'pg';
import { inject, onTestFinished } from 'vitest';
import { connectDatabase } from '../../src/platform/database/database.ts';

async function runAsAdmin(statement: string) {
  const admin = new pg.Client(inject('postgresUrl'));
  await admin.connect();
  await admin.query(statement).finally(() => admin.end());
}

/** The URL of a new database on the run's PostgreSQL server. It is dropped when the current test ends. */
export async function createDatabaseUrl(template: 'migrated' | 'template0' = 'migrated') {
  const name = `test_${randomBytes(6).toString('hex')}`;
  // By default the copy would also be written, page by page, to the write-ahead log.
  await runAsAdmin(`CREATE DATABASE ${name} TEMPLATE ${template} STRATEGY FILE_COPY`);
  // These hooks run last to first, so whatever the test opens on the database is closed before this.
  onTestFinished(() => runAsAdmin(`DROP DATABASE ${name} WITH (FORCE)`));
  return inject('postgresUrl').replace(/\w+$/, name);
}

/** A new database, open until the current test ends. */
export async function testDatabase(template?: 'migrated' | 'template0') {
  const database = connectDatabase(await createDatabaseUrl(template), 4);
  onTestFinished(() => database.close());
  return database;
}

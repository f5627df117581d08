import { randomBytes } from 'node:crypto';
import pg from 'pg';
import { inject, onTestFinished } from 'vitest';
import { connectDatabase } from '../../src/platform/database/database.ts';

/** The URL of a new database on the run's PostgreSQL server. */
export async function createDatabaseUrl(template: 'migrated' | 'template0' = 'migrated') {
  const name = `test_${randomBytes(6).toString('hex')}`;
  const admin = new pg.Client(inject('postgresUrl'));
  await admin.connect();
  await admin.query(`CREATE DATABASE ${name} TEMPLATE ${template}`);
  await admin.end();
  return inject('postgresUrl').replace(/\w+$/, name);
}

/** A new database, open until the current test ends. */
export async function testDatabase(template?: 'migrated' | 'template0') {
  const database = connectDatabase(await createDatabaseUrl(template), 4);
  onTestFinished(() => database.close());
  return database;
}

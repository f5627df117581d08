import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import type pg from 'pg';
import { packagePath } from '../paths.ts';
import { DatabaseFault, explainConnection, explainRefusal } from './fault.ts';
import { functionsOn } from './functions.ts';
import { requireFitServer, requireOwnSession } from './requirements.ts';

const LOCK_KEY = 0x6465736b;

// Prisma's own ledger, so that `prisma migrate status` agrees. Its engine is a download, which start-up avoids.
const CREATE_LEDGER = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id varchar(36) PRIMARY KEY,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;

/** Applies the pending migrations and the current SQL functions, all or nothing. Safe to run from several replicas. */
export function migrate(pool: pg.Pool): Promise<void> {
  return withSchemaLock(pool, (client) => applyMigrations(client));
}

async function connect(pool: pg.Pool): Promise<pg.PoolClient> {
  try {
    return await pool.connect();
  } catch (error) {
    throw explainConnection(error);
  }
}

/** A connection of its own. Closing it afterwards rolls back whatever a failure left open. */
export async function withConnection<Result>(
  pool: pg.Pool,
  work: (client: pg.PoolClient) => Promise<Result>,
): Promise<Result> {
  const client = await connect(pool);
  return work(client).finally(() => client.release(true));
}

/** One transaction, in which no other process may change the schema. */
export function withSchemaLock<Result>(
  pool: pg.Pool,
  work: (client: pg.PoolClient) => Promise<Result>,
): Promise<Result> {
  return withConnection(pool, async (client) => {
    await requireOwnSession(client, () => connect(pool));
    await requireFitServer(client);
    await client.query(`BEGIN; SELECT pg_advisory_xact_lock(${LOCK_KEY}); ${CREATE_LEDGER}`);
    const result = await work(client);
    await client.query('COMMIT');
    return result;
  }).catch(explainRefusal);
}

/** Brings the schema up to date, or only as far as the migrations that are named. */
export async function applyMigrations(client: pg.PoolClient, only?: string[]): Promise<void> {
  const known = readdirSync(packagePath('prisma/migrations'))
    .filter((name) => /^\d/.test(name))
    .sort();
  const { rows } = await client.query<{ name: string }>(
    'SELECT migration_name AS name FROM _prisma_migrations WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL',
  );
  const applied = rows.map(({ name }) => name);
  const unknown = [...applied, ...(only ?? [])].find((name) => !known.includes(name));
  if (unknown) {
    throw new DatabaseFault(
      `This data was migrated by a newer release (${unknown})`,
      'Upgrade Deskhand, or restore an earlier backup.',
    );
  }
  const pending = (only ?? known).filter((name) => !applied.includes(name));
  const functions = functionsOn(client);
  if (pending.length === 0 && (await functions.areInstalled())) return;
  // Migrations run with no trigger in place, so that changing stored rows owes nobody a push or an event.
  await functions.drop();
  for (const name of pending) await apply(client, name);
  if (!only) await functions.install();
}

async function apply(client: pg.PoolClient, name: string): Promise<void> {
  const sql = readFileSync(packagePath(`prisma/migrations/${name}/migration.sql`), 'utf8');
  await client.query(sql);
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, clock_timestamp(), 1)`,
    [randomUUID(), createHash('sha256').update(sql).digest('hex'), name],
  );
}

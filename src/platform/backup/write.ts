import { createWriteStream, existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { withConnection } from '../database/migrate.ts';
import { messageOf, UserError } from '../errors.ts';
import { copyTarget, END_OF_TABLE, listTables, type Manifest, type Table } from './format.ts';

/** By table, in SQL: which of its rows to write, and what to write in place of a column. Other tables are left out. */
export type Selection = Record<string, { where?: string; values?: Record<string, string> }>;

function copySource(table: Table, selection: Selection | undefined): string {
  if (!selection) return copyTarget(table);
  const { where = 'true', values = {} } = selection[table.name] ?? {};
  const columns = table.columns.map((column) => values[column] ?? pg.escapeIdentifier(column));
  return `(SELECT ${columns.join(', ')} FROM ${pg.escapeIdentifier(table.name)} WHERE ${where})`;
}

async function* dump(client: pg.PoolClient, selection: Selection | undefined): AsyncGenerator<string | Buffer> {
  const tables = await listTables(client);
  if (tables.length === 0) throw new UserError('This database is empty. Check DATABASE_URL and DATA_DIR.');
  const { rows: migrations } = await client.query<Manifest['migrations'][number]>(
    'SELECT migration_name AS name, checksum FROM _prisma_migrations WHERE finished_at IS NOT NULL ORDER BY name',
  );
  const manifest: Manifest = { format: 'deskhand-backup-1', createdAt: new Date().toISOString(), migrations };
  if (selection) manifest.isPartial = true;
  yield `${JSON.stringify(manifest)}\n`;
  for (const table of tables.filter(({ name }) => !selection || name in selection)) {
    yield `${JSON.stringify(table)}\n`;
    yield* client.query(copyTo(`COPY ${copySource(table, selection)} TO STDOUT`));
    yield END_OF_TABLE;
  }
}

/** Writes one consistent snapshot, while the desk runs. The file is replaced only by a complete backup. */
export async function writeBackup(pool: pg.Pool, file: string, selection?: Selection): Promise<void> {
  if (!existsSync(dirname(file))) throw new UserError(`Cannot write ${file}: there is no folder ${dirname(file)}.`);
  const partial = `${file}.${process.pid}.partial`;
  try {
    await withConnection(pool, async (client) => {
      await client.query("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; SET LOCAL DateStyle = 'ISO'");
      await pipeline(
        dump(client, selection),
        createGzip({ level: 3 }),
        createWriteStream(partial, { mode: 0o600, flush: true }),
      );
    });
    await rename(partial, file);
  } catch (error) {
    await rm(partial, { force: true });
    throw error instanceof UserError ? error : new UserError(`Cannot write ${file}: ${messageOf(error)}`);
  }
}

import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { applyMigrations, withSchemaLock } from '../database/migrate.ts';
import { messageOf, UserError } from '../errors.ts';
import { copyTarget, END_OF_TABLE, listTables, type Manifest, manifestSchema, tableSchema } from './format.ts';

const NOT_A_BACKUP = 'it was not made by `deskhand backup` or `deskhand starter`';
const NEWLINE = 10;
const END_MARK = Buffer.from(END_OF_TABLE);

/** As bytes, with their line ends: `readline` would also split at characters that a message may hold. */
async function* linesOf(file: string): AsyncGenerator<Buffer, undefined> {
  const [source, unzipped] = [createReadStream(file), createGunzip()];
  // A failure of either stream comes out of the loop below.
  pipeline(source, unzipped).catch(() => {});
  let pieces: Buffer[] = [];
  for await (const chunk of unzipped as AsyncIterable<Buffer>) {
    let start = 0;
    for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE, start)) {
      yield Buffer.concat([...pieces, chunk.subarray(start, end + 1)]);
      [pieces, start] = [[], end + 1];
    }
    pieces.push(chunk.subarray(start));
  }
}

async function* rowsOfTable(lines: AsyncIterator<Buffer, undefined>): AsyncGenerator<Buffer> {
  for (;;) {
    const { value: line } = await lines.next();
    if (!line) throw new Error('it ends in the middle of a table');
    if (line.equals(END_MARK)) return;
    yield line;
  }
}

async function loadTables(
  client: pg.PoolClient,
  lines: AsyncGenerator<Buffer, undefined>,
  { isPartial }: Manifest,
): Promise<void> {
  const names = (await listTables(client)).map(({ name }) => pg.escapeIdentifier(name));
  const setTriggers = (mode: string): Promise<unknown> =>
    client.query(names.map((name) => `ALTER TABLE ${name} ${mode} TRIGGER USER`).join(';'));
  // What triggers would derive is in the backup already, and in a whole one so is what the migrations seeded.
  await setTriggers('DISABLE');
  if (!isPartial) await client.query(`TRUNCATE ${names.join(', ')}`);
  for await (const line of lines) {
    const table = tableSchema.parse(JSON.parse(String(line)));
    await pipeline(rowsOfTable(lines), client.query(copyFrom(`COPY ${copyTarget(table)} FROM STDIN`)));
  }
  await setTriggers('ENABLE');
}

async function advanceSequences(client: pg.PoolClient): Promise<void> {
  const { rows } = await client.query<{ statement: string }>(
    `SELECT format('SELECT setval(pg_get_serial_sequence(%L, %L), max(%I)) FROM %I',
                   table_name, column_name, column_name, table_name) AS statement
     FROM information_schema.columns WHERE table_schema = current_schema() AND column_default LIKE 'nextval(%'`,
  );
  for (const { statement } of rows) await client.query(statement);
}

/**
 * Fills an empty database from a backup, all or nothing. The schema is built as it was when the backup was made,
 * and then migrated, so a backup of any earlier release restores.
 */
export function restoreBackup(pool: pg.Pool, file: string): Promise<Manifest> {
  return withSchemaLock(pool, async (client) => {
    if ((await listTables(client)).length > 0) {
      throw new UserError(
        'This database is in use. Restore into a new DATA_DIR, or an empty database in DATABASE_URL.',
      );
    }
    const lines = linesOf(file);
    try {
      const manifest = manifestSchema.safeParse(JSON.parse(String((await lines.next()).value))).data;
      if (!manifest) throw new Error(NOT_A_BACKUP);
      await applyMigrations(
        client,
        manifest.migrations.map(({ name }) => name),
      );
      await loadTables(client, lines, manifest);
      await advanceSequences(client);
      await applyMigrations(client);
      await client.query('ANALYZE');
      return manifest;
    } catch (error) {
      const isOtherFile = error instanceof SyntaxError || messageOf(error) === 'incorrect header check';
      throw new UserError(`Nothing was restored from ${file}: ${isOtherFile ? NOT_A_BACKUP : messageOf(error)}`);
    }
  });
}

import { setImmediate as nextTurn } from 'node:timers/promises';
import type pg from 'pg';
import { type Article, type Text, textOf } from '../../article.ts';

export interface Row extends Article {
  source: string | null;
  url: string | null;
  /** What its source last gave, if it has been edited since. */
  original: Text | null;
}

export const asImported = (row: Row): Row => ({ ...row, ...row.original });

const BATCH = 500;

/** Lets other work in between batches, so that a large import holds up no webhook. */
export async function* inBatches<Item>(items: Item[]): AsyncGenerator<Item[]> {
  for (let at = 0; at < items.length; at += BATCH) {
    if (at > 0) await nextTurn();
    yield items.slice(at, at + BATCH);
  }
}

/** `condition` must be a constant. */
export async function selectRows(client: pg.ClientBase, condition: string, values: unknown[]): Promise<Row[]> {
  const sql = `
    SELECT id, title, body, questions, ask, hand_to AS "handTo", file, pinned, source, url,
      (SELECT to_jsonb(o) FROM (
        SELECT title, body, questions, ask, hand_to AS "handTo", file, pinned FROM article_originals WHERE article_id = id) o
      ) AS original
    FROM articles WHERE ${condition} ORDER BY id`;
  return (await client.query<Row>(sql, values)).rows;
}

const TEXT_COLUMNS = 'title, body, questions, ask, hand_to, file, pinned';
const TEXT_FIELDS = 'title text, body text, questions text[], ask text[], "handTo" text, file text, pinned boolean';
const textIn = (table: string): string => TEXT_COLUMNS.replace(/\w+/g, `${table}.$&`);

/** A row whose file has only moved keeps its `updated_at`. */
const UPSERT = `
  INSERT INTO articles AS old (id, ${TEXT_COLUMNS}, source, url)
  SELECT * FROM json_to_recordset($1) AS (id text, ${TEXT_FIELDS}, source text, url text)
  ON CONFLICT (id) DO UPDATE SET
    (${TEXT_COLUMNS}) = (${textIn('excluded')}), source = excluded.source, url = excluded.url,
    updated_at = CASE WHEN (${textIn('old')}) IS NOT DISTINCT FROM (${textIn('excluded')}) THEN old.updated_at ELSE now() END`;

const INSERT_ORIGINALS = `
  INSERT INTO article_originals (article_id, ${TEXT_COLUMNS})
  SELECT * FROM json_to_recordset($1) AS (id text, ${TEXT_FIELDS})`;

/** Runs no statement for an empty list: even one that changes no row makes every replica reload. */
export async function writeRows(client: pg.ClientBase, saved: Row[], removed: Row[]): Promise<void> {
  for await (const batch of inBatches(removed)) {
    await client.query('DELETE FROM articles WHERE id = ANY($1)', [batch.map(({ id }) => id)]);
  }
  for await (const batch of inBatches(saved)) {
    await client.query(UPSERT, [JSON.stringify(batch.map((row) => ({ ...row, ...textOf(row) })))]);
    // The trigger took this write for an edit.
    await client.query('DELETE FROM article_originals WHERE article_id = ANY($1)', [batch.map(({ id }) => id)]);
    const originals = batch.flatMap(({ id, original }) => (original ? { id, ...textOf(original) } : []));
    if (originals.length > 0) await client.query(INSERT_ORIGINALS, [JSON.stringify(originals)]);
  }
}

/** Imports take turns, across replicas too, so each plans against what the last one wrote. */
export async function inImportTransaction<Result>(
  pool: pg.Pool,
  work: (client: pg.ClientBase) => Promise<Result>,
): Promise<Result> {
  const client = await pool.connect();
  try {
    await client.query("BEGIN; SELECT pg_advisory_xact_lock(hashtext('deskhand import'))");
    const result = await work(client);
    await client.query('COMMIT');
    client.release();
    return result;
  } catch (error) {
    // Closing the connection rolls back, whatever state it is in.
    client.release(true);
    throw error;
  }
}

import { setImmediate as nextTurn } from 'node:timers/promises';
import type pg from 'pg';
import type { Article } from '../../article.ts';

export interface Row extends Article {
  source: string | null;
  url: string | null;
}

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
  const sql = `SELECT id, title, body, questions, source, url FROM articles WHERE ${condition} ORDER BY id`;
  return (await client.query<Row>(sql, values)).rows;
}

/** A row whose file has only moved keeps its `updated_at`. */
const UPSERT = `
  INSERT INTO articles AS old (id, title, body, questions, source, url)
  SELECT * FROM json_to_recordset($1) AS (id text, title text, body text, questions text[], source text, url text)
  ON CONFLICT (id) DO UPDATE SET
    title = excluded.title, body = excluded.body, questions = excluded.questions,
    source = excluded.source, url = excluded.url,
    updated_at = CASE WHEN (old.title, old.body, old.questions) = (excluded.title, excluded.body, excluded.questions)
      THEN old.updated_at ELSE now() END`;

/** Runs no statement for an empty list: even one that changes no row makes every replica reload. */
export async function writeRows(client: pg.ClientBase, saved: Row[], removed: Row[]): Promise<void> {
  for await (const batch of inBatches(removed)) {
    await client.query('DELETE FROM articles WHERE id = ANY($1)', [batch.map(({ id }) => id)]);
  }
  for await (const batch of inBatches(saved)) await client.query(UPSERT, [JSON.stringify(batch)]);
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

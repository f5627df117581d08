import { setImmediate as nextTurn } from 'node:timers/promises';
import type pg from 'pg';
import { type Article, type Text, textOf } from '../../article.ts';

export interface Row extends Article {
  source: string | null;
  url: string | null;
  /** What its source last gave, if it has been edited since. */
  original: Text | null;
  /** A change in its source that waits for an admin. prisma/import.prisma explains the fields. */
  pending?: { imported: Text | null; isHeld: boolean } | null;
  /** It was deleted here, and is only remembered so that it stays out. */
  isDeleted?: boolean;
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
export async function selectRows(
  client: pg.ClientBase | pg.Pool,
  condition: string,
  values: unknown[],
): Promise<Row[]> {
  const sql = `
    SELECT id, title, body, questions, ask, hand_to AS "handTo", file, pinned, source, url,
      (SELECT to_jsonb(o) FROM (
        SELECT title, body, questions, ask, hand_to AS "handTo", file, pinned FROM article_originals WHERE article_id = id) o
      ) AS original,
      (SELECT json_build_object('imported', imported, 'isHeld', is_held) FROM article_conflicts WHERE article_id = id) AS pending
    FROM articles WHERE ${condition} ORDER BY id`;
  return (await client.query<Row>(sql, values)).rows;
}

/** All that a source or a page gave, with what has been deleted since. `condition` may name `source` and `url`. */
export async function selectPrevious(client: pg.ClientBase, condition: string, values: unknown[]): Promise<Row[]> {
  const { rows } = await client.query<Pick<Row, 'id' | 'source' | 'url'> & { imported: Text }>(
    `SELECT id, source, url, imported FROM deleted_articles WHERE ${condition} ORDER BY id`,
    values,
  );
  const deleted = rows.map(({ imported, ...row }): Row => ({ ...row, ...imported, original: null, isDeleted: true }));
  return [...(await selectRows(client, condition, values)), ...deleted];
}

const FORGET_DELETED = `
  DELETE FROM deleted_articles WHERE (source, id) IN (SELECT * FROM json_to_recordset($1) AS (source text, id text))`;

const REMEMBER_DELETED = `
  INSERT INTO deleted_articles (source, id, url, imported)
  SELECT * FROM json_to_recordset($1) AS (source text, id text, url text, imported jsonb)
  ON CONFLICT (source, id) DO UPDATE SET url = excluded.url, imported = excluded.imported`;

/** Remembers articles that are to stay out, in place of those `outdated`. */
export async function writeDeleted(client: pg.ClientBase, rows: Row[], outdated: Row[] = []): Promise<void> {
  for await (const batch of inBatches(outdated)) await client.query(FORGET_DELETED, [JSON.stringify(batch)]);
  for await (const batch of inBatches(rows)) {
    const deleted = batch.map((row) => ({
      id: row.id,
      source: row.source,
      url: row.url,
      imported: textOf(asImported(row)),
    }));
    await client.query(REMEMBER_DELETED, [JSON.stringify(deleted)]);
  }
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

const INSERT_CONFLICTS = `
  INSERT INTO article_conflicts (article_id, imported, is_held)
  SELECT * FROM json_to_recordset($1) AS (id text, imported jsonb, "isHeld" boolean)`;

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
    await client.query('DELETE FROM article_conflicts WHERE article_id = ANY($1)', [batch.map(({ id }) => id)]);
    const conflicts = batch.flatMap(({ id, pending }) => (pending ? { id, ...pending } : []));
    if (conflicts.length > 0) await client.query(INSERT_CONFLICTS, [JSON.stringify(conflicts)]);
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

import type pg from 'pg';
import type { Database } from '../../../platform/database/database.ts';
import { type Description, descriptionOf, type Words } from '../../../platform/texts/text.ts';
import type { Counts } from '../outcome.ts';
import type { ReadOptions } from '../reading.ts';
import type { Identity } from './identify.ts';

/** prisma/import.prisma explains the fields. */
export interface Source {
  source: string;
  articles: number;
  /** When one of its articles last changed. */
  updatedAt: Date;
  address: string | null;
  options: ReadOptions;
  checkedAt: Date | null;
  result: Counts | null;
  failure: Description | null;
}

const LIST = `
  SELECT source, articles, "updatedAt", address, coalesce(options, '{}') AS options, checked_at AS "checkedAt", result, failure
  FROM (SELECT source, count(*) AS articles, max(updated_at) AS "updatedAt" FROM articles WHERE source IS NOT NULL GROUP BY source) a
  LEFT JOIN sources ON name = source ORDER BY source`;

/** Those that have articles. */
export const listSources = (database: Database): Promise<Source[]> => database.query<Source>(LIST);

/** The options of the sources for which any were chosen, by name, with the latest import first. */
export async function readOptions(database: Database): Promise<Map<string, ReadOptions>> {
  const rows = await database.query<{ name: string; options: ReadOptions }>(
    "SELECT name, options FROM sources WHERE options <> '{}' ORDER BY checked_at DESC",
  );
  return new Map(rows.map(({ name, options }) => [name, options]));
}

export async function findByAddress(database: Database, address: string): Promise<string | undefined> {
  const where = { address };
  return (await database.prisma.source.findFirst({ where, orderBy: { checkedAt: 'desc' } }))?.name;
}

const RECORD = `
  INSERT INTO sources (name, address, options) VALUES ($1, $2, $3)
  ON CONFLICT (name) DO UPDATE SET address = $2, options = $3`;

const MOVE_DELETED = `
  WITH moved AS (DELETE FROM deleted_articles WHERE source = ANY($2) AND url IS NOT DISTINCT FROM $3 RETURNING *)
  INSERT INTO deleted_articles (source, id, url, imported) SELECT $1, id, url, imported FROM moved ON CONFLICT DO NOTHING`;

/** Also ends the record of a source that this one has taken over, such as a file that has moved. */
export async function recordSource(
  client: pg.ClientBase,
  { source, url, previous }: Identity,
  address: string | null,
  options: ReadOptions,
): Promise<void> {
  await client.query(RECORD, [source, address, JSON.stringify(options)]);
  const former = [...new Set(previous.map((row) => row.source))].filter((name) => name !== source);
  if (former.length === 0) return;
  await client.query(MOVE_DELETED, [source, former, url]);
  await client.query(
    'DELETE FROM sources WHERE name = ANY($1) AND NOT EXISTS (SELECT FROM articles WHERE source = name)',
    [former],
  );
}

/** Only an import from the source's own address counts, and not one of a single page of it. */
export async function recordResult(
  database: Database,
  source: string,
  address: string | null,
  result: Counts,
): Promise<void> {
  await database.query(
    'UPDATE sources SET checked_at = now(), result = $3, failure = NULL WHERE name = $1 AND address IS NOT DISTINCT FROM $2',
    [source, address, JSON.stringify(result)],
  );
}

/** False if the source has been deleted meanwhile. */
export async function recordFailure(database: Database, source: string, cause: Words): Promise<boolean> {
  const rows = await database.query(
    'UPDATE sources SET checked_at = now(), failure = $2 WHERE name = $1 RETURNING name',
    [source, JSON.stringify(descriptionOf(cause))],
  );
  return rows.length > 0;
}

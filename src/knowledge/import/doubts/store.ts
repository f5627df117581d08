import type pg from 'pg';
import type { Database } from '../../../platform/database/database.ts';
import type { Doubt } from './doubt.ts';

/** An article in an import's plan, which still has the doubts of its draft. */
export interface Planned {
  id: string;
  title: string;
  body: string;
  doubts?: Doubt[] | undefined;
}

export type PlannedRows = Record<'added' | 'updated' | 'unchanged', Planned[]>;

const TEXT_HASH = String.raw`encode(sha256(convert_to(a.title || E'\n' || a.body, 'UTF8')), 'hex')`;

const FORGET = `
  DELETE FROM article_doubts d WHERE article_id = ANY($1) OR NOT EXISTS (SELECT FROM articles WHERE id = d.article_id)`;

const KEEP = `
  INSERT INTO article_doubts (article_id, doubts, text_hash)
  SELECT id, doubts, ${TEXT_HASH} FROM jsonb_to_recordset($1) AS given (id text, doubts jsonb) JOIN articles a USING (id)
  ON CONFLICT DO NOTHING`;

const OPEN = `SELECT id, doubts FROM article_doubts JOIN articles a ON id = article_id WHERE text_hash = ${TEXT_HASH}`;

/** Call it once the rows are written. An article that someone has checked is doubted again only when it changes. */
export async function keepDoubts(client: pg.ClientBase, { added, updated, unchanged }: PlannedRows): Promise<void> {
  const outdated = [...added, ...updated, ...unchanged.filter(({ doubts }) => !doubts)];
  await client.query(FORGET, [outdated.map(({ id }) => id)]);
  const doubted = [...added, ...updated, ...unchanged].flatMap(({ id, doubts }) => (doubts ? { id, doubts } : []));
  if (doubted.length > 0) await client.query(KEEP, [JSON.stringify(doubted)]);
}

/** The doubts that nobody has looked into, by article. */
export async function readDoubts(database: Database): Promise<Map<string, Doubt[]>> {
  const rows = await database.query<{ id: string; doubts: Doubt[] }>(OPEN);
  return new Map(rows.map(({ id, doubts }) => [id, doubts]));
}

export async function settleDoubt({ prisma }: Database, articleId: string): Promise<void> {
  await prisma.articleDoubt.updateMany({ where: { articleId }, data: { textHash: null } });
}

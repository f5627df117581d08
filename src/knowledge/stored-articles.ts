import { isDeepStrictEqual } from 'node:util';
import type { Database } from '../platform/database/database.ts';
import { type Article, articleOf } from './article.ts';

const BATCH = 500;

/** The oldest transaction that may still commit. A row that is not yet visible is at least as young. */
const HORIZON = 'SELECT pg_snapshot_xmin(pg_current_snapshot())::xid::text AS horizon';

const WRITTEN_SINCE = `
  SELECT id, title, body, coalesce(questions, '{}') AS questions, ask, hand_to AS "handTo", file, pinned
  FROM articles
  WHERE id > $1 AND ($2::xid IS NULL OR age(xmin) <= age($2::xid)) ORDER BY id LIMIT ${BATCH}`;

/**
 * Returns a function that gives all the stored articles in id order, and is not to be called twice at once.
 * It reads only the rows written since its last call. An article that is unchanged stays the same object.
 */
export function followArticles(database: Database): () => Promise<Article[]> {
  const known = new Map<string, Article>();
  let readUpTo: string | undefined;

  async function readWritten(): Promise<void> {
    for (let after: string | undefined = ''; after !== undefined; ) {
      const batch: Article[] = (await database.query<Article>(WRITTEN_SINCE, [after, readUpTo])).map(articleOf);
      for (const article of batch)
        if (!isDeepStrictEqual(article, known.get(article.id))) known.set(article.id, article);
      after = batch[BATCH - 1]?.id;
    }
  }

  async function forgetDeleted(): Promise<void> {
    const [stored] = await database.query<{ count: number }>('SELECT count(*) FROM articles');
    if (stored?.count === known.size) return;
    const ids = new Set((await database.query<{ id: string }>('SELECT id FROM articles')).map(({ id }) => id));
    for (const id of known.keys()) if (!ids.has(id)) known.delete(id);
  }

  return async () => {
    const [now] = await database.query<{ horizon: string }>(HORIZON);
    await readWritten();
    await forgetDeleted();
    readUpTo = now?.horizon;
    return [...known.values()].sort((a, b) => (a.id < b.id ? -1 : 1));
  };
}

import type { Article } from '../../../knowledge/article.ts';
import { hasAnswer } from '../../../knowledge/search/result.ts';
import { IS_REAL } from '../../../platform/channels.ts';
import type { Database } from '../../../platform/database/database.ts';
import { MINUTE } from '../../../platform/timing.ts';

/** Those of these articles that customers get most often, the commonest first. */
export type MostUsed = (articles: readonly Article[]) => Promise<Article[]>;

const FRESH_MS = 5 * MINUTE;
const FEWEST_CUSTOMERS = 3;

/** Only the latest messages are read, so that it costs the same in a long log. */
const MOST_USED = `
  SELECT article AS id FROM (
    SELECT customer_id, article_ids FROM messages ORDER BY id DESC LIMIT 10000) latest
    JOIN customers u ON u.id = customer_id AND ${IS_REAL}, unnest(article_ids) article
  GROUP BY article HAVING count(DISTINCT customer_id) >= ${FEWEST_CUSTOMERS}
  ORDER BY count(DISTINCT customer_id) DESC, article LIMIT 16`;

export function createMostUsed(database: Database): MostUsed {
  let counted: { at: number; ids: Promise<{ id: string }[]> } | undefined;
  return async (articles) => {
    if (!counted || performance.now() - counted.at > FRESH_MS) {
      // A list without them is still worth sending.
      counted = { at: performance.now(), ids: database.query<{ id: string }>(MOST_USED).catch(() => []) };
    }
    return (await counted.ids).flatMap((used) => articles.find(({ id }) => id === used.id) ?? []).filter(hasAnswer);
  };
}

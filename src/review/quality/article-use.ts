import type { Config } from '../../config/config.ts';
import { inScope, type Select, selectWithin } from '../../insights/scope.ts';
import type { Database } from '../../platform/database/database.ts';
import { DAY } from '../../platform/timing.ts';

interface Parts {
  config: Pick<Config, 'demo'>;
  database: Database;
}

export const HEALTH_DAYS = 30;
/** Until the bot has cited articles this often since one was written, its silence means nothing. */
export const FAIR_CHANCE = 10;

export interface Use {
  id: string;
  replies: number;
  handoffs: number;
  badMarks: number;
  /** The latest note on a bad mark. */
  note: string | null;
}

export const CITING = `cardinality(m.article_ids) > 0 AND ${inScope('m')}`;

/**
 * A handoff counts against the last reply before it that cited an article, and only if the bot's answers could be why.
 * A bad mark counts until the article is next changed.
 */
const USE = `
  WITH citing AS MATERIALIZED (
    SELECT id, conversation_id, article_ids, created_at,
      lead(created_at) OVER (PARTITION BY conversation_id ORDER BY id) AS next_at
    FROM messages m WHERE ${CITING}),
  handed AS (
    SELECT DISTINCT m.id FROM citing m JOIN handoffs h USING (conversation_id)
    WHERE h.created_at >= m.created_at AND h.created_at < coalesce(m.next_at, 'infinity')
      AND h.reason IN ('request', 'model', 'frustration', 'unanswered'))
  SELECT article AS id, count(*)::int AS replies, count(handed.id)::int AS handoffs,
    count(bad.message_id)::int AS "badMarks",
    (array_agg(bad.note ORDER BY bad.created_at DESC) FILTER (WHERE bad.note <> ''))[1] AS note
  FROM citing m LEFT JOIN handed USING (id) CROSS JOIN unnest(article_ids) article
    LEFT JOIN reply_marks bad ON bad.message_id = m.id AND NOT bad.good
      AND NOT EXISTS (SELECT FROM articles a WHERE a.id = article AND a.updated_at > bad.created_at)
  GROUP BY article`;

const FAIR_SINCE = `SELECT created_at AS at FROM messages m WHERE ${CITING} ORDER BY id DESC OFFSET ${FAIR_CHANCE - 1} LIMIT 1`;

export function selectLately(parts: Parts): Select {
  return selectWithin(parts, { start: new Date(Date.now() - HEALTH_DAYS * DAY), end: new Date(Date.now() + DAY) });
}

export async function readUse(parts: Parts): Promise<Map<string, Use>> {
  return new Map((await selectLately(parts)<Use>(USE)).map((use) => [use.id, use]));
}

/** Makes a test of whether an article is old enough, and the desk busy enough, to call it unused. */
export async function readFairChance(parts: Parts): Promise<(id: string) => boolean> {
  const [since] = await selectLately(parts)<{ at: Date }>(FAIR_SINCE);
  if (!since) return () => false;
  const where = { updatedAt: { gt: since.at } };
  const fresh = new Set(
    (await parts.database.prisma.article.findMany({ where, select: { id: true } })).map(({ id }) => id),
  );
  return (id) => !fresh.has(id);
}

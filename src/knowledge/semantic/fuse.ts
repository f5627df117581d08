import type { Article } from '../article.ts';
import type { Hit } from '../search/result.ts';

/** Small, so that the first of one ranking beats an article that is only middling in both. */
const RANK_OFFSET = 4;

/** Reciprocal rank fusion. It goes by rank alone, because each embedding model has its own scale of cosines. */
export function fuse(rankings: readonly Article[][]): Hit[] {
  const hits = new Map<string, Hit>();
  for (const ranking of rankings) {
    ranking.forEach((article, rank) => {
      const earlier = hits.get(article.id)?.score ?? 0;
      hits.set(article.id, { article, score: earlier + RANK_OFFSET / (RANK_OFFSET + rank) / rankings.length });
    });
  }
  return [...hits.values()].sort((a, b) => b.score - a.score);
}

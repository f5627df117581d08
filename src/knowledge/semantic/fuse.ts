import type { Article } from '../article.ts';
import type { Hit } from '../search/result.ts';

/** Small, so that the first of one ranking beats an article that is only middling in both. */
const RANK_OFFSET = 4;
/** A weaker match by words gets only part of a vote, or a few shared letters would outvote the meaning. */
const FULL_VOTE_SCORE = 0.3;

/** Reciprocal rank fusion. Meaning votes by rank alone, because each embedding model has its own scale of cosines. */
export function fuse(byWords: readonly Hit[], byMeaning: readonly Article[]): Hit[] {
  const hits = new Map<string, Hit>();

  function vote(article: Article, rank: number, strength: number): void {
    const score = (0.5 * strength * RANK_OFFSET) / (RANK_OFFSET + rank);
    hits.set(article.id, { article, score: score + (hits.get(article.id)?.score ?? 0) });
  }

  for (const [rank, { article, score }] of byWords.entries()) vote(article, rank, Math.min(1, score / FULL_VOTE_SCORE));
  for (const [rank, article] of byMeaning.entries()) vote(article, rank, 1);
  return [...hits.values()].sort((a, b) => b.score - a.score);
}

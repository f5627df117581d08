// biome-ignore-all lint/style/noNonNullAssertion: positions in these arrays are in range by construction.
import type { LexicalIndex } from '../search/indexes/lexical-index.ts';
import type { Candidate, Closeness } from '../search/verdict/ranking.ts';
import type { WordMatch } from '../search/verdict/word-match.ts';

const SHARE_WEIGHT = 0.4;
const PASSAGE_WEIGHT = 1.2;
/** Example questions teach search by words the business's own vocabulary, which a general model lacks. */
const wordWeight = (richness: number): number => 0.5 + 1.5 * richness;

/** Ranks the articles that were found by their words or by their meaning, best first. */
export function fuse(
  { layers, richness }: LexicalIndex,
  { scores, passageScores }: WordMatch,
  byWords: readonly number[],
  byMeaning: readonly Closeness[],
): Candidate[] {
  const most = 2 + SHARE_WEIGHT + PASSAGE_WEIGHT + wordWeight(richness);
  const closenesses = new Map(byWords.map((position): [number, Closeness | undefined] => [position, undefined]));
  for (const closeness of byMeaning) {
    // Embeddings catch up after a change, so they may still point at an article that has gone.
    const position = layers.positionOf(closeness.article.id);
    if (position !== undefined) closenesses.set(position, closeness);
  }

  const candidates = [...closenesses].map(([position, closeness]): Candidate => {
    const article = layers.entries[position]!;
    const words = PASSAGE_WEIGHT * passageScores[position]! + wordWeight(richness) * scores[position]!;
    const isCurrent = closeness?.article === article;
    const embedded = closeness ? closeness.question + closeness.answer + SHARE_WEIGHT * closeness.share : 0;
    // Until a new text is embedded, its words stand in for its meaning.
    const points = words + (isCurrent ? embedded : Math.max(embedded, 2 * Math.sqrt(Math.max(0, scores[position]!))));
    return {
      article,
      position,
      points,
      score: Math.min(1, points / most),
      closeness: isCurrent ? closeness : undefined,
    };
  });
  return candidates.filter(({ points }) => points > 0).sort((a, b) => b.points - a.points);
}

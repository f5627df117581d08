// biome-ignore-all lint/style/noNonNullAssertion: positions in these arrays are in range by construction.
import { waysOfAsking } from '../search/indexes/question-index.ts';
import { rebuildFromNearest } from '../search/maths/rebuild.ts';
import type { Closeness } from '../search/verdict/ranking.ts';
import type { Embedded } from './embedding-index.ts';
import type { Scale } from './scale.ts';
import { cosine, type Vector } from './vectors.ts';

const RIDGE = 0.1;

export function compareMeaning(query: Vector, candidates: readonly Embedded[], scale: Scale): Closeness[] {
  const vectors = candidates.flatMap((candidate) => candidate.vectors);
  const owners = candidates.flatMap((candidate, at) => candidate.vectors.map(() => at));
  const cosines = vectors.map((vector) => cosine(query, vector));
  const among = (rows: readonly number[]): number[][] =>
    rows.map((row, rank) => rows.slice(0, rank + 1).map((other) => cosine(vectors[row]!, vectors[other]!)));
  const shares = new Float32Array(candidates.length);
  for (const { text, part } of rebuildFromNearest(cosines, among, RIDGE * (1 - scale.floor))) {
    shares[owners[text]!]! += part;
  }

  let first = 0;
  return candidates.map(({ article, vectors: own }, at) => {
    const toQuestions = cosines.slice(first + 1, first + own.length);
    const nearest = toQuestions.indexOf(Math.max(...toQuestions));
    first += own.length;
    return {
      article,
      question: scale.likeness(query, own[nearest + 1]!),
      nearestQuestion: waysOfAsking(article)[nearest]!,
      answer: scale.likeness(query, own[0]!),
      share: shares[at]!,
    };
  });
}

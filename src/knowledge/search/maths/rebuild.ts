// biome-ignore-all lint/style/noNonNullAssertion: positions in these arrays are in range by construction.
import { positionsOfBest } from './best.ts';
import { solve } from './solve.ts';

const NEIGHBOURS = 40;

/**
 * The part that each of the nearest texts plays in rebuilding a query, by ridge regression. What they have in common
 * cancels out and what sets them apart decides, as in a trained classifier, but an edit leaves nothing to train.
 */
export function rebuildFromNearest(
  cosines: ArrayLike<number>,
  cosinesAmong: (texts: readonly number[]) => number[][],
  ridge: number,
): { text: number; part: number }[] {
  const neighbours = positionsOfBest(cosines, NEIGHBOURS);
  const matrix = cosinesAmong(neighbours);
  for (const [rank, row] of matrix.entries()) row[rank]! += ridge;
  const target = neighbours.map((text) => cosines[text]!);
  return solve(matrix, target).map((part, rank) => ({ text: neighbours[rank]!, part }));
}

// biome-ignore-all lint/style/noNonNullAssertion: positions in these arrays are in range by construction.

import type { Term } from '../../knowledge/search/indexes/terms.ts';
import type { TextVector } from '../../knowledge/search/maths/text-vector.ts';
import { inSlices } from '../../knowledge/search/slices.ts';
import type { Likeness } from '../../knowledge/semantic/likeness.ts';

/** The likeness of every pair, a row for each vector. Only pairs that share a term cost anything by words. */
export async function compareAll(vectors: readonly TextVector[], likeness: Likeness): Promise<Float32Array[]> {
  const holders = new Map<Term, { positions: number[]; weights: number[] }>();
  const rows: Float32Array[] = [];
  await inSlices(vectors.length, (position) => {
    const row = new Float32Array(vectors.length);
    for (const [term, weight] of vectors[position]!) {
      const earlier = holders.get(term) ?? { positions: [], weights: [] };
      const { positions, weights } = earlier;
      for (let at = 0; at < positions.length; at++) row[positions[at]!]! += weight * weights[at]!;
      positions.push(position);
      weights.push(weight);
      holders.set(term, earlier);
    }
    for (let other = 0; other < position; other++) {
      row[other] = likeness(position, other, row[other]!);
      rows[other]![position] = row[other]!;
    }
    rows.push(row);
  });
  return rows;
}

/**
 * Average-linkage clustering: groups merge while their members are, on average, at least `least` alike.
 * Following a chain of nearest neighbours takes quadratic time, where merging the best pair each time takes cubic.
 */
export async function linkByAverage(likenesses: readonly Float32Array[], least: number): Promise<number[][]> {
  const rows = likenesses.map((row) => row.slice());
  const members = rows.map((_, position) => [position]);
  const open = new Set(members.keys());
  const finished: number[][] = [];
  const chain: number[] = [];

  function merge(kept: number, gone: number): void {
    open.delete(gone);
    const share = members[kept]!.length / (members[kept]!.length + members[gone]!.length);
    const [row, goneRow] = [rows[kept]!, rows[gone]!];
    for (const other of open) {
      row[other] = share * row[other]! + (1 - share) * goneRow[other]!;
      rows[other]![kept] = row[other]!;
    }
    members[kept]!.push(...members[gone]!);
  }

  /** A tie goes to `previous`, so that the chain cannot run in a circle. */
  function nearestTo(group: number, previous: number | undefined): number | undefined {
    const row = rows[group]!;
    let nearest = previous;
    let best = previous === undefined ? least : row[previous]!;
    for (const other of open) {
      if (row[other]! <= best || other === group) continue;
      nearest = other;
      best = row[other]!;
    }
    return nearest;
  }

  // Each step lengthens the chain or takes a group away, and each group that goes takes at most two links with it.
  await inSlices(3 * rows.length, () => {
    if (open.size === 0) return;
    if (chain.length === 0) chain.push(open.values().next().value!);
    const [group, previous] = [chain.at(-1)!, chain.at(-2)];
    const nearest = nearestTo(group, previous);
    if (nearest === undefined) {
      finished.push(members[group]!);
      open.delete(group);
      chain.pop();
    } else if (nearest === previous) {
      merge(nearest, group);
      chain.length -= 2;
    } else {
      chain.push(nearest);
    }
  });
  return finished;
}

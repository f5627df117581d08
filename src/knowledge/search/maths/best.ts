// biome-ignore-all lint/style/noNonNullAssertion: positions in these arrays are in range by construction.
/** The positions of the highest positive scores, highest first. Of equal scores, the earlier wins. */
export function positionsOfBest(scores: ArrayLike<number>, limit: number): number[] {
  const best: number[] = [];
  let floor = 0;
  for (let position = 0; position < scores.length && limit > 0; position++) {
    const score = scores[position]!;
    if (!(score > floor)) continue;
    let place = best.length;
    while (place > 0 && scores[best[place - 1]!]! < score) place--;
    best.splice(place, 0, position);
    if (best.length > limit) best.pop();
    if (best.length === limit) floor = scores[best[limit - 1]!]!;
  }
  return best;
}

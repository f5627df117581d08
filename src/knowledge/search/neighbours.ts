// biome-ignore-all lint/style/noNonNullAssertion: positions in these arrays are in range by construction.
import { foldedWords } from '../../language/fold.ts';
import { positionsOfBest } from './best.ts';
import { passageTerms } from './terms.ts';
import { buildVectorSpace } from './vector-space.ts';

export interface Neighbour {
  position: number;
  similarity: number;
}

/** Which of some long texts are about the same things. A text is known by its position. */
export interface Neighbours {
  /** The most similar other texts, most similar first. */
  of(text: number): Neighbour[];
  similarity(a: number, b: number): number;
}

const SHORTLIST = 30;

export async function findNeighbours(texts: readonly string[]): Promise<Neighbours> {
  const space = await buildVectorSpace([...texts.keys()], (text) => passageTerms(foldedWords(texts[text]!)));
  return {
    of(text: number): Neighbour[] {
      const shortlist = positionsOfBest(space.overlapsWith(text), SHORTLIST);
      const cosines = space.cosinesBetween(text, shortlist);
      return positionsOfBest(cosines, SHORTLIST).map((at) => ({ position: shortlist[at]!, similarity: cosines[at]! }));
    },
    similarity: (a, b) => space.cosinesBetween(a, [b])[0]!,
  };
}

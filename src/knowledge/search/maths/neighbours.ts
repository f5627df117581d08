// biome-ignore-all lint/style/noNonNullAssertion: positions in these arrays are in range by construction.
import { foldedWords } from '../../../language/fold.ts';
import { passageTerms, withRepeats } from '../indexes/terms.ts';
import { positionsOfBest } from './best.ts';
import { buildVectorSpace } from './vector-space.ts';

export interface Neighbour {
  position: number;
  similarity: number;
}

/** Which of some long texts are about the same things. A text is known by its position. */
export interface Neighbours {
  /** The most similar other texts, most similar first. */
  of(text: number): Neighbour[];
  similarities(text: number, others: readonly number[]): number[];
}

const SHORTLIST = 30;
/** Links are left out, since articles on any subject link to the same site and would seem alike. */
const LINK = /https?:\/\/\S+/g;

export async function findNeighbours(texts: readonly string[]): Promise<Neighbours> {
  const space = await buildVectorSpace([...texts.keys()], (text) =>
    withRepeats(passageTerms(foldedWords(texts[text]!.replace(LINK, ' ')))),
  );
  return {
    of(text: number): Neighbour[] {
      const shortlist = positionsOfBest(space.overlapsWith(text), SHORTLIST);
      const cosines = space.cosinesBetween(text, shortlist);
      return positionsOfBest(cosines, SHORTLIST).map((at) => ({ position: shortlist[at]!, similarity: cosines[at]! }));
    },
    similarities: space.cosinesBetween,
  };
}

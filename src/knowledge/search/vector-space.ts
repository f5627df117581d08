// biome-ignore-all lint/style/noNonNullAssertion: positions in these arrays are in range by construction.
import { inSlices } from './slices.ts';
import { buildTermTable, itemsOf, type Lines } from './term-table.ts';
import type { Term } from './terms.ts';

/** Texts as sets of terms weighted by rarity, compared by cosine. A text is known by its position. */
export interface VectorSpace {
  /** The cosine of these terms with every text. A term that no text holds lowers them all. */
  cosinesWith(terms: readonly Term[]): Float32Array;
  /** The cosine of one text with each of some others. */
  cosinesBetween(text: number, others: readonly number[]): number[];
  /** The length of the sum of the unit vectors of the texts from `first` up to `end`. */
  lengthOfSum(first: number, end: number): number;
  /** A score for each text that shares one of this text's rarest terms: a quick way to shortlist its neighbours. */
  overlapsWith(text: number): Float32Array;
}

/** Below 1, because a word that is rare in a few dozen articles is often just rare by chance. */
const RARITY_POWER = 0.8;
/** A term held by this many groups, and by this share of them, is ignored: it says little, and is most of the work. */
const TOO_COMMON = { groups: 500, share: 0.25 };
/** How many texts `overlapsWith` visits before it leaves the commoner terms out. */
const OVERLAP_BUDGET = 20_000;

/** @param groups For each text, in rising order, the group that it belongs to. Rarity is counted in groups. */
export async function buildVectorSpace(
  groups: readonly number[],
  termsOf: (text: number) => Term[],
): Promise<VectorSpace> {
  const { ids, termsByText, textsByTerm } = await buildTermTable(groups.length, termsOf);
  const { starts, items } = textsByTerm;
  const groupCount = (groups.at(-1) ?? -1) + 1;
  const squaredWeight = (holders: number): number =>
    (1 + Math.log((groupCount + 1) / (holders + 1))) ** (2 * RARITY_POWER);

  const squaredWeights = new Float32Array(ids.size);
  await inSlices(ids.size, (id) => {
    let holders = 1;
    for (let at = starts[id]! + 1; at < starts[id + 1]!; at++) {
      if (groups[items[at]!] !== groups[items[at - 1]!]) holders++;
    }
    if (holders < Math.max(TOO_COMMON.groups, TOO_COMMON.share * groupCount))
      squaredWeights[id] = squaredWeight(holders);
  });

  const scales = new Float32Array(groups.length);
  await inSlices(groups.length, (text) => {
    scales[text] = 1 / Math.sqrt(sumOverTerms(squaredWeights, termsByText, text) || 1);
  });

  /** One dense vector, all zeros between calls. */
  const scratch = new Float32Array(ids.size);

  function addToHolders(sums: Float32Array, id: number): void {
    const amount = squaredWeights[id]!;
    if (amount === 0) return;
    for (let at = starts[id]!, end = starts[id + 1]!; at < end; at++) sums[items[at]!]! += amount;
  }

  function scaled(sums: Float32Array, scale: number): Float32Array {
    for (let text = 0; text < sums.length; text++) sums[text]! *= scales[text]! * scale;
    return sums;
  }

  return {
    cosinesWith(terms: readonly Term[]): Float32Array {
      const sums = new Float32Array(groups.length);
      let squaredLength = 0;
      for (const term of new Set(terms)) {
        const id = ids.get(term);
        squaredLength += id === undefined ? squaredWeight(0) : squaredWeights[id]!;
        if (id !== undefined) addToHolders(sums, id);
      }
      return scaled(sums, 1 / Math.sqrt(squaredLength || 1));
    },
    cosinesBetween(text: number, others: readonly number[]): number[] {
      const own = itemsOf(termsByText, text);
      for (const id of own) scratch[id] = squaredWeights[id]! * scales[text]!;
      const cosines = others.map((other) => sumOverTerms(scratch, termsByText, other) * scales[other]!);
      for (const id of own) scratch[id] = 0;
      return cosines;
    },
    lengthOfSum(first: number, end: number): number {
      for (let text = first; text < end; text++) {
        for (const id of itemsOf(termsByText, text)) scratch[id]! += scales[text]!;
      }
      let squaredLength = 0;
      for (const id of termsByText.items.subarray(termsByText.starts[first], termsByText.starts[end])) {
        squaredLength += scratch[id]! ** 2 * squaredWeights[id]!;
        scratch[id] = 0;
      }
      return Math.sqrt(squaredLength);
    },
    overlapsWith(text: number): Float32Array {
      const sums = new Float32Array(groups.length);
      const rarestFirst = itemsOf(termsByText, text).toSorted((a, b) => squaredWeights[b]! - squaredWeights[a]!);
      let visited = 0;
      for (const id of rarestFirst) {
        addToHolders(sums, id);
        visited += starts[id + 1]! - starts[id]!;
        if (visited > OVERLAP_BUDGET) break;
      }
      sums[text] = 0;
      return scaled(sums, scales[text]!);
    },
  };
}

function sumOverTerms(values: Float32Array, { starts, items }: Lines, text: number): number {
  let sum = 0;
  for (let at = starts[text]!, end = starts[text + 1]!; at < end; at++) sum += values[items[at]!]!;
  return sum;
}

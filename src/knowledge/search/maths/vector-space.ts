// biome-ignore-all lint/style/noNonNullAssertion: positions in these arrays are in range by construction.

import { buildTermTable, type Postings } from '../indexes/term-table.ts';
import type { Term } from '../indexes/terms.ts';
import { fillInSlices } from '../slices.ts';

/** Texts as sets of terms weighted by rarity, compared by cosine. A text is known by its position. */
export interface VectorSpace {
  postings: Postings;
  /** The ids of a text's terms. */
  idsOf(text: number): Uint32Array;
  /** By the term's id. */
  squaredWeights: Float32Array;
  /** What brings each text to unit length. */
  scales: Float32Array;
  /** The cosine of these terms with every text. A term that no text holds lowers them all. */
  cosinesWith(terms: readonly Term[]): Float32Array;
  /** The cosine of one text with each of some others. */
  cosinesBetween(text: number, others: readonly number[]): number[];
  /** The cosine of each text with those before it, and then with itself. */
  cosinesAmong(texts: readonly number[]): number[][];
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

/**
 * @param groups For each text, in rising order, the group that it belongs to. Rarity is counted in groups.
 * @param base The space of the first of these texts. Its terms keep their weights.
 */
export async function buildVectorSpace(
  groups: readonly number[],
  termsOf: (text: number) => Term[],
  base?: VectorSpace,
): Promise<VectorSpace> {
  const { postings, termsOf: ownIds } = await buildTermTable(groups.length, termsOf, base?.postings);
  const idsOf = (text: number): Uint32Array =>
    base && text < base.postings.textCount ? base.idsOf(text) : ownIds(text);
  const groupCount = (groups.at(-1) ?? -1) + 1;
  const squaredWeight = (holders: number): number =>
    (1 + Math.log((groupCount + 1) / (holders + 1))) ** (2 * RARITY_POWER);

  const squaredWeights = await fillInSlices(postings.termCount, base?.squaredWeights, (id) => {
    let holders = 0;
    for (const { texts } of postings.holdersOf(id)) {
      for (let at = 0; at < texts.length; at++)
        if (at === 0 || groups[texts[at]!] !== groups[texts[at - 1]!]) holders++;
    }
    return holders < Math.max(TOO_COMMON.groups, TOO_COMMON.share * groupCount) ? squaredWeight(holders) : 0;
  });
  const scales = await fillInSlices(
    groups.length,
    base?.scales,
    (text) => 1 / Math.sqrt(sumOver(squaredWeights, idsOf(text)) || 1),
  );

  /** One dense vector, all zeros between calls. */
  const scratch = new Float32Array(postings.termCount);

  /** Returns how many texts it visited. */
  function addToHolders(sums: Float32Array, id: number): number {
    const amount = squaredWeights[id]!;
    let visited = 0;
    for (const { texts } of amount === 0 ? [] : postings.holdersOf(id)) {
      for (let at = 0; at < texts.length; at++) sums[texts[at]!]! += amount;
      visited += texts.length;
    }
    return visited;
  }

  function scaled(sums: Float32Array, scale: number): Float32Array {
    for (let text = 0; text < sums.length; text++) sums[text]! *= scales[text]! * scale;
    return sums;
  }

  return {
    postings,
    idsOf,
    squaredWeights,
    scales,
    cosinesWith(terms: readonly Term[]): Float32Array {
      const sums = new Float32Array(groups.length);
      let squaredLength = 0;
      for (const term of new Set(terms)) {
        const id = postings.idOf(term);
        squaredLength += id === undefined ? squaredWeight(0) : squaredWeights[id]!;
        if (id !== undefined) addToHolders(sums, id);
      }
      return scaled(sums, 1 / Math.sqrt(squaredLength || 1));
    },
    cosinesBetween(text: number, others: readonly number[]): number[] {
      const own = idsOf(text);
      for (const id of own) scratch[id] = squaredWeights[id]! * scales[text]!;
      const cosines = others.map((other) => sumOver(scratch, idsOf(other)) * scales[other]!);
      for (const id of own) scratch[id] = 0;
      return cosines;
    },
    cosinesAmong(texts: readonly number[]): number[][] {
      const ids = texts.map(idsOf);
      // Each use of a term is chained to its use before, so the work is only that of the terms which texts share.
      const users = new Uint32Array(ids.reduce((sum, { length }) => sum + length, 1));
      const useBefore = new Uint32Array(users.length);
      let uses = 0;
      const rows = ids.map((own, rank) => {
        const sums = new Float64Array(rank + 1);
        for (let at = 0; at < own.length; at++) {
          const id = own[at]!;
          const weight = squaredWeights[id]!;
          if (weight === 0) continue;
          users[++uses] = rank;
          useBefore[uses] = scratch[id]!;
          scratch[id] = uses;
          for (let use = uses; use > 0; use = useBefore[use]!) sums[users[use]!]! += weight;
        }
        return texts.slice(0, rank + 1).map((other, at) => sums[at]! * scales[other]! * scales[texts[rank]!]!);
      });
      for (const own of ids) for (let at = 0; at < own.length; at++) scratch[own[at]!] = 0;
      return rows;
    },
    lengthOfSum(first: number, end: number): number {
      for (let text = first; text < end; text++) {
        for (const id of idsOf(text)) scratch[id]! += scales[text]!;
      }
      let squaredLength = 0;
      for (let text = first; text < end; text++) {
        for (const id of idsOf(text)) {
          squaredLength += scratch[id]! ** 2 * squaredWeights[id]!;
          scratch[id] = 0;
        }
      }
      return Math.sqrt(squaredLength);
    },
    overlapsWith(text: number): Float32Array {
      const sums = new Float32Array(groups.length);
      const rarestFirst = idsOf(text).toSorted((a, b) => squaredWeights[b]! - squaredWeights[a]!);
      let visited = 0;
      for (const id of rarestFirst) {
        visited += addToHolders(sums, id);
        if (visited > OVERLAP_BUDGET) break;
      }
      sums[text] = 0;
      return scaled(sums, scales[text]!);
    },
  };
}

function sumOver(values: Float32Array, ids: Uint32Array): number {
  let sum = 0;
  for (let at = 0; at < ids.length; at++) sum += values[ids[at]!]!;
  return sum;
}

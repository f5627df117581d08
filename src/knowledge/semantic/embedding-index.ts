// biome-ignore-all lint/style/noNonNullAssertion: positions in these arrays are in range by construction.
import { positionsOfBest } from '../search/best.ts';
import { inSlices } from '../search/slices.ts';

/** Finds the embeddings nearest to a query's. */
export interface EmbeddingIndex {
  /** Positions among the embeddings that it was built from, nearest first. */
  nearest(query: Int8Array, limit: number): number[];
}

/** How many embeddings pass the rough comparison and get an exact one. */
const SHORTLIST = 300;

/** One byte a dimension: a quarter of the memory, for an error in the third decimal of a cosine. */
export function quantise(vector: Float32Array): Int8Array {
  let largest = Number.MIN_VALUE;
  for (const value of vector) largest = Math.max(largest, Math.abs(value));
  return new Int8Array(vector.map((value) => Math.round((value / largest) * 127)));
}

/** Compares one bit a dimension with every embedding, which is 32 times less work, and then the best few exactly. */
export async function buildEmbeddingIndex(embeddings: readonly Int8Array[]): Promise<EmbeddingIndex> {
  const dimensions = embeddings[0]?.length ?? 0;
  const width = Math.ceil(dimensions / 32);
  const lengths = new Float32Array(embeddings.length);
  // Some models put all texts in one corner of their space, so a bit says which side of the mean a value is on.
  const mean = new Float32Array(dimensions);
  await inSlices(embeddings.length, (position) => {
    const embedding = embeddings[position]!;
    lengths[position] = lengthOf(embedding);
    const scale = 1 / (lengths[position]! * embeddings.length);
    for (let at = 0; at < embedding.length; at++) mean[at]! += embedding[at]! * scale;
  });

  function bitsOf(embedding: Int8Array, length: number): Int32Array {
    const bits = new Int32Array(width);
    for (let at = 0; at < dimensions; at++) bits[at >> 5]! |= Number(embedding[at]! > mean[at]! * length) << (at & 31);
    return bits;
  }

  const allBits = new Int32Array(embeddings.length * width);
  await inSlices(embeddings.length, (position) => {
    allBits.set(bitsOf(embeddings[position]!, lengths[position]!), position * width);
  });

  return {
    nearest(query: Int8Array, limit: number): number[] {
      if (query.length !== dimensions) return [];
      const bits = bitsOf(query, lengthOf(query));
      const agreement = new Int32Array(embeddings.length);
      for (let position = 0; position < embeddings.length; position++) {
        let differing = 0;
        for (let at = 0; at < width; at++) differing += countOnes(bits[at]! ^ allBits[position * width + at]!);
        agreement[position] = dimensions + 1 - differing;
      }
      const shortlist = positionsOfBest(agreement, Math.max(SHORTLIST, limit));
      const closeness = shortlist.map((position) => dot(query, embeddings[position]!) / lengths[position]!);
      return positionsOfBest(closeness, limit).map((rank) => shortlist[rank]!);
    },
  };
}

function dot(a: Int8Array, b: Int8Array): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += a[at]! * b[at]!;
  return sum;
}

function lengthOf(embedding: Int8Array): number {
  return Math.sqrt(dot(embedding, embedding)) || 1;
}

function countOnes(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

// biome-ignore-all lint/style/noNonNullAssertion: positions in these arrays are in range by construction.
import type { Article } from '../article.ts';
import { positionsOfBest } from '../search/maths/best.ts';
import { cosine, type Vector } from './vectors.ts';

export interface Embedded {
  article: Article;
  /** The answer's first, and then one for each way of asking. */
  vectors: Vector[];
}

/** How many vectors pass the rough comparison and get an exact one. */
const SHORTLIST = 300;

/**
 * Finds the articles nearest to a query. It compares one bit a dimension with every vector, which is 32 times less
 * work, and then the best few exactly.
 */
export class EmbeddingIndex {
  /**
   * A vector's bits say on which side of this point each of its values lies. Zero would not do, since some models give
   * all texts values of the same sign.
   */
  readonly #centre: Float32Array;
  readonly #width: number;
  /** An article's vectors are in consecutive rows. */
  readonly #firstRows = new Map<string, number>();
  #owners: (Embedded | undefined)[] = [];
  #bits = new Int32Array(0);
  #emptyRows = 0;

  constructor(centre: Float32Array) {
    this.#centre = centre;
    this.#width = Math.ceil(centre.length / 32);
  }

  get size(): number {
    return this.#firstRows.size;
  }

  ids(): string[] {
    return [...this.#firstRows.keys()];
  }

  get(id: string): Embedded | undefined {
    const row = this.#firstRows.get(id);
    return row === undefined ? undefined : this.#owners[row];
  }

  set(embedded: Embedded): void {
    this.delete(embedded.article.id);
    this.#firstRows.set(embedded.article.id, this.#owners.length);
    for (const vector of embedded.vectors) this.#append(embedded, this.#bitsOf(vector));
  }

  delete(id: string): void {
    const row = this.#firstRows.get(id);
    if (row === undefined) return;
    const { length } = this.#owners[row]!.vectors;
    this.#owners.fill(undefined, row, row + length);
    this.#firstRows.delete(id);
    this.#emptyRows += length;
    if (2 * this.#emptyRows > this.#owners.length) this.#compact();
  }

  /** By their nearest vector, nearest first. */
  nearest(query: Vector, limit: number): Embedded[] {
    const shortlist = positionsOfBest(this.#agreementWith(this.#bitsOf(query)), SHORTLIST);
    const closeness = shortlist.map((row) => {
      const { article, vectors } = this.#owners[row]!;
      return 1 + cosine(query, vectors[row - this.#firstRows.get(article.id)!]!);
    });
    return [...new Set(positionsOfBest(closeness, SHORTLIST).map((at) => this.#owners[shortlist[at]!]!))].slice(
      0,
      limit,
    );
  }

  #agreementWith(query: Int32Array): Int32Array {
    const [owners, bits, width] = [this.#owners, this.#bits, this.#width];
    const agreement = new Int32Array(owners.length);
    for (let row = 0; row < owners.length; row++) {
      if (owners[row] === undefined) continue;
      let differing = 0;
      for (let at = 0; at < width; at++) differing += countOnes(query[at]! ^ bits[row * width + at]!);
      agreement[row] = 32 * width + 1 - differing;
    }
    return agreement;
  }

  #bitsOf({ values, norm }: Vector): Int32Array {
    const bits = new Int32Array(this.#width);
    for (let at = 0; at < values.length; at++)
      bits[at >> 5]! |= Number(values[at]! > this.#centre[at]! * norm) << (at & 31);
    return bits;
  }

  #append(owner: Embedded, bits: Int32Array): void {
    const start = this.#owners.length * this.#width;
    if (start === this.#bits.length) {
      const full = this.#bits;
      this.#bits = new Int32Array(2 * start + this.#width);
      this.#bits.set(full);
    }
    this.#bits.set(bits, start);
    this.#owners.push(owner);
  }

  #compact(): void {
    const [owners, bits, width] = [this.#owners, this.#bits, this.#width];
    [this.#owners, this.#bits, this.#emptyRows] = [[], new Int32Array(0), 0];
    for (const [row, owner] of owners.entries()) {
      if (!owner) continue;
      if (owner !== owners[row - 1]) this.#firstRows.set(owner.article.id, this.#owners.length);
      this.#append(owner, bits.subarray(row * width, (row + 1) * width));
    }
  }
}

function countOnes(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

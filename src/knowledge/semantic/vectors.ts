// biome-ignore-all lint/style/noNonNullAssertion: positions in these arrays are in range by construction.

/** One byte a dimension: a quarter of the memory, for an error in the third decimal of a cosine. */
export interface Vector {
  values: Int8Array;
  norm: number;
}

export function quantise(floats: Float32Array): Int8Array {
  let largest = Number.MIN_VALUE;
  for (const value of floats) largest = Math.max(largest, Math.abs(value));
  return new Int8Array(floats.map((value) => Math.round((value / largest) * 127)));
}

export const vectorOf = (values: Int8Array): Vector => ({ values, norm: Math.sqrt(dot(values, values)) || 1 });

export const cosine = (a: Vector, b: Vector): number => dot(a.values, b.values) / (a.norm * b.norm);

/** The mean of the vectors at unit length. */
export function centreOf(vectors: readonly Vector[]): Float32Array {
  const centre = new Float32Array(vectors[0]?.values.length ?? 0);
  for (const { values, norm } of vectors) {
    for (let at = 0; at < centre.length; at++) centre[at]! += values[at]! / (norm * vectors.length);
  }
  return centre;
}

export const meanOf = (vectors: readonly Vector[]): Vector => vectorOf(quantise(centreOf(vectors)));

/** A search takes over a thousand of these, and four dimensions a step save a quarter of the time. */
function dot(a: Int8Array, b: Int8Array): number {
  let sum = 0;
  let at = 0;
  for (const end = a.length - 3; at < end; at += 4) {
    sum = (sum + a[at]! * b[at]! + a[at + 1]! * b[at + 1]! + a[at + 2]! * b[at + 2]! + a[at + 3]! * b[at + 3]!) | 0;
  }
  for (; at < a.length; at++) sum += a[at]! * b[at]!;
  return sum;
}

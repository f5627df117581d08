import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildEmbeddingIndex, quantise } from '../../../src/knowledge/semantic/embedding-index.ts';

const DIMENSIONS = 100;
const COUNT = 1000;
const noise = fc.sample(fc.noBias(fc.integer({ min: -100, max: 100 })), { seed: 1, numRuns: (COUNT + 1) * DIMENSIONS });
const vector = (n: number) => Float32Array.from(noise.slice(n * DIMENSIONS, (n + 1) * DIMENSIONS));

test.each([
  ['spread around the origin', 0],
  ['all in one corner', 150],
])('a noisy copy finds its original among embeddings %s', async (_name, offset) => {
  const embeddings = Array.from({ length: COUNT }, (_, n) => vector(n).map((value) => value + offset));
  const index = await buildEmbeddingIndex(embeddings.map(quantise));
  for (const position of [0, 500, 999]) {
    const query = embeddings[position].map((value, at) => value + 0.7 * vector(COUNT)[at]);
    expect(index.nearest(quantise(query), 3)[0]).toBe(position);
  }
});

test('a query of another size finds nothing', async () => {
  const index = await buildEmbeddingIndex([Int8Array.of(1, 2, 3)]);
  expect(index.nearest(Int8Array.of(1, 2), 3)).toEqual([]);
});

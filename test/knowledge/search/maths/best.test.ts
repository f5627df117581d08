import fc from 'fast-check';
import { expect, test } from 'vitest';
import { positionsOfBest } from '../../../../src/knowledge/search/maths/best.ts';

test('the best positions are those that a stable sort of the positive scores gives', () => {
  const property = fc.property(fc.array(fc.integer({ min: -2, max: 6 })), fc.nat(8), (scores, limit) => {
    const sorted = [...scores.keys()].filter((at) => scores[at] > 0).sort((a, b) => scores[b] - scores[a]);
    expect(positionsOfBest(scores, limit)).toEqual(sorted.slice(0, limit));
  });
  fc.assert(property, { seed: 1 });
});

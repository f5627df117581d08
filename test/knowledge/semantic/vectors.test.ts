import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cosine, vectorOf } from '../../../src/knowledge/semantic/vectors.ts';
import { SEEDED } from '../../support/seed.ts';

const byte = fc.integer({ min: -127, max: 127 });

test('a cosine counts every dimension, however many there are', () =>
  fc.assert(
    fc.property(fc.array(fc.tuple(byte, byte), { maxLength: 20, size: 'max' }), (pairs) => {
      const [a, b] = [0, 1].map((side) => pairs.map((pair) => pair[side]));
      const product = pairs.reduce((sum, [x, y]) => sum + x * y, 0);
      const expected = product / (Math.hypot(...a) * Math.hypot(...b) || 1);
      expect(cosine(vectorOf(Int8Array.from(a)), vectorOf(Int8Array.from(b)))).toBeCloseTo(expected, 9);
    }),
    SEEDED,
  ));

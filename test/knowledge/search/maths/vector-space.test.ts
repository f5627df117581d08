import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildVectorSpace } from '../../../../src/knowledge/search/maths/vector-space.ts';
import { SEEDED } from '../../../support/seed.ts';

const termsOfTexts = fc.array(fc.array(fc.nat(30), { maxLength: 20 }), { minLength: 1, maxLength: 12 });

test('the cosines among texts are those of each pair, and leave nothing behind for the next call', () =>
  fc.assert(
    fc.asyncProperty(termsOfTexts, async (terms) => {
      const space = await buildVectorSpace([...terms.keys()], (text) => terms[text]);
      const texts = [...terms.keys()].reverse();
      const pairs = texts.map((text, rank) => space.cosinesBetween(text, texts.slice(0, rank + 1)));
      const expected = pairs.map((row) => row.map((cosine) => expect.closeTo(cosine, 5)));
      expect(space.cosinesAmong(texts)).toEqual(expected);
      expect(space.cosinesAmong(texts)).toEqual(expected);
    }),
    SEEDED,
  ));

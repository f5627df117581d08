import { expect, test } from 'vitest';
import { cosine, createVectoriser } from '../../../../src/knowledge/search/maths/text-vector.ts';

const vectorOf = await createVectoriser(['where is my order', 'where is my refund', 'where is the shop']);
const likeness = (a: string, b: string) => cosine(vectorOf(a), vectorOf(b));

test('case, accents and punctuation make no difference', () => {
  expect(likeness('Where is the CAFÉ?', 'where is the cafe')).toBeCloseTo(1);
});

test('a shared topic counts for more than a shared frame', () => {
  expect(likeness('where is my refund', 'refunds please')).toBeGreaterThan(
    likeness('where is my refund', 'where is my order'),
  );
});

test('a text with no words is like nothing', () => {
  expect(likeness('?', '?')).toBe(0);
});

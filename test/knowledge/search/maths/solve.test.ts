import { expect, test } from 'vitest';
import { solve } from '../../../../src/knowledge/search/maths/solve.ts';

test('it solves a symmetric system from its lower triangle', () => {
  const triangle = [[4], [2, 5], [1, 3, 6]];
  expect(solve(triangle, [3, 1, 13])).toEqual([1, -2, 3].map((value) => expect.closeTo(value, 9)));
});

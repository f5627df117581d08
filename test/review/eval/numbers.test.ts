import { expect, test } from 'vitest';
import { includesWhole, numbersIn } from '../../../src/review/eval/numbers.ts';

test('a reply’s prices and times are proposed, but not its links or the counters of its list', () => {
  const reply = '1. Pay £14 or R$ 1.250,00 by 17:30.\n2. Add 9,50 €. See https://shop.example/p/77';
  expect(numbersIn(reply)).toEqual(['£14', 'R$ 1.250,00', '17:30', '9,50 €']);
});

test.each([
  ['It is £14.', '£14', true],
  ['It is £14.00, or less', '£14', true],
  ['It is £140.', '£14', false],
  ['It is £14.50.', '£14', false],
  ['It is £14,000.', '£14', false],
  ['Within 130 days', '30 days', false],
  ['We refund it', 'fund', true],
])('“%s” has “%s”: %s', (reply, sought, isFound) => {
  expect(includesWhole(reply, sought)).toBe(isFound);
});

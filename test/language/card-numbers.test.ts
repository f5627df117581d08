import fc from 'fast-check';
import { expect, test } from 'vitest';
import { maskCardNumbers, maskCardNumbersIn } from '../../src/language/card-numbers.ts';
import { SEEDED } from '../support/seed.ts';

function withCheckDigit(digits: string) {
  const values = [...digits].reverse().map((digit, place) => Number(digit) * (place % 2 ? 1 : 2));
  return digits + ((10 - ([...values.join('')].reduce((sum, digit) => sum + Number(digit), 0) % 10)) % 10);
}

test.each([
  ['4111111111111111', '••••••••••••1111'],
  ['Amex 3782 822463 10005.', 'Amex •••• •••••• •0005.'],
  ['3056-930902-5904', '••••-••••••-5904'],
  ['4222222222222', '•••••••••2222'],
  ['4111 1111 1111 1111 12/27 123', '•••• •••• •••• 1111 12/27 123'],
  ['4111 1111 1111 1111 1227 123', '•••• •••• •••• 1111 1227 123'],
  ['12/2027 4242 4242 4242 4242', '12/2027 •••• •••• •••• 4242'],
  ['4242 4242 4242 4242 5555 5555 5555 4444', '•••• •••• •••• 4242 •••• •••• •••• 4444'],
  ['+1 415 555 0100 4242424242424242', '+1 415 555 0100 ••••••••••••4242'],
  ['411111 1111111111', '•••••• ••••••1111'],
  ['VISA4111111111111111exp12/27', 'VISA••••••••••••1111exp12/27'],
  ['卡号4111111111111111。', '卡号••••••••••••1111。'],
  ['{"a":"12\\n4111111111111111"}', '{"a":"12\\n••••••••••••1111"}'],
])('the card in %j is masked', (text, masked) => expect(maskCardNumbers(text)).toBe(masked));

test.each([
  '4111 1111 1111 1112',
  withCheckDigit('123456789012345'),
  'order 403-1234567-1234567',
  'order #4111111111111111',
  'ORD-4111111111111111',
  '1Z999AA14111111111111111',
  '9400 4111 1111 1111 1111 12',
  'DE89 4111 1111 1111 1111 00',
  '52.4111111111111111',
  `+${withCheckDigit('491511234567')}`,
  withCheckDigit('491511234567'),
  `+${withCheckDigit('34123456789012')}`,
  `00 ${withCheckDigit('441234567890')}`,
  `+${withCheckDigit('3906123456789')}`,
])('%j is left alone', (text) => expect(maskCardNumbers(text)).toBe(text));

const card = fc
  .record({
    issuer: fc.constantFrom(['4', 16], ['53', 16], ['2223', 16], ['37', 15], ['6011', 16], ['62', 16], ['3530', 16]),
    rest: fc.stringMatching(/^\d{15}$/),
    gap: fc.constantFrom('', ' ', '-', '.', '\u00a0', '\u202f', ' - ', '–'),
    zero: fc.constantFrom(0x30, 0x660, 0x6f0, 0x966, 0xff10, 0x1d7d8),
  })
  .map(({ issuer: [prefix, length], rest, gap, zero }) => {
    const digits = withCheckDigit((prefix + rest).slice(0, length - 1));
    const write = (text: string) =>
      text.replace(/.{4}(?=.)/g, `$&${gap}`).replace(/\d/g, (digit) => String.fromCodePoint(zero + Number(digit)));
    return { typed: write(digits), masked: write(digits.slice(-4).padStart(length, '•')) };
  });

test('any cards, in any script and spacing, keep only their last four digits and all the text around them', () => {
  const after = fc.constantFrom(' and ', '\n', ', ', ' 12/27, ', ' 123; ', ' cvv 999 ');
  fc.assert(
    fc.property(fc.array(fc.tuple(card, after), { minLength: 1, maxLength: 3 }), (cards) => {
      const text = (form: 'typed' | 'masked') => `Pay: ${cards.map(([each, tail]) => each[form] + tail).join('')}`;
      expect(maskCardNumbers(text('typed'))).toBe(text('masked'));
      expect(maskCardNumbers(text('masked'))).toBe(text('masked'));
    }),
    SEEDED,
  );
});

test('no international phone number is masked, though it passes the Luhn check', () => {
  fc.assert(
    fc.property(fc.stringMatching(/^[1-9]\d{11,13}$/), fc.constantFrom('', ' ', '-'), (digits, gap) => {
      const text = `call +${withCheckDigit(digits).replace(/.{4}(?=.)/g, `$&${gap}`)}`;
      expect(maskCardNumbers(text)).toBe(text);
    }),
    SEEDED,
  );
});

test('a very long row of digits is read to its end', () => {
  const row = '1 '.repeat(30_000);
  expect(maskCardNumbers(`${row}4111111111111111`)).toBe(`${row}••••••••••••1111`);
});

test('in JSON, a card that is a number is masked too', () => {
  expect(maskCardNumbersIn({ cards: [4111111111111111], total: 12 })).toEqual({
    cards: ['••••••••••••1111'],
    total: 12,
  });
});

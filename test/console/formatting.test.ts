import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Block, parseFormatting, plainText, type Span } from '../../src/console/chat/formatting.ts';

const spansOf = (text: string) => parseFormatting(text).flatMap((block) => ('spans' in block ? block.spans : []));

function linksIn(node: Span | Block): string[] {
  if (typeof node === 'string') return [];
  if ('spans' in node) return node.spans.flatMap(linksIn);
  return node.type === 'link' ? [node.text] : [];
}

test('marks nest, and work in any script', () => {
  expect(spansOf('a *b _c_* ~مرحبا~ `*d*`')).toEqual([
    'a ',
    { type: 'bold', spans: ['b ', { type: 'italic', spans: ['c'] }] },
    ' ',
    { type: 'strike', spans: ['مرحبا'] },
    ' ',
    { type: 'code', text: '*d*' },
  ]);
});

test.each(['2*3*4', 'snake_case_name', 'a * b * c', '*open', '****', '<b>hi</b>', 'https://'])(
  '%s stays as it is',
  (text) => {
    expect(spansOf(text)).toEqual([text]);
  },
);

test('lists, quotes and monospace are blocks of their own', () => {
  expect(parseFormatting('- one\r\n2. two\n> three\n```\n*four*\n```\nfive')).toEqual([
    { type: 'item', marker: '•', spans: ['one'] },
    { type: 'item', marker: '2.', spans: ['two'] },
    { type: 'quote', spans: ['three'] },
    { type: 'monospace', text: '*four*' },
    { type: 'line', spans: ['five'] },
  ]);
});

test.each([
  ['See https://example.com/a_b_c.', 'https://example.com/a_b_c'],
  ['(https://example.com/a)', 'https://example.com/a'],
  ['https://example.com/a_(b)', 'https://example.com/a_(b)'],
  ['*https://example.com*', 'https://example.com'],
])('the link in %s leaves out what surrounds it', (text, link) => {
  expect(parseFormatting(text).flatMap(linksIn)).toEqual([link]);
});

test('only http and https become links, and no letter is lost', () => {
  const piece = fc.constantFrom(
    ...'* _ ~ ` ``` ( ) . a é javascript: data: http:// https://x.y //'.split(' '),
    ' ',
    '\n',
  );
  const letters = (text: string) => text.replace(/\P{L}/gu, '');
  fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 30, size: 'max' }), (text) => {
      for (const link of parseFormatting(text).flatMap(linksIn)) expect(new URL(link).protocol).toMatch(/^https?:$/);
      expect(letters(plainText(text))).toBe(letters(text));
    }),
    { seed: 5, numRuns: 500 },
  );
});

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fold, foldedWords } from '../../src/language/fold.ts';

it.each([
  ['  ¿Dónde ESTÁ?? 😀 mi\tpedido ', 'donde esta mi pedido'],
  ['Straße, cœur', 'strasse coeur'],
  ['ＡＢＣ１２ ﬁn 𝐇𝐢', 'abc12 fin hi'],
  ["don’t don't", 'don t don t'],
  ['hu\u00adman\0ok❤️', 'human ok'],
  ['أُرِيدُ مساعـــدة إلى ٣', 'اريد مساعده الي 3'],
  ['मुझे ज़रूरत है।', 'मुझे जरूरत है'],
  ['한국어 です', '한국어 です'],
])('folds %j to %j', (text, folded) => {
  expect(fold(text)).toBe(folded);
});

it('leaves folded text as it is', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (text) => {
      expect(fold(fold(text))).toBe(fold(text));
    }),
    { seed: 1, numRuns: 500 },
  );
});

it('counts each character of an unspaced script as a word', () => {
  expect(foldedWords('我的iPhone 15，好')).toEqual(['我', '的', 'iphone', '15', '好']);
  expect(foldedWords('?!')).toEqual([]);
});

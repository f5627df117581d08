import { describe, expect, it } from 'vitest';
import { readNumbered, readPlace } from '../../src/language/picks.ts';

describe('readNumbered', () => {
  it.each([
    '2',
    '#2.',
    '2️⃣',
    'Option 2',
    'the number 2',
    'the 2nd',
    'la opción 2',
    'nº 2',
    'a 2ª',
    'opção 2',
    'le numéro 2',
    'die Nr. 2',
    'opzione 2',
    'pilihan nomor 2',
    'رقم ٢',
    '选2',
    '第2个',
    '2号',
  ])('reads "%s" as the number alone', (message) => {
    expect(readNumbered(message)).toEqual({ number: 2, rest: undefined });
  });

  it('reads ten', () => {
    expect(['10', 'la 10', '第10个', '🔟'].map((message) => readNumbered(message)?.number)).toEqual([10, 10, 10, 10]);
  });

  it('gives the words after the number, folded', () => {
    expect(readNumbered('La 3, ¡POR FAVOR!')).toEqual({ number: 3, rest: 'por favor' });
    expect(readNumbered('1st one')).toEqual({ number: 1, rest: 'one' });
    expect(readNumbered('2 apples')).toEqual({ number: 2, rest: 'apples' });
  });

  it.each(['', 'option', '12', '100', '2the', '2kg', 'order 2', 'I need 2', 'the option number 2'])(
    'finds none in "%s"',
    (message) => {
      expect(readNumbered(message)).toBeUndefined();
    },
  );
});

it('reads a place up to the tenth', () => {
  const texts = ['the fifth one', 'el sexto', 'la septième', 'die achte', '第九个', 'yang kesepuluh'];
  expect(texts.map(readPlace)).toEqual([4, 5, 6, 7, 8, 9]);
});

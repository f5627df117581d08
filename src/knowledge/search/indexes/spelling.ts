import { isFunctionWord } from '../function-words.ts';

/** A short word is one typo away from many real words, so fewer kinds of typo are corrected in it. */
const SHORTEST = { swapped: 4, addedOrDropped: 5, replaced: 6 };
const LONGEST = 24;

const ALPHABETS = [
  'abcdefghijklmnopqrstuvwxyz',
  'абвгдежзиклмнопрстуфхцчшщъыьэюяіє',
  'αβγδεζηθικλμνξοπρστυφχψω',
  'ابتثجحخدذرزسشصضطظعغفقكلمنهوي',
];

/** The spellings that one slip of the finger could have turned into this word. The first letter is seldom wrong. */
function* slipsAway(word: string): Generator<string> {
  const alphabet = ALPHABETS.find((letters) => letters.includes(word.charAt(0))) ?? '';
  for (let at = 1; at <= word.length; at++) {
    const [head, tail] = [word.slice(0, at), word.slice(at)];
    yield head + tail.charAt(1) + tail.charAt(0) + tail.slice(2);
    if (word.length < SHORTEST.addedOrDropped) continue;
    yield head + tail.slice(1);
    for (const letter of alphabet) {
      yield head + letter + tail;
      if (word.length >= SHORTEST.replaced) yield head + letter + tail.slice(1);
    }
  }
}

/** The word itself if the articles use it, else the commonest of their words that is one slip away. */
export function respell(word: string, frequency: (word: string) => number): string {
  if (word.length < SHORTEST.swapped || word.length > LONGEST || /\d/.test(word)) return word;
  if (isFunctionWord(word) || frequency(word) > 0) return word;
  let best = word;
  let highest = 0;
  for (const candidate of slipsAway(word)) {
    const count = frequency(candidate);
    if (count > highest) [best, highest] = [candidate, count];
  }
  return best;
}

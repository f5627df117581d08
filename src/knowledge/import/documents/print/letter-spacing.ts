import type { Drawn } from './pieces.ts';

const SPACED = /^\S(?: \S)+$/u;
/** Fewer single letters in a row may be sizes or initials. */
const FEWEST_LETTERS = 4;

const isSpacedWord = ({ str }: Drawn): boolean =>
  SPACED.test(str.trim()) && (str.match(/\p{L}/gu)?.length ?? 0) >= FEWEST_LETTERS;

/** In font sizes. Single letters further apart than this are a table's cells. */
const WIDEST_SPACING = 1;

function goesOnWith(word: Drawn, letter: Drawn): boolean {
  const [, , , size = 0, left = 0, y] = word.transform;
  const gap = (letter.transform[4] ?? 0) - left - word.width;
  const isLevel = word.fontName === letter.fontName && y === letter.transform[5];
  const areCapitals = /^\p{Lu}(?: \p{Lu})*$/u.test(word.str) && /^\p{Lu}$/u.test(letter.str);
  return isLevel && areCapitals && gap > size / 2 && gap < size * WIDEST_SPACING;
}

/** The most widely spaced capitals come one by one. This gives them as the others come, with a space after each. */
export function gatherLetters(drawn: Drawn[]): Drawn[] {
  const gathered: Drawn[] = [];
  for (const item of drawn.filter(({ str }) => str.trim())) {
    const word = gathered.at(-1);
    if (word && goesOnWith(word, item)) {
      word.str += ` ${item.str}`;
      word.width = (item.transform[4] ?? 0) + item.width - (word.transform[4] ?? 0);
    } else gathered.push({ ...item });
  }
  return gathered;
}

export const hasSpacedWords = (drawn: Drawn[]): boolean => drawn.some(isSpacedWord);

/**
 * pdf.js takes the room between the letters of a wide heading for spaces, and gives "L A C A R T A".
 * `typed` is the page's characters as the file has them, which shows where the real spaces are.
 */
export function closeUpLetters(drawn: Drawn[], typed: string): Drawn[] {
  const fonts = new Set(drawn.filter(isSpacedWord).map(({ fontName }) => fontName));
  return drawn.map((item) => {
    if (!fonts.has(item.fontName) || !SPACED.test(item.str.trim())) return item;
    const letters = item.str.trim().split(' ');
    const pattern = letters.map((letter) => letter.replace(/[\\^$.*+?()[\]{}|]/, '\\$&')).join(' *');
    const found = new RegExp(pattern).exec(typed)?.[0] ?? item.str;
    if (found.split(/ +/).length < letters.length) return { ...item, str: found };
    // Its author typed a space after each letter, and more between words. Weekdays' initials make no word.
    const isWord = isSpacedWord(item) && /[aeiouаеиоу]/i.test(found.normalize('NFD'));
    return isWord ? { ...item, str: found.replace(/ ( *)/g, '$1') } : item;
  });
}

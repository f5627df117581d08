import { foldedWords } from '../../../language/fold.ts';
import type { Draft, Reading } from '../reading.ts';
import { isQuestion, oneLine } from '../tidy.ts';
import { type Doubt, doubtOf } from './doubt.ts';
import { findJumbles, findLonePrices, findUndecoded, hasJumbledTitle, ownTitleOf } from './signs.ts';

interface Page {
  texts: string[];
  isPicture: boolean;
}

/** A font with no map to Unicode gives the numbers of its glyphs, of which the lowest are control characters. */
const GLYPH_NUMBER = /[^\P{Cc}\s]/gu;
/** One or two are a bullet or a ligature. */
const FEWEST_GLYPH_NUMBERS = 3;

/** Makes a function that says on which page an article stands, by the pairs of words that they share. */
function pageFinder(pages: string[][]): (draft: Draft) => number {
  const pairsIn = (words: string): string[] => foldedWords(words).map((word, at, all) => `${word} ${all[at + 1]}`);
  const pagesByPair = new Map<string, number[]>();
  for (const [at, lines] of pages.entries()) {
    for (const pair of new Set(pairsIn(lines.join(' '))))
      pagesByPair.get(pair)?.push(at) ?? pagesByPair.set(pair, [at]);
  }
  return ({ title, body }) => {
    const shared = pages.map(() => 0);
    for (const pair of pairsIn(`${title} ${body}`)) {
      for (const at of pagesByPair.get(pair) ?? []) shared[at] = (shared[at] ?? 0) + 1;
    }
    return shared.indexOf(Math.max(...shared)) + 1;
  };
}

function findGlyphNumbers(drawn: string[]): Doubt[] {
  const garbled = drawn.filter((words) => words.length > 1 && words.search(GLYPH_NUMBER) >= 0);
  if ((garbled.join('').match(GLYPH_NUMBER)?.length ?? 0) < FEWEST_GLYPH_NUMBERS) return [];
  return [doubtOf('undecoded', oneLine(garbled.join(' ').replace(GLYPH_NUMBER, '\ufffd')))];
}

/** Adds the doubts that a PDF's articles deserve, each with its page. */
export function doubtPrinted({ drafts, notes }: Reading, pages: Page[]): Reading {
  const pageOf = pageFinder(pages.map(({ texts }) => texts));
  const placed = drafts.map((draft) => ({ draft, page: pageOf(draft) }));
  const ofPages = pages.map(({ texts, isPicture }) => (isPicture ? [doubtOf('scan')] : findGlyphNumbers(texts)));
  const lonePrices = findLonePrices(drafts);
  // Where headings were mistaken, the text around them was cut in the wrong places too.
  const miscut = new Set(
    placed.filter(({ draft }) => lonePrices.has(draft) || hasJumbledTitle(draft)).map(({ page }) => page),
  );

  const doubted = placed.map(({ draft, page }): Draft => {
    const doubts = [
      ...[...(ofPages[page - 1] ?? []), ...findUndecoded(draft)].slice(0, 1),
      ...(lonePrices.has(draft) ? [doubtOf('nameless', ownTitleOf(draft))] : findJumbles(draft)),
    ];
    if (doubts.length === 0 && miscut.has(page) && !isQuestion(draft.title)) doubts.push(doubtOf('beside'));
    return doubts.length > 0 ? { ...draft, doubts: doubts.map((doubt) => ({ ...doubt, page })) } : draft;
  });
  const withArticles = new Set(placed.map(({ page }) => page));
  const doubts = ofPages.flatMap((own, at) =>
    withArticles.has(at + 1) ? [] : own.map((doubt) => ({ ...doubt, page: at + 1 })),
  );
  return { drafts: doubted, notes, doubts };
}

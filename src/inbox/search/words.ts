// Words are cut and folded here rather than by PostgreSQL, whose parser depends on the server's locale
// and cannot part words in scripts without spaces.
import { fold } from '../../language/fold.ts';

const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`;
const RUN = new RegExp(String.raw`[${UNSPACED}]+|\d+|[^ \d${UNSPACED}]+`, 'gu');
const IS_UNSPACED = new RegExp(`^[${UNSPACED}]`, 'u');
/** Arabic writes "the", and a preposition before it, as part of the word. */
const ARABIC_ARTICLE = /^(?:[وفبك]?ال|لل)(?=...)/;
/** Folding drops these, but "20%" is not "£20". */
const UNITS = /[%\p{Sc}]/gu;
const LONGEST_WORD = 40;
/** Anything shorter matches only a whole word. */
const SHORTEST_PART = 3;
const MOST_QUERY_WORDS = 24;

const runsOf = (text: string): string[] => [...(fold(text).match(RUN) ?? []), ...(text.match(UNITS) ?? [])];
const clip = (word: string): string => (word.length > LONGEST_WORD ? [...word].slice(0, LONGEST_WORD).join('') : word);

function pairsOf(run: string): string[] {
  const characters = [...run];
  return characters.slice(1).map((character, index) => characters[index] + character);
}

/** A search matches the start of a word, so holding a number's endings makes any part of it findable. */
function endingsOf(number: string): string[] {
  return Array.from({ length: Math.max(1, number.length - SHORTEST_PART + 1) }, (_, start) => number.slice(start));
}

function indexedForms(run: string): string[] {
  if (IS_UNSPACED.test(run)) return [...run, ...pairsOf(run)];
  const word = clip(run);
  return /^\d/.test(word) ? endingsOf(word) : [word, word.replace(ARABIC_ARTICLE, '')];
}

function queriedForms(run: string): string[] {
  if (IS_UNSPACED.test(run)) return [...run].length > 1 ? pairsOf(run) : [run];
  const word = clip(run).replace(ARABIC_ARTICLE, '');
  return [word.length >= SHORTEST_PART ? `${word}:*` : word];
}

/** A `tsvector`. It holds only letters, marks, digits and units, so nothing needs quoting. */
export const toSearchVector = (text: string): string => [...new Set(runsOf(text).flatMap(indexedForms))].join(' ');

/** A `tsquery` for messages that hold all of the words. Empty when the text has none. */
export const toSearchQuery = (text: string): string =>
  [...new Set(runsOf(text).flatMap(queriedForms))].slice(0, MOST_QUERY_WORDS).join(' & ');

const WRITTEN_WORD = new RegExp(String.raw`[${UNSPACED}%\p{Sc}]|(?:(?![${UNSPACED}])[\p{L}\p{N}\p{M}])+`, 'gu');

/** Where the words of a search stand in a text, as it was written. */
export function findWords(text: string, search: string): { start: number; end: number }[] {
  const sought = runsOf(search).flatMap((run) => (IS_UNSPACED.test(run) ? [...run] : queriedForms(run)));
  const isSought = (form: string): boolean =>
    sought.some((word) => (word.endsWith(':*') ? form.startsWith(word.slice(0, -2)) : form === word));
  return [...text.matchAll(WRITTEN_WORD)]
    .filter(([word]) => runsOf(word).flatMap(indexedForms).some(isSought))
    .map(({ 0: word, index }) => ({ start: index, end: index + word.length }));
}

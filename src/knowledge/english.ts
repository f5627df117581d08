import { detectLanguage } from '../language/detect.ts';
import { foldedWords } from '../language/fold.ts';
import { PACKS } from '../language/packs.ts';
import type { Article } from './article.ts';

const COMMON_WORDS = new Set(foldedWords(PACKS.en.words.common));
const SAMPLED_ARTICLES = 100;
const TELLING_LENGTH = 300;
const MOST_FOREIGN_SHARE = 0.1;
/**
 * In English prose, two words in five are among the commonest English words. In a language that the desk does not know,
 * such as Dutch or Polish, only one in ten is.
 */
const LEAST_COMMON_SHARE = 0.15;
const FEWEST_TELLING_WORDS = 30;

/** Whether a text shows that it is in a language other than English. */
export function isForeign(text: string): boolean {
  const opening = text.slice(0, TELLING_LENGTH);
  const count = (letters: RegExp): number => opening.match(letters)?.length ?? 0;
  return 2 * count(/\p{sc=Latin}/gu) < count(/\p{L}/gu) || (detectLanguage(opening) ?? 'en') !== 'en';
}

/** Whether a model that knows only English would do for these articles. */
export function areEnglish(articles: readonly Article[]): boolean {
  const count = Math.min(articles.length, SAMPLED_ARTICLES);
  const texts = Array.from({ length: count }, (_, at) => articles[Math.floor((at * articles.length) / count)])
    .flatMap((article) => article ?? [])
    .map(({ title, questions, body }) => [title, ...questions.slice(0, 3), body].join('\n').slice(0, TELLING_LENGTH));
  if (texts.filter(isForeign).length > MOST_FOREIGN_SHARE * count) return false;
  const words = texts.flatMap(foldedWords);
  const common = words.filter((word) => COMMON_WORDS.has(word));
  return words.length < FEWEST_TELLING_WORDS || common.length >= LEAST_COMMON_SHARE * words.length;
}

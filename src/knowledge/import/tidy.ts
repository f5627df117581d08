import { stripVTControlCharacters } from 'node:util';
import type { Article } from '../article.ts';

/** Control characters (PostgreSQL cannot store NUL), soft hyphens, zero-width spaces and stray byte-order marks. */
const INVISIBLE = /[^\P{Cc}\n\t]|[\u00ad\u200b\u2060\ufeff]/gu;
const LONE_SURROGATE = /\p{Cs}/gu;

/** One spelling for text that looks the same, whichever program saved it. */
export function tidy(text: string): string {
  return stripVTControlCharacters(text)
    .replace(/\r+\n|[\r\v\f\u0085\u2028\u2029]/g, '\n')
    .replace(INVISIBLE, '')
    .replace(LONE_SURROGATE, '\ufffd')
    .replace(/[\u00a0\u202f]/g, ' ')
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .normalize('NFC')
    .trim();
}

export const oneLine = (text: string): string => tidy(text).replace(/\s+/g, ' ');

const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/gu;

/** In a script that has no spaces, two characters count as a word. */
export function countWords(text: string): number {
  return (text.match(/\S+/g)?.length ?? 0) + Math.floor((text.match(UNSPACED)?.length ?? 0) / 2);
}

/** Ends in a question mark (Latin, full-width, Arabic or Greek), perhaps with a quote or an emoji after it. */
export const isQuestion = (text: string): boolean => /([?？؟]|\p{sc=Greek};)[^\p{L}\p{N}]{0,6}$/u.test(text);

/** Every article passes here on its way to the database, which is why an export imports again unchanged. */
export function tidyArticle<Text extends Omit<Article, 'id'>>(article: Text): Text {
  const questions = [...new Set(article.questions.map(oneLine))].filter(Boolean);
  return { ...article, title: oneLine(article.title), body: tidy(article.body), questions };
}

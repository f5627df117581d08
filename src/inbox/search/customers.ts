// Searches customers' names. There are far fewer names than messages, so they are matched in their table and need no
// index of words.

import { withoutAccents } from '../../platform/database/accents.ts';

const MOST_WORDS = 8;

/** Both cases are spelled out, since the database's locale may know the cases of no letters but ASCII's. */
const inEitherCase = (word: string): string =>
  [...word].map((letter) => `[${letter}${letter.toLowerCase()}${letter.toUpperCase()}]`).join('');

/** A regular expression for each typed word. Other scripts than Latin may have no spaces, so match anywhere. */
export function wordPatterns(typed: string): string[] {
  const words = withoutAccents(typed).match(/[\p{L}\p{N}\p{M}]+/gu) ?? [];
  return words.slice(0, MOST_WORDS).map((word) => (/^\w/.test(word) ? String.raw`\m` : '') + inEitherCase(word));
}

/** The digits of something typed as a phone number, without the zeros that only dialling needs. */
export function digitsOf(text: string): string | undefined {
  const digits = /^(whatsapp:)?[+\d\s().-]+$/i.test(text) ? text.replace(/\D/g, '').replace(/^0+(?=\d{6})/, '') : '';
  return digits.length >= 3 ? digits : undefined;
}

/** SQL for an alias that is `$2`, or a phone number that holds the digits `$3`. */
export const IS_THEIR_NUMBER = "key = $2 OR NOT hidden AND key LIKE '%' || $3 || '%'";

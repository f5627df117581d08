import { stripVTControlCharacters } from 'node:util';
import { UserError } from '../../platform/errors.ts';
import { text } from '../../platform/texts/text.ts';
import { ARTICLE_LIMITS, isUploadId, type Text } from '../article.ts';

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

export const LONGEST_URL = 2000;

/** An article's `file` as it is stored. Undefined for what is neither an upload's id nor a web address. */
export function tidyFile(given: string): string | undefined {
  const file = oneLine(given);
  if (isUploadId(file)) return file;
  if (!/^https?:\/\//i.test(file) || !URL.canParse(file)) return undefined;
  const { href, username, password } = new URL(file);
  return username || password || href.length > LONGEST_URL ? undefined : href;
}

const tidyList = (items: string[]): string[] => [...new Set(items.map(oneLine))].filter(Boolean);

function refuseUnfit({ title, ask = [], handTo, file }: Text): void {
  const { asked, askedLength, topicLength } = ARTICLE_LIMITS;
  if (ask.length > asked || ask.some(({ length }) => length > askedLength)) {
    throw new UserError(
      text('“{title}” may ask at most {asked} questions, of {askedLength} characters each.', {
        title,
        asked,
        askedLength,
      }),
    );
  }
  if (handTo && handTo.length > topicLength)
    throw new UserError(text('The topic of “{title}” is over {topicLength} characters long.', { title, topicLength }));
  if (file && !tidyFile(file))
    throw new UserError(
      text('The file of “{title}” must be an upload, or an http or https address with no password.', { title }),
    );
}

/**
 * Every article passes here on its way to the database, which is why an export imports again unchanged.
 * A field that is absent stays absent, since only one that is given empty clears what an article had.
 */
export function tidyArticle<Given extends Text>(article: Given): Given {
  const { title, body, questions, ask, handTo, file } = article;
  const tidied = { ...article, title: oneLine(title), body: tidy(body), questions: tidyList(questions) };
  if (ask) tidied.ask = tidyList(ask);
  if (typeof handTo === 'string') tidied.handTo = oneLine(handTo) || null;
  if (typeof file === 'string') tidied.file = tidyFile(file) ?? (oneLine(file) || null);
  refuseUnfit(tidied);
  return tidied;
}

import type { Reading } from '../reading.ts';
import { countWords, isQuestion, tidy } from '../tidy.ts';
import { readMarkdown } from './markdown.ts';

/** Plain text is read as Markdown, once its headings are marked and its indents cannot be taken for code. */
export function readText(file: string, title: string): Reading {
  const paragraphs = tidy(file)
    .replace(/^[ \t]+/gm, '')
    .split('\n\n');
  const marked = paragraphs.map((paragraph, index) => {
    const [first = '', ...rest] = paragraph.split('\n');
    const next = rest[0] ?? paragraphs[index + 1] ?? '';
    const isAnswer = isQuestion(paragraphs[index - 1] ?? '');
    const isInList = index > 0 && isLabel(next);
    if (!isLabel(first) || isAnswer || isInList || !opens(first, next, rest.length === 0)) return paragraph;
    return [`${index === 0 ? '#' : '##'} ${first}`, ...rest].join('\n');
  });
  return readMarkdown(marked.join('\n\n'), title);
}

/** A few words that are no sentence, address or lettered item. */
function isLabel(line: string): boolean {
  const isPhrase = /^(\d+(\.\d+)*\.? )?[\p{Lu}\p{Lo}][^:：@\n]*[\p{L}\p{M})]$/u.test(line);
  return isPhrase && countWords(line) <= 8 && !/^\p{L}\d*[.)] /u.test(line);
}

/** A label heads what follows when it stands alone, is in capitals, or is over a line of prose. */
function opens(label: string, next: string, standsAlone: boolean): boolean {
  if (/^[=-]*$/.test(next)) return false;
  const inCapitals = /\p{Lu}{3}/u.test(label) && label === label.toUpperCase();
  return standsAlone || inCapitals || (/^\p{Lu}/u.test(next) && next.length > label.length * 2 && !/\d/.test(label));
}

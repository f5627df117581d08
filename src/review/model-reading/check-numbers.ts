import { type Doubt, doubtOf } from '../../knowledge/import/doubts/doubt.ts';
import type { ModelReading } from '../../knowledge/import/formats/model-reading.ts';

export interface Written {
  title: string;
  body: string;
  page: number;
}

const NUMBER = /\p{Nd}+(?:[.,:]\p{Nd}+)*/gu;
const LIST_COUNTER = /^\s*\d+[.)] /gm;
/** A shorter one that the model passed over may be the number of a page or a row. */
const SHORTEST_MISSED = 2;

const numbersIn = (words: string): string[] => [...new Set(words.match(NUMBER))];
/** "9,50" and "9.50" are one price. */
const keyOf = (number: string): string => number.replaceAll(',', '.');
const numbersOf = ({ title, body }: Written): string[] => numbersIn(`${title}\n${body.replace(LIST_COUNTER, '')}`);

function lackedBy(numbers: string[], others: string[]): string[] {
  const known = new Set(others.map(keyOf));
  return numbers.filter((number) => !known.has(keyOf(number)));
}

function checkArticle(article: Written, pages: string[]): Doubt[] {
  const page = Math.min(Math.max(1, Math.round(article.page)), pages.length);
  const printed = pages[page - 1] ?? '';
  if (!printed.trim()) return [{ ...doubtOf('unverified'), page }];
  const unmatched = lackedBy(numbersOf(article), numbersIn(printed));
  return unmatched.length > 0 ? [{ ...doubtOf('unmatched', unmatched.join('; ')), page }] : [];
}

/**
 * Compares the numbers that a model wrote with the text of each page, in both directions. A photo is one page with
 * no text. This finds a number that was invented, misread or passed over, but not two that changed places.
 */
export function checkNumbers(articles: Written[], pages: string[]): ModelReading {
  const written = articles.flatMap(numbersOf);
  return {
    readByModel: articles.map((each) => ({ title: each.title, body: each.body, doubts: checkArticle(each, pages) })),
    doubts: pages.flatMap((printed, at) => {
      const missed = lackedBy(numbersIn(printed), written).filter(({ length }) => length >= SHORTEST_MISSED);
      return missed.length > 0 ? { ...doubtOf('missed', missed.join('; ')), page: at + 1 } : [];
    }),
  };
}

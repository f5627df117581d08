import { truncate } from '../../../platform/text.ts';
import { type Text, text } from '../../../platform/texts/text.ts';

export const SIGNS = [
  'nameless',
  'undecoded',
  'across',
  'beside',
  'scan',
  'error',
  'unmatched',
  'missed',
  'unverified',
] as const;
export type Sign = (typeof SIGNS)[number];

/** Why a person should compare what was read with the file. It is plain data, to be sent and stored. */
export interface Doubt {
  sign: Sign;
  /** The words that show it. */
  quote: string;
  /** Of a PDF, from 1. */
  page?: number | undefined;
}

const LONGEST_QUOTE = 80;

export const doubtOf = (sign: Sign, quote = ''): Doubt => ({ sign, quote: truncate(quote.trim(), LONGEST_QUOTE) });

export function explainDoubt({ sign, quote }: Doubt): Text {
  const reasons: Record<Sign, Text> = {
    nameless: text('Prices or numbers stand apart from what they belong to: “{quote}”.', { quote }),
    undecoded: text('Some text could not be read as letters: “{quote}”.', { quote }),
    across: text('Columns or rows may have run together: “{quote}”.', { quote }),
    beside: text('Its page was hard to follow, so some of its lines may be missing or belong elsewhere.'),
    scan: text('The page has no text. It may be a scan, and nothing was read from it.'),
    error: text('A cell holds an error instead of a value, and was left out: “{quote}”.', { quote }),
    unmatched: text('The model wrote numbers that the file does not have there: {quote}.', { quote }),
    missed: text('The model left out numbers that the page has: {quote}.', { quote }),
    unverified: text('The model read it from a picture, so nothing could confirm its words or numbers.'),
  };
  return reasons[sign];
}

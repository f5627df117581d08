import { text, type Words } from '../../platform/texts/text.ts';
import type { Article } from '../article.ts';
import type { Doubt } from './doubts/doubt.ts';

/** An article as a file gives it. Only JSON carries ids. */
export type Draft = Omit<Article, 'id'> & { id?: string; doubts?: Doubt[] };

/** What one file or page holds. `notes` tell its owner of anything that was guessed or left out. */
export interface Reading {
  drafts: Draft[];
  notes: Words[];
  /** About parts of it that gave no article. */
  doubts?: Doubt[] | undefined;
  /** The code page, if it had to be guessed. */
  guessedEncoding?: string | undefined;
  /** A catalogue's columns that can be ticked, and whether each is. */
  columns?: Column[] | undefined;
  /** The columns that were chosen, by name where they have one, since next week's file may have them in another order. */
  chosen?: Pick<ReadOptions, 'question' | 'answer'> | undefined;
}

export interface Column {
  name: string;
  used: boolean;
}

export interface ReadOptions {
  /** Columns of a table, by name or by number from 1. */
  question?: string[] | undefined;
  answer?: string[] | undefined;
  /** A catalogue's columns, by name, to give to customers or to keep from them, whatever would be chosen for them. */
  include?: string[] | undefined;
  exclude?: string[] | undefined;
  /** The code page of a text file that is not Unicode. */
  encoding?: string | undefined;
}

/** A file or a page, not yet parsed. */
export interface Input extends ReadOptions {
  /** The file's name. Its extension picks the format where its bytes do not. */
  name: string;
  bytes: Uint8Array;
  /** Where it was fetched from, for its relative links. */
  url?: string | undefined;
}

export const combine = (readings: Reading[]): Reading => ({
  drafts: readings.flatMap(({ drafts }) => drafts),
  notes: readings.flatMap(({ notes }) => notes),
  doubts: readings.flatMap(({ doubts }) => doubts ?? []),
  guessedEncoding: readings.find(({ guessedEncoding }) => guessedEncoding)?.guessedEncoding,
  columns: [...new Map(readings.flatMap(({ columns = [] }) => columns).map((each) => [each.name, each])).values()],
  // Sheets that name their columns differently have only the numbers in common.
  chosen: agreedOn(readings.flatMap(({ chosen }) => chosen ?? [])),
});

const agreedOn = <Value>(values: Value[]): Value | undefined =>
  new Set(values.map((value) => JSON.stringify(value))).size === 1 ? values[0] : undefined;

const LISTED = 10;

/** The first few of what may be a long list, for a message. */
export function listSome(items: readonly (string | number)[]): Words {
  const rest = items.length - LISTED;
  const listed = items.slice(0, LISTED).join(', ');
  return rest > 0 ? text('{listed} and {rest} more', { listed, rest }) : listed;
}

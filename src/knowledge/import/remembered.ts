// Reading a file as its source was read last time. An upload's source is told by its articles, which depend on how it
// is read, so it may take two readings: one to find the source, and one with that source's options.
import { isDeepStrictEqual } from 'node:util';
import type { Articles } from '../articles.ts';
import type { Reading, ReadOptions } from './reading.ts';
import type { Origin } from './store/identify.ts';
import { stemOf } from './store/names.ts';
import { readOptions } from './store/sources.ts';
import { UnclearError } from './unclear.ts';

export interface GivenOptions extends ReadOptions {
  /** Forget the columns and the code page that the source remembers. */
  detect?: boolean | undefined;
}

/** A reading, and the options for its source to remember. */
export type Read = Reading & { options: ReadOptions };

function overlay(given: GivenOptions, remembered: ReadOptions = {}): ReadOptions {
  const earlier = given.detect ? {} : remembered;
  const { question, answer } = given.question || given.answer ? given : earlier;
  const ticks = (own: 'include' | 'exclude', opposite: 'include' | 'exclude'): string[] | undefined => {
    const standing = earlier[own]?.filter((name) => !given[opposite]?.includes(name)) ?? [];
    const names = [...new Set([...standing, ...(given[own] ?? [])])];
    return names.length > 0 ? names : undefined;
  };
  const encoding = given.encoding ?? earlier.encoding;
  return { question, answer, include: ticks('include', 'exclude'), exclude: ticks('exclude', 'include'), encoding };
}

export async function readAsRemembered(
  articles: Articles,
  origin: Origin,
  given: GivenOptions,
  parse: (options: ReadOptions) => Promise<Reading>,
): Promise<Read> {
  const bySource = await readOptions(articles.database);
  const optionsOf = (source = ''): ReadOptions => overlay(given, bySource.get(source));
  const read = async (options: ReadOptions): Promise<Read> => {
    const reading = await parse(options);
    return { ...reading, options: { ...options, ...reading.chosen } };
  };
  if (origin.kind !== 'upload' && origin.kind !== 'file') return read(optionsOf(origin.source));
  const name = origin.kind === 'file' ? origin.path : origin.name;
  if (bySource.size === 0 || (origin.kind === 'file' && bySource.has(name))) return read(optionsOf(name));

  const namesake = bySource.has(name) ? name : [...bySource.keys()].find((source) => stemOf(source) === stemOf(name));
  let tried = optionsOf(namesake);
  const first = await read(tried).catch((error: unknown) => {
    if (!namesake || !(error instanceof UnclearError)) throw error;
    tried = optionsOf();
    return read(tried);
  });
  const source = await articles.findSource(origin, first.drafts);
  if (isDeepStrictEqual(optionsOf(source), tried)) return first;
  // The first reading used another source's options, so the file is read again: a column of costs that was ticked for
  // that source must not be published from this one. Only a new file whose columns are unclear keeps the first reading.
  return read(optionsOf(source)).catch((error: unknown) => {
    if (source || !(error instanceof UnclearError)) throw error;
    return first;
  });
}

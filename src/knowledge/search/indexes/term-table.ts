// biome-ignore-all lint/style/noNonNullAssertion: positions in these arrays are in range by construction.
import { inSlices } from '../slices.ts';
import type { Term } from './terms.ts';

/** A sparse matrix. Line `n` holds `items[starts[n]]` up to `items[starts[n + 1]]`, each with its count. */
interface Lines {
  starts: Uint32Array;
  items: Uint32Array;
  counts: Uint8Array;
}

/** Some of the texts that hold a term, in rising order, and how often each does. */
export interface Holders {
  texts: Uint32Array;
  counts: Uint8Array;
}

/** Which texts hold each term, and how often. Terms are numbered from 0. */
export interface Postings {
  textCount: number;
  termCount: number;
  idOf(term: Term): number | undefined;
  holdersOf(id: number): Holders[];
}

/** The two halves are apart, so that whoever needs only one does not keep the other in memory. */
export interface TermTable {
  postings: Postings;
  /** The ids of a text's terms. It knows nothing of the texts of a base. */
  termsOf(text: number): Uint32Array;
}

const MAX_COUNT = 255;

/** @param base The postings of the first of these texts, which are shared and not read again. */
export function buildTermTable(
  textCount: number,
  termsOf: (text: number) => Term[],
  base?: Postings,
): Promise<TermTable> {
  return base ? extend(base, textCount, termsOf) : pack(textCount, termsOf);
}

/** Typed arrays keep a large table small, and out of the garbage collector's way. */
async function pack(textCount: number, termsOf: (text: number) => Term[]): Promise<TermTable> {
  const ids = new Map<Term, number>();
  const lastPlace: number[] = [];
  const starts = new Uint32Array(textCount + 1);
  let items = new Uint32Array(0);
  let counts = new Uint8Array(0);
  let size = 0;

  function reserve(needed: number): void {
    if (needed <= items.length) return;
    const [oldItems, oldCounts] = [items, counts];
    items = new Uint32Array(Math.ceil(needed * 1.5));
    counts = new Uint8Array(items.length);
    items.set(oldItems);
    counts.set(oldCounts);
  }

  await inSlices(textCount, (text) => {
    const terms = termsOf(text);
    const start = size;
    reserve(size + terms.length);
    for (const term of terms) {
      let id = ids.get(term);
      if (id === undefined) {
        id = lastPlace.push(-1) - 1;
        ids.set(term, id);
      }
      if (lastPlace[id]! < start) {
        lastPlace[id] = size;
        items[size++] = id;
      }
      const place = lastPlace[id]!;
      if (counts[place]! < MAX_COUNT) counts[place]!++;
    }
    starts[text + 1] = size;
  });

  const termsByText = { starts, items: items.subarray(0, size), counts: counts.subarray(0, size) };
  return {
    postings: postingsOf(textCount, ids, await transpose(termsByText, ids.size)),
    termsOf: readerOf(termsByText),
  };
}

function readerOf({ starts, items }: Lines): (line: number) => Uint32Array {
  return (line) => items.subarray(starts[line], starts[line + 1]);
}

function postingsOf(textCount: number, ids: Map<Term, number>, { starts, items, counts }: Lines): Postings {
  return {
    textCount,
    termCount: ids.size,
    idOf: (term) => ids.get(term),
    holdersOf: (id) => [
      { texts: items.subarray(starts[id], starts[id + 1]), counts: counts.subarray(starts[id], starts[id + 1]) },
    ],
  };
}

async function extend(base: Postings, textCount: number, termsOf: (text: number) => Term[]): Promise<TermTable> {
  const newIds = new Map<Term, number>();
  const idOf = (term: Term): number | undefined => base.idOf(term) ?? newIds.get(term);
  function numbered(term: Term): number {
    if (idOf(term) === undefined) newIds.set(term, base.termCount + newIds.size);
    return idOf(term)!;
  }
  // The terms of this second table are the ids of the whole.
  const idsByText: Uint32Array[] = [];
  const { postings: added } = await pack(textCount - base.textCount, (text) => {
    const ids = termsOf(base.textCount + text).map(numbered);
    idsByText.push(Uint32Array.from(new Set(ids)));
    return ids;
  });

  const postings: Postings = {
    textCount,
    termCount: base.termCount + newIds.size,
    idOf,
    holdersOf(id: number): Holders[] {
      const addedId = added.idOf(id);
      const later = addedId === undefined ? [] : added.holdersOf(addedId);
      return [
        ...(id < base.termCount ? base.holdersOf(id) : []),
        ...later.map(({ texts, counts }) => ({ texts: texts.map((text) => base.textCount + text), counts })),
      ];
    },
  };
  return { postings, termsOf: (text) => idsByText[text - base.textCount]! };
}

async function transpose(lines: Lines, width: number): Promise<Lines> {
  const lineCount = lines.starts.length - 1;
  const starts = new Uint32Array(width + 1);
  await inSlices(lineCount, (line) => {
    for (let at = lines.starts[line]!; at < lines.starts[line + 1]!; at++) starts[lines.items[at]! + 1]!++;
  });
  for (let item = 0; item < width; item++) starts[item + 1]! += starts[item]!;

  const items = new Uint32Array(lines.items.length);
  const counts = new Uint8Array(lines.items.length);
  const nextPlace = starts.slice();
  await inSlices(lineCount, (line) => {
    for (let at = lines.starts[line]!; at < lines.starts[line + 1]!; at++) {
      const place = nextPlace[lines.items[at]!]!++;
      items[place] = line;
      counts[place] = lines.counts[at]!;
    }
  });
  return { starts, items, counts };
}

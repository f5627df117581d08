// biome-ignore-all lint/style/noNonNullAssertion: positions in these arrays are in range by construction.
import { inSlices } from './slices.ts';
import type { Term } from './terms.ts';

/** A sparse matrix. Line `n` holds `items[starts[n]]` up to `items[starts[n + 1]]`, each with its count. */
export interface Lines {
  starts: Uint32Array;
  items: Uint32Array;
  counts: Uint8Array;
}

/** Which text holds which term, and how often. Typed arrays keep it small, and out of the garbage collector's way. */
export interface TermTable {
  /** Terms are numbered from 0. */
  ids: Map<Term, number>;
  termsByText: Lines;
  textsByTerm: Lines;
}

const MAX_COUNT = 255;

export async function buildTermTable(textCount: number, termsOf: (text: number) => Term[]): Promise<TermTable> {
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
  return { ids, termsByText, textsByTerm: await transpose(termsByText, ids.size) };
}

export function itemsOf({ starts, items }: Lines, line: number): Uint32Array {
  return items.subarray(starts[line], starts[line + 1]);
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

import { countWords, isQuestion } from '../../tidy.ts';
import type { LeftOut } from '../left-out.ts';
import { anyPhraseOf } from '../words.ts';
import { byBaseline, CELL_SEPARATOR, toLines } from './lines.ts';
import { type Piece, pitch } from './pieces.ts';

const OUT_OF_PAGES = String.raw` ?(?:/|${anyPhraseOf('pageOutOf')}) ?\d+`;
/** Such as "3", "- 3 -", "3/4" or "Page 3 of 4". */
const PAGE_NUMBER = new RegExp(
  String.raw`^[-–— ]*(?:${anyPhraseOf('page')} )?(\d{1,3})(?:${OUT_OF_PAGES})?[-–— ]*$`,
  'i',
);
/** In font sizes. A line that is closer than this to the next belongs with it. */
const LEAST_DISTANCE = 1.6;

interface Edge {
  row: Piece[];
  text: string;
  /** The same for lines that differ only by a number. */
  signature: string;
  /** The same for lines that end in their page's number, as the headers of different chapters do. */
  numbering: string | undefined;
}

/** Drops page numbers, and headers and footers: edge lines that stand in the same place on most pages. */
export function withoutRunningText(pages: Piece[][], leftOut: LeftOut): Piece[][] {
  const edges = pages.map(edgesOf);
  const repeats = new Map<string, number>();
  for (const key of edges.flat().flatMap(({ signature, numbering }) => [signature, numbering ?? []].flat())) {
    repeats.set(key, (repeats.get(key) ?? 0) + 1);
  }

  return pages.map((page, at) => {
    const running = (edges[at] ?? []).filter(
      ({ text, signature, numbering = '' }) =>
        (repeats.get(numbering) ?? 0) > 2 ||
        Number(PAGE_NUMBER.exec(text)?.[1]) <= pages.length + 1 ||
        (!isQuestion(text) && (repeats.get(signature) ?? 0) > Math.max(1, pages.length / 2)),
    );
    for (const { text } of running) leftOut.add('running', text);
    const dropped = new Set(running.flatMap(({ row }) => row));
    return page.filter((piece) => !dropped.has(piece));
  });
}

function edgesOf(page: Piece[], index: number): Edge[] {
  const rows = byBaseline(page);
  const [top, second, lastButOne, last] = [rows[0], rows[1], rows.at(-2), rows.at(-1)];
  const edges = [
    top && (!second || (pitch(top, second) > LEAST_DISTANCE && !headsTable(top, second))) ? [top] : [],
    last && lastButOne && pitch(lastButOne, last) > LEAST_DISTANCE ? [last] : [],
  ].flat();
  return edges.flatMap((row) =>
    toLines(row).map(({ text, y }) => {
      const unnumbered = countWords(text) <= 5 ? text.replace(/\d+/g, '') : text.replace(/\d+( ?\S+ ?\d+)?$/, '');
      const number = /\| (\d+)$/.exec(text)?.[1];
      const numbering = number && `${Math.round(y)} from ${Number(number) - index}`;
      return { row, text, signature: `${Math.round(y)} ${unnumbered}`, numbering };
    }),
  );
}

function headsTable(row: Piece[], next: Piece[]): boolean {
  const aligned = row.filter(({ start }) => next.some((piece) => Math.abs(piece.start - start) < 1));
  return aligned.length > 1 && toLines(row).some(({ text }) => text.includes(CELL_SEPARATOR));
}

import { countWords, isQuestion } from '../tidy.ts';

/** A line of a printed page. */
export interface Line {
  text: string;
  /** From the foot of the page, in points. */
  y: number;
  right: number;
  size: number;
  fonts: Set<string>;
}

const BULLET = /^[•●▪◦‣\uf0b7\uf0a7] ?/;
const STARTS_ITEM = /^(\d{1,3}[.)] |[-–] |\p{Lu}\d*[:.] )/u;
const ENDS_SENTENCE = /[.!?:。！？؟]["”)]?$/;

/** A PDF has only lines. Paragraphs come back from their spacing, and headings from their size and font. */
export function linesToMarkdown(printed: Line[][]): string {
  const pages = withoutRunningText(printed);
  const lines = pages.flat();
  const bodySize = commonest(lines, ({ size }) => size) ?? 0;
  const body = lines.filter(({ size }) => size === bodySize);
  // In a FAQ of short answers, the questions' font may be the commoner one.
  const bodyFont = commonest(
    body.filter(({ text }) => !isQuestion(text)),
    ({ fonts }) => [...fonts][0],
  );
  const headingSizes = [...new Set(lines.map(({ size }) => size))].filter((size) => size > bodySize * 1.08);
  headingSizes.sort((a, b) => b - a);
  const standsOut = (line: Line): boolean => line.size >= bodySize && !line.fonts.has(bodyFont ?? '');

  return toParagraphs(pages, (line) => `${line.size} ${standsOut(line)}`)
    .map(({ first, text }) => {
      const level = Math.min(6, headingSizes.indexOf(first.size) + 1);
      if (level > 0 && countWords(text) <= 40) return `${'#'.repeat(level)} ${text}`;
      if (standsOut(first) && isQuestion(text)) return `**${text}**`;
      if (standsOut(first) && countWords(text) <= 10 && /^[\p{L}\d][^|]*\p{L}$/u.test(text)) return `###### ${text}`;
      return text.replace(BULLET, '- ').replace(/^#/, '\\#');
    })
    .join('\n\n')
    .replace(/^(- .*)\n\n(?=- )/gm, '$1\n');
}

function toParagraphs(pages: Line[][], styleOf: (line: Line) => string): { first: Line; text: string }[] {
  const paragraphs: { first: Line; text: string }[] = [];
  let previous: Line | undefined;
  for (const page of pages) {
    const margin = page.reduce((widest, { right }) => Math.max(widest, right), 0);
    const usualGap = usualLineGap(page);
    for (const line of page) {
      const open = paragraphs.at(-1);
      if (open && previous && styleOf(previous) === styleOf(line) && wraps(previous, line, margin, usualGap)) {
        const joinsUp = /[\p{Ll}]-$|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}、。，]$/u.test(previous.text);
        open.text += joinsUp ? line.text : ` ${line.text}`;
      } else {
        paragraphs.push({ first: line, text: line.text });
      }
      previous = line;
    }
  }
  return paragraphs;
}

/** Whether `line` goes on from `previous` only because the page was not wide enough. */
function wraps(previous: Line, line: Line, margin: number, usualGap: number): boolean {
  if (BULLET.test(line.text) || STARTS_ITEM.test(line.text) || isQuestion(previous.text)) return false;
  if ((previous.y - line.y) / line.size > usualGap * 1.25) return false;
  if (ENDS_SENTENCE.test(previous.text) && isQuestion(line.text)) return false;
  if (/^\p{Ll}/u.test(line.text)) return true;
  const nextWordWidth = (line.text.split(' ', 1)[0]?.length ?? 0) * line.size * 0.6;
  return previous.right + nextWordWidth + line.size >= margin && countWords(previous.text) > 4;
}

/** The tightest spacing on the page, in font sizes, is that of lines within a paragraph. */
function usualLineGap(page: Line[]): number {
  const gaps = page.map((line, at) => ((page[at - 1]?.y ?? 0) - line.y) / line.size).filter((gap) => gap >= 1);
  return gaps.reduce((tightest, gap) => Math.min(tightest, gap), 2);
}

/** Drops page numbers, and headers and footers: edge lines that stand in the same place on most pages. */
function withoutRunningText(pages: Line[][]): Line[][] {
  const signature = ({ text, y }: Line): string =>
    `${Math.round(y)} ${countWords(text) <= 5 ? text.replace(/\d+/g, '') : text.replace(/\d+( ?\S+ ?\d+)?$/, '')}`;
  const edges = pages.map((page) => {
    const byHeight = page.toSorted((a, b) => a.y - b.y);
    return new Set(byHeight.filter(({ y }) => y === byHeight[0]?.y || y === byHeight.at(-1)?.y));
  });
  const repeats = new Map<string, number>();
  for (const key of edges.flatMap((edge) => [...new Set([...edge].map(signature))])) {
    repeats.set(key, (repeats.get(key) ?? 0) + 1);
  }
  const isRunning = (line: Line): boolean =>
    /^(page )?\d{1,3}( ?(\/|of) ?\d+)?$/i.test(line.text) ||
    (!isQuestion(line.text) && (repeats.get(signature(line)) ?? 0) > Math.max(1, pages.length / 2));
  return pages.map((page, at) => page.filter((line) => !(edges[at]?.has(line) && isRunning(line))));
}

/** The value that covers the most text. */
function commonest<Value>(lines: Line[], pick: (line: Line) => Value): Value | undefined {
  const lengths = new Map<Value, number>();
  for (const line of lines) lengths.set(pick(line), (lengths.get(pick(line)) ?? 0) + line.text.length);
  return [...lengths].sort((a, b) => b[1] - a[1])[0]?.[0];
}

import { countWords, isQuestion } from '../../tidy.ts';
import { CONTACT } from '../block.ts';
import { CELL_SEPARATOR, joinLines, type Line } from './lines.ts';
import { commonest, sizeOf } from './pieces.ts';

interface Paragraph {
  first: Line;
  text: string;
  rows: string[][];
}

const BULLET = /^[•●▪◦‣\uf0b7\uf0a7] ?/;
const STARTS_ITEM = /^(\d{1,3}[.)] |[-–] |\p{Lu}\d*[:.] )/u;
const ENDS_SENTENCE = /[.!?:。！？؟]["”)]?$/;
const ENDS_IN_PRICE = /(\p{Sc} ?[\d.,]*\d|\d ?\p{Sc}|\d[.,]\d\d)$/u;
/** The dots that lead the eye from a dish to its price, or from a chapter to its page. */
const LEADER = / ?(?:[.·_] ?){4,}(?:\| )?(?=[^.·_ ])| ?…{2,} ?(?:\| )?(?=[^… ])/g;

/** A PDF has only lines. Paragraphs come back from their spacing, and headings from their size and font. */
export function linesToMarkdown(printed: Line[][]): string {
  const pages = printed.map((page) => page.map((line) => ({ ...line, text: withoutLeaders(line.text) })));
  const lines = pages.flat();
  // In a FAQ of short answers, the questions' type may be the commoner one.
  const told = lines.filter(({ text }) => !isQuestion(text));
  const bodySize = sizeOf(lines);
  const bodyFont = commonest(
    told.filter(({ size }) => size === bodySize),
    ({ fonts }) => [...fonts][0],
    ({ text }) => text.length,
  );
  const headingSizes = [...new Set(lines.map(({ size }) => size))].filter((size) => size > bodySize * 1.08);
  headingSizes.sort((a, b) => b - a);
  const standsOut = (line: Line): boolean => headingSizes.includes(line.size) || !line.fonts.has(bodyFont ?? '');

  return toParagraphs(pages, standsOut)
    .map(({ first, text, rows }) => {
      if (rows.length > 0) return toTable(rows);
      const level = Math.min(6, headingSizes.indexOf(first.size) + 1);
      // A flyer sets its contact lines large, and they head nothing.
      const isContact = (CONTACT.test(text) || (BULLET.test(text) && text.includes(': '))) && !isQuestion(text);
      if (level > 0 && !isContact && countWords(text) <= 40) return `${'#'.repeat(level)} ${text}`;
      if (standsOut(first) && isQuestion(text)) return `**${text}**`;
      const isLabel = countWords(text) <= 10 && /^[\p{Lu}\p{Lo}\d][^|]*\p{L}$/u.test(text);
      if (standsOut(first) && first.size >= bodySize && isLabel && !isContact) return `###### ${text}`;
      return text.replace(BULLET, '- ').replace(/^(#|<(?=[a-z/!?])|```|~~~|\[(?=.*\]:))/i, '\\$1');
    })
    .join('\n\n')
    .replace(/^(- .*)\n\n(?=- )/gm, '$1\n');
}

const withoutLeaders = (text: string): string => text.replace(LEADER, CELL_SEPARATOR).replace(/( \|)+ /g, ' | ');

function toParagraphs(pages: Line[][], standsOut: (line: Line) => boolean): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  let previous: Line | undefined;
  for (const page of pages) {
    const usualGap = usualLineGap(page);
    for (const line of page) {
      const open = paragraphs.at(-1);
      const isAlike = previous?.size === line.size && standsOut(previous) === standsOut(line);
      if (line.cells && open?.rows[0]?.length === line.cells.length) {
        // A table that goes on over the page may repeat its header.
        if (line.text !== open.first.text) open.rows.push(line.cells);
      } else if (open && previous && isAlike && wraps(previous, line, usualGap, standsOut(line))) {
        open.text = joinLines(open.text, line.text);
      } else {
        paragraphs.push({ first: line, text: line.text, rows: line.cells ? [line.cells] : [] });
      }
      previous = line;
    }
  }
  return paragraphs;
}

/** Whether `line` goes on from `previous` only because the column was not wide enough. */
function wraps(previous: Line, line: Line, usualGap: number, standsOut: boolean): boolean {
  if (previous.cells || line.cells || previous.text.includes(CELL_SEPARATOR)) return false;
  if (BULLET.test(line.text) || STARTS_ITEM.test(line.text) || isQuestion(previous.text)) return false;
  if ((line.y - previous.y) / line.size > usualGap * (standsOut ? 1.4 : 1.25)) return false;
  if (standsOut && isQuestion(line.text) && countWords(previous.text) > 3) return true;
  if (ENDS_SENTENCE.test(previous.text) && isQuestion(line.text)) return false;
  if (/^\p{Ll}/u.test(line.text)) return true;
  if (ENDS_IN_PRICE.test(previous.text) || line.text.includes(CELL_SEPARATOR)) return false;
  const nextWordWidth = (line.text.split(' ', 1)[0]?.length ?? 0) * line.size * 0.6;
  return previous.end + nextWordWidth + line.size >= previous.margin && countWords(previous.text) > (standsOut ? 2 : 4);
}

/** The tightest spacing on the page, in font sizes, is that of lines within a paragraph. */
function usualLineGap(page: Line[]): number {
  const gaps = page.map((line, at) => (line.y - (page[at - 1]?.y ?? Infinity)) / line.size).filter((gap) => gap >= 1);
  return gaps.reduce((tightest, gap) => Math.min(tightest, gap), 2);
}

function toTable(rows: string[][]): string {
  const lines = rows.map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`);
  return lines.toSpliced(1, 0, `|${' --- |'.repeat(rows[0]?.length ?? 0)}`).join('\n');
}

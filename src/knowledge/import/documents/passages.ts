import { countWords } from '../tidy.ts';

export const LONGEST_PASSAGE = 350;
/** Bounds text that has no spaces to count by, such as an embedded picture. */
const CHARACTERS_PER_WORD = 12;

/** The places to cut a paragraph that is too long, best first: lines, sentences, words. Each keeps what it cuts at. */
const CUTS = [/(?<=\n)/, /(?<=[.!?؟।] |[。！？])/, /(?<= )/];

const sizeOf = (text: string): number => Math.max(countWords(text), text.length / CHARACTERS_PER_WORD);

/** Packs paragraphs into passages of about equal length, so that the last is no scrap. */
export function toPassages(paragraphs: string[]): string[] {
  const pieces = paragraphs.flatMap((paragraph) => cutTable(paragraph) ?? cut(`${paragraph}\n\n`, CUTS));
  const total = pieces.reduce((sum, piece) => sum + sizeOf(piece), 0);
  return pack(pieces, total / Math.ceil(total / LONGEST_PASSAGE))
    .map((passage) => passage.trim())
    .filter(Boolean);
}

function pack(pieces: string[], target: number): string[] {
  const packs = [''];
  let size = 0;
  for (const piece of pieces) {
    const more = sizeOf(piece);
    if (size > 0 && piece.trim() && (size >= target || size + more > LONGEST_PASSAGE)) {
      packs.push('');
      size = 0;
    }
    packs[packs.length - 1] += piece;
    size += more;
  }
  return packs;
}

function cut(text: string, [place, ...finer]: RegExp[]): string[] {
  if (sizeOf(text) <= LONGEST_PASSAGE) return [text];
  return place ? text.split(place).flatMap((part) => cut(part, finer)) : (text.match(/.{1,300}/gsu) ?? []);
}

/** Each part of a long table repeats the header, without which its rows mean nothing. */
function cutTable(paragraph: string): string[] | undefined {
  const header = /^\|.*\n\|[ :|-]+\n/.exec(paragraph)?.[0];
  if (!header || sizeOf(paragraph) <= LONGEST_PASSAGE) return undefined;
  return pack(cut(paragraph.slice(header.length), CUTS), LONGEST_PASSAGE * 0.8).map((rows) => `${header}${rows}\n\n`);
}

import { isQuestion } from '../tidy.ts';
import { type Block, plainText } from './block.ts';
import type { LeftOut } from './left-out.ts';
import { anyPhraseOf } from './words.ts';

const CONTENTS_TITLE = new RegExp(`^${anyPhraseOf('contents')}:?$`, 'iu');
const PAGE = /(?<=[^\d\s.|…])[\s.|…]+(\d{1,4})[ |]*$/;
const LONGEST_ENTRY = 300;

interface Row {
  block: number;
  line: string;
  text: string;
  /** Its words, without a number before them or a page after them. */
  key: string;
  page: number | undefined;
  isHeading: boolean;
}

/** Drops a list of what comes later in the document, which would otherwise be found in place of the real thing. */
export function withoutContents(blocks: Block[], leftOut: LeftOut): Block[] {
  const rows = blocks.flatMap(({ kind, text }, block) =>
    text.split('\n').map((line) => toRow(line, block, kind === 'heading')),
  );
  const worded = rows.filter(({ line }) => /[\p{L}\p{N}]/u.test(line));
  const lastSeen = new Map(worded.map(({ key }, at) => [key, at]));
  const dropped = new Set<Row>();
  for (let at = 0; at < worded.length; at++) {
    const isTitled = CONTENTS_TITLE.test(worded[at]?.text ?? '');
    const entries = entriesFrom(worded, isTitled ? at + 1 : at, lastSeen, isTitled);
    const pointsAtHeading = ({ key }: Row): boolean => worded[lastSeen.get(key) ?? -1]?.isHeading ?? false;
    const isContents = isTitled
      ? entries.length > 1
      : entries.length > 2 && (entries.every(asks) || (countsPages(entries) && entries.every(pointsAtHeading)));
    const count = entries.length + Number(isTitled);
    if (isContents) for (const row of worded.slice(at, at + count)) dropped.add(row);
    if (isContents || count > 2) at += count - 1;
  }
  if (dropped.size === 0) return blocks;

  const kept = blocks.map((): string[] => []);
  for (const row of rows) {
    if (dropped.has(row)) leftOut.add('contents', row.text);
    else kept[row.block]?.push(row.line);
  }
  return blocks
    .map((block, at) => ({ ...block, text: kept[at]?.join('\n') ?? '' }))
    .filter(({ text }) => /[^\s|:-]/.test(text));
}

function toRow(line: string, block: number, isHeading: boolean): Row {
  const text = line.length > LONGEST_ENTRY ? '' : plainText(line.replaceAll('<', ' '));
  const page = PAGE.exec(text)?.[1];
  const words = text.replace(PAGE, '').replace(/^\P{L}+/u, '');
  const key = words.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
  return { block, line, text, key, page: page ? Number(page) : undefined, isHeading };
}

/** Lines that each come again later. Under a title, one with a page number is an entry however it is worded. */
function entriesFrom(rows: Row[], first: number, lastSeen: Map<string, number>, isTitled: boolean): Row[] {
  const entries = new Map<string, Row>();
  let comeAgain = 0;
  for (let at = first, row = rows[at]; row?.key; row = rows[++at]) {
    const isLater = (lastSeen.get(row.key) ?? 0) > at;
    const isPaged = isTitled && row.page !== undefined && /\||\.{3}|…/.test(row.text);
    if (!isPaged && (!isLater || entries.has(row.key))) break;
    if (!isTitled && !asks(row) && (row.page === undefined || (at === first && row.page > 3))) break;
    entries.set(isPaged && entries.has(row.key) ? `${at}` : row.key, row);
    comeAgain += Number(isLater);
  }
  // Most entries must come again later, since a list headed "Contents" may also say what is in a box.
  return comeAgain * 2 > entries.size ? [...entries.values()] : [];
}

const asks = ({ text }: Row): boolean => isQuestion(text.replace(PAGE, ''));

/** Unlike prices, page numbers only rise. */
const countsPages = (entries: Row[]): boolean =>
  entries.every(({ page }, at) => page !== undefined && page >= (entries[at - 1]?.page ?? 0));

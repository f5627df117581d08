import { text, type Words } from '../../../platform/texts/text.ts';
import { hasAnswer } from '../../search/result.ts';
import { htmlToMarkdown, htmlToText, looksLikeHtml } from '../documents/html-to-markdown.ts';
import { LeftOut } from '../left-out.ts';
import { forbidsPublishing, isAboutPublishing } from '../private.ts';
import { type Draft, listSome, type Reading } from '../reading.ts';
import { countWords, oneLine } from '../tidy.ts';
import { nameKey } from './column-names.ts';
import { indexesOf, type Layout, type Row } from './columns.ts';
import { findExtras, readExtras, splitList } from './extras.ts';

/** Two questions can both be answered "Yes, we do." and still be about different things. */
const WORDS_OF_A_DISTINCT_ANSWER = 6;

/** One article for each row, except that rows which repeat an answer become its other questions. */
export function readRows(rows: Row[], layout: Layout): Reading {
  const drafts: Draft[] = [];
  const byAnswer = new Map<string, Draft>();
  const leftOut = new LeftOut('rows');
  const used = [...layout.variants, ...layout.pairs.flatMap(({ question, answers }) => [question, ...answers])];
  const keys = layout.names.map((name, column) => (used.includes(column) ? '' : nameKey(name)));
  const statuses = indexesOf(keys, isAboutPublishing);
  const extraColumns = findExtras(keys);
  const noFile = new LeftOut('files');

  for (const { number, cells } of rows.slice(layout.firstRow)) {
    if (statuses.some((column) => forbidsPublishing(keys[column] ?? '', cells[column] ?? ''))) {
      leftOut.add('unpublished', number);
      continue;
    }
    const variants = layout.variants.flatMap((column) => splitList(cells[column] ?? ''));
    const extras = readExtras(extraColumns, cells, () => noFile.add('noAddress', number));
    for (const { question, answers } of layout.pairs) {
      const title = questionText(cells[question] ?? '');
      const body = answerText(cells, answers, layout.names);
      const repeatsHeader = title === layout.names[question];
      if (repeatsHeader && title) continue;
      if (!title || !hasAnswer({ body, ...extras })) {
        const isOtherLanguage = layout.pairs.length > 1 && used.some((column) => cells[column]);
        if (title || body || (!isOtherLanguage && cells.some(Boolean))) leftOut.add('incomplete', number);
        continue;
      }
      const answer = JSON.stringify([body, extras]);
      const draft = byAnswer.get(answer) ?? { title, body, questions: [], ...extras };
      if (!byAnswer.has(answer)) drafts.push(draft);
      if (countWords(body) >= WORDS_OF_A_DISTINCT_ANSWER) byAnswer.set(answer, draft);
      draft.questions.push(...[title, ...variants.map(questionText)].filter((text) => text !== draft.title));
    }
  }

  const unused = noteUnusedColumns(layout.names, [...used, ...statuses, ...Object.values(extraColumns).flat()]);
  return { drafts, notes: [...leftOut.notes(), ...noFile.notes(), ...unused] };
}

export function noteUnusedColumns(names: string[], used: number[]): Words[] {
  const unused = names.filter((name, column) => name && !used.includes(column));
  return unused.length > 0 ? [text('Columns not used: {names}.', { names: listSome(unused) })] : [];
}

export const questionText = (cell: string): string => oneLine(looksLikeHtml(cell) ? htmlToText(cell) : cell);

/** Several answer columns, as a price list has, are each given under their name. */
function answerText(cells: string[], columns: number[], names: string[]): string {
  const parts = columns.map((column) => {
    const text = answerCell(cells[column] ?? '');
    return text && columns.length > 1 && names[column] ? `${names[column]}: ${text}` : text;
  });
  return parts.filter(Boolean).join('\n');
}

export function answerCell(raw: string): string {
  // FAQ tools that export one row a line write a line break as \n. A backslash after a drive letter is a path.
  const cell = /\b[A-Z]:\\|\\\\/i.test(raw) ? raw : raw.replaceAll('\\n', '\n');
  const answer = looksLikeHtml(cell) ? htmlToMarkdown(keepLineBreaks(cell)) : cell;
  // A cell that looks empty may hold a zero-width space.
  return /[^\s\p{Cc}\p{Cf}]/u.test(answer) ? answer : '';
}

/** In a cell with only a link or some bold in it, the line breaks are the author's own. */
const keepLineBreaks = (cell: string): string =>
  /<(p|div|br|li|table)\b/i.test(cell) ? cell : cell.replaceAll('\n', '<br>');

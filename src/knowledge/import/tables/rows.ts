import { htmlToMarkdown, htmlToText, looksLikeHtml } from '../documents/html-to-markdown.ts';
import { type Draft, listSome, type Reading } from '../reading.ts';
import { countWords, oneLine } from '../tidy.ts';
import type { Layout, Row } from './columns.ts';

/** Two questions can both be answered "Yes, we do." and still be about different things. */
const WORDS_OF_A_DISTINCT_ANSWER = 6;

/** One article for each row, except that rows which repeat an answer become its other questions. */
export function readRows(rows: Row[], layout: Layout): Reading {
  const drafts: Draft[] = [];
  const byAnswer = new Map<string, Draft>();
  const incomplete = new Set<number>();

  for (const { number, cells } of rows.slice(layout.firstRow)) {
    const variants = layout.variants.flatMap((column) => cells[column]?.split(/[\n|]/) ?? []);
    for (const { question, answers } of layout.pairs) {
      const title = questionText(cells[question] ?? '');
      const body = answerText(cells, answers, layout.names);
      const repeatsHeader = title === layout.names[question];
      if (repeatsHeader && title) continue;
      if (!title || !body) {
        if (title || body) incomplete.add(number);
        continue;
      }
      const draft = byAnswer.get(body) ?? { title, body, questions: [] };
      if (!byAnswer.has(body)) drafts.push(draft);
      if (countWords(body) >= WORDS_OF_A_DISTINCT_ANSWER) byAnswer.set(body, draft);
      draft.questions.push(...[title, ...variants.map(questionText)].filter((text) => text !== draft.title));
    }
  }

  const used = new Set([
    ...layout.variants,
    ...layout.pairs.flatMap(({ question, answers }) => [question, ...answers]),
  ]);
  const unused = layout.names.filter((name, column) => name && !used.has(column));
  const notes = [
    incomplete.size > 0 && `Rows left out for lack of a question or an answer: ${listSome([...incomplete])}.`,
    unused.length > 0 && `Columns not used: ${listSome(unused)}.`,
  ];
  return { drafts, notes: notes.filter((note) => note !== false) };
}

const questionText = (cell: string): string => oneLine(looksLikeHtml(cell) ? htmlToText(cell) : cell);

/** Several answer columns, as a price list has, are each given under their name. */
function answerText(cells: string[], columns: number[], names: string[]): string {
  const parts = columns.map((column) => {
    // FAQ tools that export one row a line write a line break as \n. A backslash after a drive letter is a path.
    const raw = cells[column] ?? '';
    const cell = /\b[A-Z]:\\|\\\\/i.test(raw) ? raw : raw.replaceAll('\\n', '\n');
    const text = looksLikeHtml(cell) ? htmlToMarkdown(keepLineBreaks(cell)) : cell;
    return text && columns.length > 1 && names[column] ? `${names[column]}: ${text}` : text;
  });
  return parts.filter(Boolean).join('\n');
}

/** In a cell with only a link or some bold in it, the line breaks are the author's own. */
const keepLineBreaks = (cell: string): string =>
  /<(p|div|br|li|table)\b/i.test(cell) ? cell : cell.replaceAll('\n', '<br>');

import { hasAnswer } from '../../search/result.ts';
import { readCatalogue } from '../catalogue/catalogue.ts';
import { LeftOut } from '../left-out.ts';
import type { Draft, Reading, ReadOptions } from '../reading.ts';
import { unclearColumns } from '../tables/columns.ts';
import { type Extras, findExtras, readExtras } from '../tables/extras.ts';
import { answerCell, questionText } from '../tables/rows.ts';
import { readTable } from '../tables/table.ts';
import { asTable } from './as-table.ts';
import { type Entry, findEntries } from './entries.ts';
import { cellOf, type Fields, keyOf, textsOf } from './fields.ts';

/** Another program's export. `adopt` may keep more of an entry than its text. */
export function readRecords(
  root: unknown,
  options: ReadOptions,
  adopt = (draft: Draft, _fields: Fields): Draft => draft,
): Reading {
  const entries = findEntries(root);
  const { rows, notes } = asTable(root);
  const isChosen = options.question ?? options.answer;
  const isClear = entries.some(isComplete) && !entries.some(({ isAmbiguous }) => isAmbiguous);
  const table = isClear && !isChosen ? readCatalogue(rows, options) : readTable(rows, options);
  if (table) return { ...table, notes: [...notes, ...table.notes] };
  if (rows.length > 1 && (isChosen || !isClear)) throw unclearColumns(rows, options);

  const leftOut = new LeftOut('entries');
  const hasClearEntries = entries.some((entry) => isComplete(entry) && !entry.isVague);
  const drafts = entries.flatMap((entry, index): Draft[] => {
    const [title = '', ...questions] = entry.questions.map(questionText);
    const body = answerCell(entry.answer);
    const extras = extrasOf(entry.fields);
    const place = title ? `"${title}"` : `number ${index + 1}`;
    if (entry.isUnpublished) leftOut.add('unpublished', place);
    else if (entry.isVague && hasClearEntries) leftOut.add('labels', place);
    else if (!title || !hasAnswer({ body, ...extras })) leftOut.add('incomplete', place);
    else return [adopt({ title, body, questions, ...extras }, entry.fields)];
    return [];
  });
  return { drafts, notes: leftOut.notes() };
}

const isComplete = ({ questions, answer }: Entry): boolean => questions.length > 0 && answer !== '';

/** Other programs call all sorts of things "file", so one that is no address is passed over without a note. */
function extrasOf(fields: Fields): Extras {
  const cells = Object.values(fields).map((value) =>
    Array.isArray(value) ? textsOf(value).join('\n') : cellOf(value),
  );
  return readExtras(findExtras(Object.keys(fields).map(keyOf)), cells, () => {});
}

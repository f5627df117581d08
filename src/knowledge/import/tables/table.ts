import { readCatalogue } from '../catalogue/catalogue.ts';
import { readAroundErrors } from '../doubts/cell-errors.ts';
import type { Reading, ReadOptions } from '../reading.ts';
import { nameKey } from './column-names.ts';
import { findLayout, type Layout, locate, type Row } from './columns.ts';
import { readRows } from './rows.ts';

/** A catalogue, or a table of questions. Undefined when its columns are not clear. */
export function readTable(rows: Row[], options: ReadOptions): Reading | undefined {
  return readAroundErrors(rows, (cleared) => readCells(cleared, options));
}

function readCells(rows: Row[], options: ReadOptions): Reading | undefined {
  const catalogue = readCatalogue(rows, options);
  if (catalogue) return catalogue;
  const layout = findLayout(rows, options);
  return layout && { ...readRows(rows, layout), chosen: nameChosen(layout, options) };
}

function nameChosen({ names }: Layout, { question, answer }: ReadOptions): Reading['chosen'] {
  const named = (column: string): string => {
    const at = locate(column, names);
    const name = names[at] ?? '';
    return nameKey(name) && locate(name, names) === at ? name : column;
  };
  return question || answer ? { question: question?.map(named), answer: answer?.map(named) } : undefined;
}

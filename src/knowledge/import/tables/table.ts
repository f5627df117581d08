import { readCatalogue } from '../catalogue/catalogue.ts';
import { readAroundErrors } from '../doubts/cell-errors.ts';
import type { Reading, ReadOptions } from '../reading.ts';
import { findLayout, type Row } from './columns.ts';
import { readRows } from './rows.ts';

/** A catalogue, or a table of questions. Undefined when its columns are not clear. */
export function readTable(rows: Row[], options: ReadOptions): Reading | undefined {
  return readAroundErrors(rows, (cleared) => readCells(cleared, options));
}

function readCells(rows: Row[], options: ReadOptions): Reading | undefined {
  const catalogue = readCatalogue(rows, options);
  if (catalogue) return catalogue;
  const layout = findLayout(rows, options);
  return layout && readRows(rows, layout);
}

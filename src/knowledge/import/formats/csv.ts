import { findHeader } from '../catalogue/header.ts';
import type { Reading, ReadOptions } from '../reading.ts';
import { findLayout, type Row, unclearColumns } from '../tables/columns.ts';
import { readTable } from '../tables/table.ts';
import { type Extent, firstRows, refuseTornRows, splitCsv } from './csv-rows.ts';

export function readCsv(file: string, options: ReadOptions): Reading {
  const csv = splitCsv(file, (sample) => findExtent(sample, options) !== undefined);
  const { rows } = csv;
  if (rows.length === 0) return { drafts: [], notes: [] };
  const extent = findExtent(rows, options);
  if (extent) refuseTornRows(csv, extent);
  const reading = readTable(rows, options);
  if (!reading) throw unclearColumns(rows, options);
  return reading;
}

function findExtent(rows: Row[], options: ReadOptions): Extent | undefined {
  const header = options.question || options.answer ? undefined : findHeader(rows);
  if (header) return { firstRow: header.at + 1, width: header.labels.length };
  const layout = findLayout(rows, options);
  return layout && { firstRow: layout.firstRow, width: layout.names.length };
}

/** Excel's "Text" and "Unicode Text" formats are tab-separated tables named .txt. */
export function isTabSeparated(text: string, options: ReadOptions): boolean {
  return findExtent(firstRows(text, '\t'), options) !== undefined;
}

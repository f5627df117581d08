import { CsvError, parse } from 'csv-parse/sync';
import { UserError } from '../../../platform/errors.ts';
import { text } from '../../../platform/texts/text.ts';
import { LIMITS, overLimit } from '../limits.ts';
import { HEADER_SEARCH_ROWS, type Row } from '../tables/columns.ts';
import { tidy } from '../tidy.ts';

const DELIMITERS = ['\t', ';', ',', '|'];
const SEP_LINE = /^"?sep=(.)"?[,;\t ]*(?=[\r\n])/i;

/**
 * The sample is cut by lines and not by parsed rows. With a wrong delimiter every row that has quotes is skipped as an
 * error, so counting rows could read the whole file.
 */
const FIRST_LINES = /^[\r\n]*(?:[^\r\n]+[\r\n]+){200}/;

type HasHeader = (rows: Row[]) => boolean;

export interface Csv {
  rows: Row[];
  delimiter: string;
}

/** Where the table under a known header starts, and how wide it is. */
export interface Extent {
  firstRow: number;
  width: number;
}

/** CSV and TSV alike: the delimiter comes from the content, since extensions are often wrong about it. */
export function splitCsv(file: string, hasHeader: HasHeader): Csv {
  const table = file.replace(SEP_LINE, '');
  const delimiter = SEP_LINE.exec(file)?.[1] ?? findDelimiter(table, hasHeader);
  return { rows: table.trim() ? parseRows(table, delimiter) : [], delimiter };
}

/** A delimiter in a cell that has no quotes moves the rest of its row under the wrong names. */
export function refuseTornRows({ rows, delimiter }: Csv, { firstRow, width }: Extent): void {
  const torn = rows.slice(firstRow).find(({ cells }) => cells.slice(width).some(Boolean));
  if (!torn) return;
  throw new UserError(
    text(
      'Row {row} has more cells than the table has columns. Put double quotes around a cell that contains {delimiter}.',
      { row: torn.number, delimiter: JSON.stringify(delimiter) },
    ),
  );
}

/** The one that reveals a header, or else the one that cuts the most rows to the same width. */
function findDelimiter(text: string, hasHeader: HasHeader): string {
  const scored = DELIMITERS.map((delimiter) => {
    const rows = firstRows(text, delimiter);
    const widths = rows.map(({ cells }) => cells.length).filter((width) => width > 1);
    const evenRows = Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length));
    return { delimiter, score: evenRows + (hasHeader(rows) ? HEADER_SEARCH_ROWS : 0) };
  });
  return scored.reduce((best, each) => (each.score > best.score ? each : best)).delimiter;
}

export function firstRows(text: string, delimiter: string): Row[] {
  try {
    return parseRows(FIRST_LINES.exec(text)?.[0] ?? text, delimiter, true);
  } catch (error) {
    if (error instanceof UserError && error.code === 'too_large') throw error;
    return [];
  }
}

function parseRows(table: string, delimiter: string, sampleOnly = false): Row[] {
  const attempt = (dialect: object): Row[] => {
    const records = parse(table, {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      ...(sampleOnly && { to: HEADER_SEARCH_ROWS, skip_records_with_error: true }),
      ...dialect,
    });
    if (records.some(({ length }) => length > LIMITS.columns))
      throw overLimit(text('It has too many columns. Delete the unused ones.'), LIMITS.columns);
    return records.map((cells, index) => ({ number: index + 1, cells: cells.map(tidy) }));
  };
  try {
    return attempt({ trim: delimiter !== '\t' });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    // Many programs write tab-separated text with no quoting at all, and people type 24" without doubling the quote.
    if (delimiter === '\t') return attempt({ quote: false });
    try {
      if (error.code === 'INVALID_OPENING_QUOTE') return attempt({ relax_quotes: true, ltrim: true });
    } catch {
      // The first error is the nearer one to the cause.
    }
    throw new UserError(
      text('Row {row} has a double quote that is not closed, or not doubled. Correct it, or save the table as .xlsx.', {
        row: Number(error.records) + 1,
      }),
    );
  }
}

import { text } from '../../../platform/texts/text.ts';
import { LeftOut } from '../left-out.ts';
import { type Draft, listSome, type Reading, type ReadOptions } from '../reading.ts';
import type { Row } from '../tables/columns.ts';
import { readExtras } from '../tables/extras.ts';
import { noteUnusedColumns } from '../tables/rows.ts';
import { columnsNamed, findHeader } from './header.ts';
import { readPriceList } from './price-list.ts';
import { toDraft } from './product.ts';
import { readShopify } from './shopify.ts';
import { readWooCommerce } from './woocommerce.ts';

/** One article for each product. Undefined for a table that is no catalogue, or whose columns were chosen. */
export function readCatalogue(table: Row[], options: ReadOptions): Reading | undefined {
  const header = options.question || options.answer ? undefined : findHeader(table, options);
  if (!header) return undefined;
  const repeatsHeader = ({ cells }: Row): boolean =>
    [header.name, ...header.prices].every((column) => cells[column] === header.labels[column]);
  const all = table.slice(header.at + 1).filter((row) => row.cells.some(Boolean) && !repeatsHeader(row));
  const always = [header.name, ...header.statuses];
  const unticked = columnsNamed(header.labels, options.exclude ?? []).filter((column) => !always.includes(column));
  const rows = all.map(({ number, cells }) => ({
    number,
    cells: cells.map((cell, at) => (unticked.includes(at) ? '' : cell)),
  }));
  const leftOut = new LeftOut('rows');
  const {
    products,
    used,
    fixed = [],
    notes = [],
  } = readShopify(header, rows, leftOut) ??
  readWooCommerce(header, rows, leftOut) ??
  readPriceList(header, rows, leftOut);

  const noFile = new LeftOut('files');
  const drafts = products.map((product): Draft => {
    const extras = product.rows.map(({ number, cells }) =>
      readExtras(header.extras, cells, () => noFile.add('noAddress', number)),
    );
    return Object.assign(toDraft(product), ...extras.reverse());
  });
  const empty = new LeftOut('products');
  for (const { title, body } of drafts) if (!body) empty.add('undescribed', `"${title}"`);

  const read = [...used, ...Object.values(header.extras).flat()].filter((column) => !unticked.includes(column));
  const columns = header.labels.flatMap((name, at) => {
    const isTickable = name && !always.includes(at) && !fixed.includes(at) && all.some(({ cells }) => cells[at]);
    return isTickable ? { name, used: read.includes(at) } : [];
  });
  const missing = (options.include ?? []).filter((name) => columnsNamed(header.labels, [name]).length === 0);
  return {
    drafts: drafts.filter(({ body }) => body),
    columns,
    notes: [
      ...[leftOut, empty, noFile].flatMap((each) => each.notes()),
      ...notes,
      ...(missing.length > 0 ? [text('It has no column "{name}".', { name: listSome(missing) })] : []),
      ...noteUnusedColumns(header.labels, [...always, ...fixed, ...read]),
    ],
  };
}

import { text } from '../../../platform/texts/text.ts';
import type { LeftOut } from '../left-out.ts';
import { listSome } from '../reading.ts';
import { nameKey, namesOf } from '../tables/column-names.ts';
import type { Row } from '../tables/columns.ts';
import { type Header, isUnpublished } from './header.ts';
import { factsIn, type Product, type Products, stockIn, textsIn } from './product.ts';
import { readSectionColumn } from './section-column.ts';

const TOTAL = namesOf('total');

/** Rows that repeat a name, or leave it blank beside another size or colour, are variants of one product. */
export function readPriceList(header: Header, rows: Row[], leftOut: LeftOut): Products {
  const { name, prices, descriptions, details, options } = header;
  const rowsByName = new Map<string, (Row & { section: string })[]>();
  const sections = readSectionColumn(header, rows);
  let [section, above] = ['', ''];
  for (const { number, cells } of rows) {
    const has = (columns: number[]): boolean => columns.some((column) => cells[column]);
    const product = cells[name] || (has(options) && !has(descriptions) ? above : '');
    above = '';
    section = sections.get(number) ?? section;
    if (isUnpublished(header, cells)) leftOut.add('unpublished', number);
    else if (TOTAL.has(nameKey(cells[name] || (cells.find(Boolean) ?? '')))) leftOut.add('sums', number);
    else if (product && (has(prices) || has(descriptions))) {
      rowsByName.get(product)?.push({ number, cells, section }) ??
        rowsByName.set(product, [{ number, cells, section }]);
      above = product;
    } else {
      leftOut.add('unpriced', number);
      if (cells.filter(Boolean).length === 1) section = cells.find(Boolean) ?? '';
    }
  }

  const unexplained: string[] = [];
  const products = [...rowsByName].map(([product, own]): Product => {
    const differ = (of: (row: (typeof own)[number]) => string): boolean =>
      new Set(own.map(of).filter(Boolean)).size > 1;
    // A heading, or a description, may be all that tells two prices apart.
    const bySection = sections.size > 0 || differ((row) => row.section);
    const byDescription = differ(({ cells }) => textsIn(cells, descriptions).join(''));
    const byDetail = own.some(({ cells }) => details.some((column) => cells[column] !== own[0]?.cells[column]));
    const hasSeveralPrices = differ(({ cells }) => textsIn(cells, prices).join(' ').trim());
    if (hasSeveralPrices && !differ((row) => row.section) && !byDescription && !byDetail)
      unexplained.push(`"${product}"`);
    return {
      name: product,
      rows: own,
      descriptions: byDescription ? [] : own.flatMap(({ cells }) => textsIn(cells, descriptions)),
      variants: own.map((row) => [
        ...(bySection && row.section ? [row.section] : []),
        ...factsIn(header, row.cells, [...(byDescription ? descriptions : []), ...details, ...prices]),
        ...stockIn(header, row.cells),
      ]),
    };
  });
  const note = text('Nothing tells apart the prices of {products}. Name the column that does "Option".', {
    products: listSome(unexplained),
  });
  return {
    products,
    used: [...prices, ...descriptions, ...details, ...header.stock],
    notes: unexplained.length > 0 ? [note] : [],
  };
}

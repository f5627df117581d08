import type { LeftOut } from '../left-out.ts';
import { anyNameOf, namesOf } from '../tables/column-names.ts';
import { indexesOf, type Row } from '../tables/columns.ts';
import { type Header, isUnpublished } from './header.ts';
import { factsIn, type Product, type Products, stockIn, textsIn } from './product.ts';

const PARENT = namesOf('parent');
const SKU = namesOf('sku');
const SALE_DATE = new RegExp(`^${anyNameOf('saleDate')} `);
const TYPE = /^(simple|variable|variation|grouped|external)(, \w+)*$/;

/**
 * A variation names its product by SKU or as "id:12". The header is in the shop's language while the values are not,
 * so columns are told by what they hold and by their fixed order.
 */
export function readWooCommerce(header: Header, rows: Row[], leftOut: LeftOut): Products | undefined {
  const { keys, name, descriptions } = header;
  const type = rows[0]?.cells.findIndex((cell) => TYPE.test(cell)) ?? -1;
  const typed = rows.filter(({ cells }) => TYPE.test(cells[type] ?? ''));
  if (typed.length <= rows.length / 2) return undefined;
  const parent = keys.findIndex((key) => PARENT.has(key));
  const id = keys.indexOf('id');
  const sku = keys.findIndex((key) => SKU.has(key));
  if (Math.max(parent, sku, ...header.statuses) < 0) return undefined;
  const { prices, pricesIn } = priceReader(header, rows);
  const attributes = attributeColumns(keys);
  const attributesIn = (cells: string[]): [string | undefined, string][] =>
    attributes.flatMap(([label, value]) => (cells[value] ? [[cells[label], cells[value].replaceAll('\\,', ',')]] : []));

  const isVariation = ({ cells }: Row): boolean => cells[type]?.startsWith('variation') ?? false;
  const families = new Map<Row, Row[]>(rows.filter((row) => !isVariation(row)).map((row) => [row, []]));
  const byReference = new Map<string | undefined, Row[]>();
  for (const [{ cells }, variations] of families) {
    byReference.set(`id:${cells[id]}`, variations);
    if (cells[sku]) byReference.set(cells[sku], variations);
  }
  for (const row of rows.filter(isVariation)) byReference.get(row.cells[parent])?.push(row) ?? families.set(row, []);

  const products = [...families].flatMap(([{ number, cells }, variations]): Product[] => {
    const isDraft = isUnpublished(header, cells);
    const shown = variations.filter((row) => !isDraft && !isUnpublished(header, row.cells));
    if (isDraft || !cells[name]) leftOut.add(isDraft ? 'unpublished' : 'unnamed', number);
    for (const row of variations) if (!shown.includes(row)) leftOut.add('unpublished', row.number);
    if (isDraft || !cells[name]) return [];
    // A variation leaves an attribute empty when it comes in any of the product's values.
    const variants = (shown.length > 0 ? shown.map((row) => row.cells) : [cells]).map((own) => [
      ...[...new Map([...attributesIn(cells), ...attributesIn(own)])].map(([label, value]) => `${label}: ${value}`),
      ...factsIn(
        header,
        cells.map((cell, at) => own[at] || cell),
        [sku, ...header.ticked],
      ),
      ...pricesIn(own),
      ...stockIn(header, own),
    ]);
    return [
      { name: cells[name], descriptions: textsIn(cells, descriptions), variants, rows: [{ number, cells }, ...shown] },
    ];
  });
  return {
    products,
    used: [...prices, ...descriptions, ...header.stock, ...header.ticked],
    fixed: [id, type, parent, sku, ...attributes.flat()],
  };
}

/** Each attribute has a column for its name, and then one for its values. */
function attributeColumns(keys: string[]): [label: number, value: number][] {
  const numbers = keys.map((key) => (/att?ribut/.test(key) ? /\d+/.exec(key)?.[0] : undefined));
  return numbers.flatMap((number, at): [number, number][] =>
    number && numbers.indexOf(number) === at && numbers[at + 1] === number ? [[at, at + 1]] : [],
  );
}

/** The sale price counts only between its dates. It is the lower of the two, whatever its column is called. */
function priceReader(header: Header, rows: Row[]): { prices: number[]; pricesIn(cells: string[]): string[] } {
  const dates = indexesOf(header.keys, (key) => SALE_DATE.test(key));
  const prices = header.prices.filter(
    (at) =>
      ![...dates, ...header.ticked].includes(at) &&
      !/^meta |att?ribut/.test(header.keys[at] ?? '') &&
      rows.some(({ cells }) => cells[at]),
  );
  const [starts = -1, ends = -1] = dates;
  const today = new Date().toISOString().slice(0, 10);
  const pricesIn = (cells: string[]): string[] => {
    const amount = (at: number): number => Number(cells[at]?.replace(',', '.'));
    const [regular, sale] = prices.filter((at) => cells[at]).sort((a, b) => amount(b) - amount(a));
    if (regular === undefined) return [];
    const [first, last] = [starts, ends].map((at) => /^\d{4}-\d\d-\d\d/.exec(cells[at] ?? '')?.[0] ?? today);
    const isOnSale = sale !== undefined && (first ?? today) <= today && today <= (last ?? today);
    return factsIn(header, cells, isOnSale ? [regular, sale, ends] : [regular]);
  };
  return { prices: [...prices, ...dates], pricesIn };
}

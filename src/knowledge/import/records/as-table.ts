import type { Words } from '../../../platform/texts/text.ts';
import { LeftOut } from '../left-out.ts';
import type { Row } from '../tables/columns.ts';
import { NOT_ARTICLES } from './entries.ts';
import { cellOf, type Fields, isFields, isUnpublished, keyOf } from './fields.ts';

const MOST_COLUMNS = 200;

/** The commonest kind of record as a table, for a catalogue and for choosing fields as columns are chosen. */
export function asTable(root: unknown): { rows: Row[]; notes: Words[] } {
  if (Array.isArray(root) && root.length > 0 && root.every(Array.isArray)) {
    return { rows: root.map((cells, index) => ({ number: index + 1, cells: cells.map(cellOf) })), notes: [] };
  }
  const listsByName = new Map<string, { fields: Fields; isHidden: boolean }[]>();
  function collect(value: unknown, name: string, isAboveHidden: boolean, isListed = false): void {
    if (Array.isArray(value)) for (const each of value) collect(each, name, isAboveHidden, true);
    if (!isFields(value)) return;
    const record = { fields: value, isHidden: isAboveHidden || isUnpublished(value) };
    if (isListed) listsByName.get(name)?.push(record) ?? listsByName.set(name, [record]);
    // What a product holds, such as its pictures, may outnumber the products.
    if (pricedVariants(value).length > 0 || 'price' in value) return;
    for (const [key, child] of Object.entries(value)) {
      if (typeof child === 'object' && !NOT_ARTICLES.test(keyOf(key))) collect(child, key, record.isHidden);
    }
  }
  collect(root, '', false);
  const records = [...listsByName.values()].reduce((most, list) => (list.length > most.length ? list : most), []);

  const leftOut = new LeftOut('entries');
  const lines = records.flatMap(({ fields, isHidden }, index) => {
    if (isHidden) leftOut.add('unpublished', index + 1);
    return isHidden ? [] : withVariants(fields).map((each) => ({ number: index + 1, fields: each }));
  });
  const names = [...new Set(lines.flatMap(({ fields }) => Object.keys(fields)))].slice(0, MOST_COLUMNS);
  const rows = lines.map(({ number, fields }) => ({
    number,
    cells: names.map((name) => cellOf(fields[name]) || pictureOf(fields[name])),
  }));
  return { rows: [{ number: 0, cells: names }, ...rows], notes: leftOut.notes() };
}

/** Shops list a product's pictures as `[{"src": …}]`. */
function pictureOf(value: unknown): string {
  const [first] = [value].flat();
  return isFields(first) ? cellOf(first.src) : '';
}

const pricedVariants = ({ variants }: Fields): Fields[] =>
  [variants].flat().filter((variant): variant is Fields => isFields(variant) && 'price' in variant);

/** A row for each variant, as Shopify's CSV has. */
function withVariants(product: Fields): Fields[] {
  const rows = pricedVariants(product).map(({ title, name, ...variant }) => {
    const option = title ?? name;
    return { ...variant, ...product, price: variant.price, [product.handle ? 'Option1 Value' : 'Option']: option };
  });
  return rows.length > 0 ? rows : [product];
}

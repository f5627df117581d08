import { fold } from '../../../language/fold.ts';
import type { LeftOut } from '../left-out.ts';
import type { Row } from '../tables/columns.ts';
import { type Header, isUnpublished } from './header.ts';
import { factsIn, type Product, type Products, priceText, stockIn } from './product.ts';

/**
 * A product is the rows that share a handle. The first has its text, status and option names, and each of the others
 * is a variant or only a picture. Shopify has renamed the columns, and both sets of names are in use.
 */
export function readShopify(header: Header, rows: Row[], leftOut: LeftOut): Products | undefined {
  const column = (...names: string[]): number => header.keys.findIndex((key) => names.includes(key));
  const [handle, price] = [column('handle', 'url handle'), column('variant price', 'price')];
  const isShopifys = column('url handle', 'body html', 'variant price', 'option1 value') >= 0;
  if (handle < 0 || price < 0 || !isShopifys) return undefined;
  const description = column('body html', 'description');
  const options = [1, 2, 3].map((n) => ({ name: column(`option${n} name`), value: column(`option${n} value`) }));
  const sku = column('variant sku', 'sku');
  const stock = [column('available'), ...header.stock];
  const tracker = column('variant inventory tracker', 'inventory tracker', 'inventory management');
  const policy = column('variant inventory policy', 'inventory policy', 'continue selling when out of stock');
  // A shop that does not count an item, or sells it regardless, exports a count of 0 for it.
  const isCounted = (cells: string[]): boolean =>
    (tracker < 0 || Boolean(cells[tracker])) && !/^(continue|true)$/i.test(cells[policy] ?? '');

  const rowsByHandle = new Map<string, Row[]>();
  for (const row of rows) {
    const key = fold(row.cells[handle] || row.cells[header.name] || '');
    rowsByHandle.get(key)?.push(row) ?? rowsByHandle.set(key, [row]);
  }

  const products = [...rowsByHandle.values()].flatMap((own): Product[] => {
    const first = own.find(({ cells }) => cells[header.name])?.cells;
    if (!first || isUnpublished(header, first)) {
      for (const { number } of own) leftOut.add(first ? 'unpublished' : 'unnamed', number);
      return [];
    }
    const variants = own.flatMap(({ cells }) => {
      const named = options
        .filter(({ value }) => cells[value] && cells[value] !== 'Default Title')
        .map(({ name, value }) => `${first[name] || 'Option'}: ${cells[value]}`);
      if (cells !== first && named.length === 0 && !cells[price]) return [];
      const withFirst = first.map((cell, at) => cells[at] || cell);
      return [
        [
          ...named,
          ...(cells[sku] ? [`SKU: ${cells[sku]}`] : []),
          ...factsIn(header, withFirst, header.ticked),
          ...(cells[price] ? [`Price: ${priceText(cells[price])}`] : []),
          ...(isCounted(cells) ? stockIn(header, cells, stock) : []),
        ],
      ];
    });
    return [{ name: first[header.name] ?? '', descriptions: [first[description] ?? ''], variants, rows: own }];
  });
  const fixed = [handle, tracker, policy, ...options.flatMap(({ name, value }) => [name, value])];
  return { products, used: [price, description, sku, ...stock, ...header.ticked], fixed };
}

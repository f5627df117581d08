import type { Row } from '../tables/columns.ts';
import type { Header } from './header.ts';

/**
 * Each row's section, where a column with no name says "PIZZAS" beside the first of them or beside them all.
 * A column that differs in every row holds codes instead. One after the products' names may hold private remarks,
 * so it counts only if it is in capitals.
 */
export function readSectionColumn({ labels, name }: Header, rows: Row[]): Map<number, string> {
  const products = rows.filter(({ cells }) => cells[name]);
  const column = (products[0]?.cells ?? []).findIndex((first, at) => {
    const values = new Set(products.map(({ cells }) => cells[at] ?? '').filter(Boolean));
    const areWords = [...values].every((value) => /\p{L}{3}|\p{Lo}/u.test(value));
    const areHeadings = at < name || (values.size > 1 && [...values].every((value) => /^\p{Lu}\P{Ll}+$/u.test(value)));
    return !labels[at] && first !== '' && values.size < products.length && areWords && areHeadings;
  });
  const sections = new Map<number, string>();
  let section = '';
  for (const { number, cells } of column < 0 ? [] : rows) {
    section = cells[column] || section;
    sections.set(number, section);
  }
  return sections;
}

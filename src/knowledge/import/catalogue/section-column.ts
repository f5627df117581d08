import type { Row } from '../tables/columns.ts';
import type { Header } from './header.ts';

/**
 * Each row's section, where a column with no name, before the products, says "PIZZAS" beside the first of them
 * or beside them all. A column that differs in every row holds codes or remarks instead.
 */
export function readSectionColumn({ labels, name }: Header, rows: Row[]): Map<number, string> {
  const column = labels.slice(0, name).findLastIndex((label, at) => {
    const values = new Set(rows.map(({ cells }) => cells[at] ?? '').filter(Boolean));
    const areWords = [...values].every((value) => /\p{L}{3}|\p{Lo}/u.test(value));
    return !label && Boolean(rows[0]?.cells[at]) && values.size < rows.length && areWords;
  });
  const sections = new Map<number, string>();
  let section = '';
  for (const { number, cells } of column < 0 ? [] : rows) {
    section = cells[column] || section;
    sections.set(number, section);
  }
  return sections;
}

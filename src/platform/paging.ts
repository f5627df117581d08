export interface Page<Item> {
  items: Item[];
  next: string | null;
}

/** Makes a page from a query for one row more than `limit`, which shows whether another page follows. */
export function toPage<Item>(rows: Item[], limit: number, cursorOf: (item: Item) => string): Page<Item> {
  const items = rows.slice(0, limit);
  const last = items.at(-1);
  return { items, next: last && rows.length > limit ? cursorOf(last) : null };
}

import type { KeyboardEvent } from 'react';

/** Moves the focus among the items of a menu or tab list with the arrow keys, Home and End. Returns the new item. */
export function stepFocus(
  event: KeyboardEvent<HTMLElement>,
  selector: string,
  keys: { previous: string; next: string },
): HTMLElement | undefined {
  const items = [...event.currentTarget.querySelectorAll<HTMLElement>(selector)];
  const current = items.indexOf(event.target as HTMLElement);
  const target = { [keys.previous]: current - 1, [keys.next]: current + 1, Home: 0, End: -1 }[event.key];
  if (target === undefined) return undefined;
  event.preventDefault();
  const item = items.at(target % items.length);
  item?.focus();
  return item;
}

// Joins one editor's changes with what a colleague has saved meanwhile. All values are JSON.

export interface Versions<Value = unknown> {
  /** What the editor started from. */
  base: Value;
  mine: Value;
  /** What is saved now. */
  theirs: Value;
}

/** A place that both have changed, each in their own way. */
export interface Clash extends Versions {
  /** Such as `['tools', 'find_order', 'url']`. */
  path: string[];
}

export type Side = 'mine' | 'theirs';

type Fields = Record<string, unknown>;

export const isRecord = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The order of fields does not count, and a field that is undefined is the same as none. */
export function isSame(one: unknown, other: unknown): boolean {
  if (Array.isArray(one) && Array.isArray(other)) {
    return one.length === other.length && one.every((item, at) => isSame(item, other[at]));
  }
  if (!isRecord(one) || !isRecord(other)) return one === other;
  return Object.keys({ ...one, ...other }).every((key) => isSame(one[key], other[key]));
}

/** The lists that are merged item by item, with what tells their items apart. Any other list is one value. */
const ITEM_NAMES = new Map<string, (item: unknown) => string>([
  ['tools', (tool) => String(Object(tool).name)],
  ['savedReplies', (reply) => `/${Object(reply).shortcut}`],
  ['openingHours.holidays', String],
  ['keywords', String],
  ['topics', String],
  ['tags', String],
  ['questions', String],
]);

/** Where the two clash, the value is the `winner`'s. */
export function merge<Value>(versions: Versions<Value>, winner: Side): { merged: Value; clashes: Clash[] } {
  const clashes: Clash[] = [];

  function mergeParts(parts: Versions<Map<string, unknown>>, path: string[]): [string, unknown][] {
    const { base, mine, theirs } = parts;
    return [...new Set([...theirs.keys(), ...mine.keys()])].flatMap((key) => {
      const value = mergeValue({ base: base.get(key), mine: mine.get(key), theirs: theirs.get(key) }, [...path, key]);
      return value === undefined ? [] : [[key, value]];
    });
  }

  function mergeValue(values: Versions, path: string[]): unknown {
    const { base, mine, theirs } = values;
    if (isSame(mine, base) || isSame(mine, theirs)) return theirs;
    if (isSame(theirs, base)) return mine;

    if (isRecord(mine) && isRecord(theirs)) {
      const byField = (record: unknown): Map<string, unknown> => new Map(Object.entries(record ?? {}));
      return Object.fromEntries(
        mergeParts({ base: byField(base), mine: byField(mine), theirs: byField(theirs) }, path),
      );
    }
    const nameOf = ITEM_NAMES.get(path.join('.'));
    if (nameOf && Array.isArray(base) && Array.isArray(mine) && Array.isArray(theirs)) {
      const byName = (list: unknown[]): Map<string, unknown> => new Map(list.map((item) => [nameOf(item), item]));
      const items = mergeParts({ base: byName(base), mine: byName(mine), theirs: byName(theirs) }, path);
      return items.map(([, item]) => item);
    }
    clashes.push({ ...values, path });
    return values[winner];
  }

  return { merged: mergeValue(versions, []) as Value, clashes };
}

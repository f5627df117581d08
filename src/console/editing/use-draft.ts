import { useState } from 'react';
import { useStored } from '../api/use-stored.ts';
import { isSame } from './merge.ts';

interface Stored<Value> {
  changes: Partial<Value>;
  base: Partial<Value>;
  begunAt?: number;
}

export interface Draft<Value> extends Stored<Value> {
  /** What the form shows: the changes, over what is saved. */
  value: Value;
  /** Only the fields that differ from what is saved. */
  changes: Partial<Value>;
  /** Each of those as it was when it was first edited, for `saveEdit`. */
  base: Partial<Value>;
  fields: (keyof Value)[];
  /** It has changes from before this screen was opened, which the user may have forgotten. */
  isFromEarlier: boolean;
  edit(change: Partial<Value>): void;
  /** All of it, or the named fields. */
  discard(fields?: (keyof Value)[]): void;
  /** What was typed while the save was under way stays a draft. */
  markSaved(sent: Partial<Value>): void;
}

const pick = <Value>(record: Partial<Value>, fields: (keyof Value)[]): Partial<Value> =>
  Object.fromEntries(fields.map((field) => [field, record[field]])) as Partial<Value>;

/** Release 0.2.0 kept only the changes. With no base, a save of them asks about each that differs. */
function upgraded<Value extends object>(stored: Stored<Value> | Partial<Value> = {}): Stored<Value> {
  return 'changes' in stored ? (stored as Stored<Value>) : { changes: stored, base: {} };
}

/** A form's unsaved changes, which outlive a reload or a visit to another screen. `key` must not change. */
export function useDraft<Value extends object>(key: string, saved: Value): Draft<Value> {
  const [stored, store] = useStored<Stored<Value> | Partial<Value>>(key);
  const differing = (changes: Partial<Value>, from: Value): (keyof Value)[] =>
    (Object.keys(changes) as (keyof Value)[]).filter((field) => field in from && !isSame(changes[field], from[field]));

  const kept = upgraded(stored);
  const fields = differing(kept.changes, saved);
  const changes = pick(kept.changes, fields);
  const base = pick(kept.base, fields);
  const [isFromEarlier, setFromEarlier] = useState(fields.length > 0);

  function keep(next: Stored<Value>, only: (keyof Value)[]): void {
    const begunAt = fields.length > 0 ? kept.begunAt : Date.now();
    store(only.length > 0 ? { changes: pick(next.changes, only), base: pick(next.base, only), begunAt } : undefined);
    if (only.length === 0) setFromEarlier(false);
  }

  return {
    value: { ...saved, ...changes },
    changes,
    base,
    fields,
    begunAt: kept.begunAt,
    isFromEarlier: isFromEarlier && fields.length > 0,
    edit(change): void {
      const edited = { ...changes, ...change };
      keep({ changes: edited, base: { ...saved, ...base } }, differing(edited, saved));
    },
    discard(dropped = fields): void {
      const rest = fields.filter((field) => !dropped.includes(field));
      keep({ changes, base }, rest);
    },
    markSaved(sent): void {
      keep({ changes, base: { ...base, ...sent } }, differing(changes, { ...saved, ...sent }));
    },
  };
}

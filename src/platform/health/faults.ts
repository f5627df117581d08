// A fault is something wrong with the whole desk, which somebody has to mend. To use one:
//
//   await faults.raise('backup', failed(cause, cure));
//   await faults.clear('backup');
//
// It is one row for each key, so any number of replicas and customers may raise it, and only the first makes news:
// a push to admins, written by a trigger, and an alert. The console shows a banner for as long as the row stands.

import { randomUUID } from 'node:crypto';
import type { Database } from '../database/database.ts';
import { type Description, descriptionOf, Text, type Words } from '../texts/text.ts';
import { MINUTE } from '../timing.ts';
import type { Result } from './finding.ts';
import type { Log } from './log.ts';

export interface Fault {
  key: string;
  /** New each time that it comes back. */
  id: string;
  verdict: 'warning' | 'failed';
  cause: Words;
  cure: Words;
  raisedAt: Date;
}

export interface Faults {
  /** `trouble` is a `warning` or a `failed`, in whole sentences. `sender` is the business's number that it stops. */
  raise(key: string, trouble: Result, sender?: string): Promise<void>;
  /** With `unmetForMs`, a fault that was raised again more recently than that stays. */
  clear(key: string, unmetForMs?: number): Promise<void>;
  /**
   * For a check that every replica makes for itself, at least once a minute. Replicas may disagree, so each clears
   * only what it has raised, and a fault that none reports any longer lapses.
   */
  report(key: string, result: Result): Promise<void>;
  /** As this process last knew it. It costs no query. */
  has(key: string): boolean;
  /** Oldest first. */
  list(): Promise<Fault[]>;
  /** Those that were reported here and that the database refused to store, as it does when its disk is full. */
  unstored(): Fault[];
  /** Drops the faults that have lapsed, and learns of those that other replicas have raised or cleared. */
  refresh(): Promise<void>;
}

const LAPSES_AFTER_MS = 3 * MINUTE;

const RAISE = `
  INSERT INTO faults AS f (key, verdict, cause, cure, sender, lapses) VALUES ($1, $2, $3, $4, $5, $6)
  ON CONFLICT (key) DO UPDATE SET verdict = $2, cause = $3, cure = $4, sender = coalesce($5, f.sender), seen_at = now()
  RETURNING raised_at = seen_at AS "isNew"`;

const CLEAR = `
  DELETE FROM faults WHERE key = $1 AND coalesce(seen_at < now() - $2 * interval '1 ms', true) RETURNING key`;

const REFRESH = `
  WITH lapsed AS (DELETE FROM faults WHERE lapses AND seen_at < now() - $1 * interval '1 ms') SELECT key FROM faults`;

export type FaultRow = Omit<Fault, 'cause' | 'cure'> & { cause: Description; cure: Description };

export const FAULT_COLUMNS = 'key, id, verdict, cause, cure, raised_at AS "raisedAt"';

export const readFault = (row: FaultRow): Fault => ({ ...row, cause: new Text(row.cause), cure: new Text(row.cure) });

export async function listFaults(database: Database): Promise<Fault[]> {
  return (await database.query<FaultRow>(`SELECT ${FAULT_COLUMNS} FROM faults ORDER BY raised_at, key`)).map(readFault);
}

export function createFaults(database: Database, log: Log): Faults {
  let standing = new Set<string>();
  const reportedHere = new Set<string>();
  const unstored = new Map<string, Fault>();

  async function store(key: string, trouble: Result, sender: string | undefined, lapses: boolean): Promise<void> {
    const { verdict, detail, mend = '' } = trouble;
    const sentences = [detail, mend].map((words) => JSON.stringify(descriptionOf(words)));
    const [row] = await database.query<{ isNew: boolean }>(RAISE, [key, verdict, ...sentences, sender, lapses]);
    standing.add(key);
    if (row?.isNew) log.warn({ fault: key }, `${detail} ${mend}`);
  }

  async function clear(key: string, unmetForMs?: number): Promise<void> {
    const cleared = await database.query(CLEAR, [key, unmetForMs]);
    if (cleared.length === 0) return;
    standing.delete(key);
    log.info({ fault: key }, 'a fault is mended');
  }

  async function report(key: string, result: Result): Promise<void> {
    const { verdict, detail: cause, mend: cure = '' } = result;
    if (verdict === 'ok') {
      unstored.delete(key);
      if (reportedHere.has(key)) await clear(key);
      reportedHere.delete(key);
      return;
    }
    reportedHere.add(key);
    try {
      await store(key, result, undefined, true);
      unstored.delete(key);
    } catch (error) {
      if (verdict !== 'failed' || unstored.has(key)) return;
      log.error({ error, fault: key }, `${cause} ${cure}`);
      unstored.set(key, { key, id: randomUUID(), verdict, cause, cure, raisedAt: new Date() });
    }
  }

  return {
    raise: (key, trouble, sender) => store(key, trouble, sender, false),
    clear,
    report,
    has: (key) => standing.has(key),
    list: async () => [...(await listFaults(database)).filter(({ key }) => !unstored.has(key)), ...unstored.values()],
    unstored: () => [...unstored.values()],
    async refresh(): Promise<void> {
      standing = new Set((await database.query<{ key: string }>(REFRESH, [LAPSES_AFTER_MS])).map(({ key }) => key));
    },
  };
}

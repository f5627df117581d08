// Group commit. A commit waits for the disk, so a busy desk would spend its time on one commit after another. Instead,
// the calls that are waiting run in one round trip and one transaction. An idle desk waits for nothing, and no call
// resolves before it is durable.
//
// The price is that a group fails as a whole, when one of its calls is bad or meets a lock. Its calls are then set
// aside, and each runs in a transaction of its own. Those about one subject still run in the order in which they were
// made, and so a later call joins them until they are through. One that meets a lock again pauses and tries again
// instead of waiting in PostgreSQL, where it would keep a connection from everybody else.
import { storableJson } from '../text.ts';
import { SECOND, sleep } from '../timing.ts';
import { isConnectionError, isLockTimeout } from './connection-error.ts';

export type Query = <Row extends object>(text: string, values?: unknown[]) => Promise<Row[]>;

export interface SqlCall {
  /** One of the functions that prisma/functions/run_calls.sql knows. */
  name: string;
  argument: object;
  /** Within a group, calls of a lower rank run first. */
  rank: number;
  /** Whom or what it is about, such as a customer. */
  subject: string;
}

export type CallFunction = (call: SqlCall) => Promise<unknown>;

interface Pending extends Pick<SqlCall, 'rank' | 'subject'> {
  json: string;
  madeAt: number;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

const MAX_CALLS_PER_COMMIT = 100;
const PAUSE_AFTER_LOCK_MS = 100;
/** Well under the 15 s that Twilio waits for a webhook. */
const LONGEST_WAIT_FOR_LOCK_MS = 8 * SECOND;

async function runCalls(query: Query, calls: Pending[]): Promise<unknown[]> {
  const list = `[${calls.map(({ json }) => json).join()}]`;
  const [row] = await query<{ results: unknown[] }>('SELECT run_calls($1) AS results', [list]);
  return row?.results ?? [];
}

async function runAlone(query: Query, call: Pending): Promise<unknown> {
  for (;;) {
    try {
      const [result] = await runCalls(query, [call]);
      return result;
    } catch (error) {
      if (!isLockTimeout(error) || performance.now() - call.madeAt > LONGEST_WAIT_FOR_LOCK_MS) throw error;
      await sleep(PAUSE_AFTER_LOCK_MS);
    }
  }
}

/** Groups run on `groupQuery`, and calls that were set aside on `query`. */
export function groupCalls(query: Query, groupQuery = query): CallFunction {
  const waiting: Pending[] = [];
  /** For each subject, the end of its last call that was set aside. */
  const setAside = new Map<string, Promise<void>>();
  let isRunning = false;

  function putAside(call: Pending): void {
    const before = setAside.get(call.subject) ?? Promise.resolve();
    const ended = before.then(() => runAlone(query, call)).then(call.resolve, call.reject);
    setAside.set(call.subject, ended);
    ended.then(() => setAside.get(call.subject) === ended && setAside.delete(call.subject));
  }

  async function runTogether(calls: Pending[]): Promise<void> {
    try {
      const results = await runCalls(groupQuery, calls);
      // The next group leaves first, so that PostgreSQL works on it while these callers go on.
      process.nextTick(() => {
        for (const [index, { resolve }] of calls.entries()) resolve(results[index]);
      });
    } catch (error) {
      // Nothing may pile up behind a database that is away.
      const isAway = isConnectionError(error) && !isLockTimeout(error);
      if (isAway) for (const { reject } of [...calls, ...waiting.splice(0)]) reject(error);
      else calls.forEach(putAside);
    }
  }

  async function drain(): Promise<void> {
    while (waiting.length > 0) {
      const group: Pending[] = [];
      for (const call of waiting.splice(0, MAX_CALLS_PER_COMMIT)) {
        if (setAside.has(call.subject)) putAside(call);
        else group.push(call);
      }
      if (group.length > 0) await runTogether(group.sort((a, b) => a.rank - b.rank));
    }
    isRunning = false;
  }

  return ({ name, argument, rank, subject }) =>
    new Promise((resolve, reject) => {
      waiting.push({
        json: storableJson({ name, argument }),
        rank,
        subject,
        madeAt: performance.now(),
        resolve,
        reject,
      });
      if (!isRunning) setImmediate(drain);
      isRunning = true;
    });
}

import { storableJson } from '../text.ts';
import { isConnectionError } from './connection-error.ts';

/**
 * The functions that prisma/functions/run_call.sql knows, in the order in which a group runs them:
 * a reply is committed knowing which earlier ones have left, and which messages have come since.
 */
const FUNCTIONS = [
  'mark_carried',
  'record_progress',
  'defer_turn',
  'store_message',
  'commit_turn',
  'read_turn',
] as const;
export type SqlFunction = (typeof FUNCTIONS)[number];

export type Query = <Row extends object>(text: string, values?: unknown[]) => Promise<Row[]>;

export type CallFunction = <Result>(name: SqlFunction, argument: object) => Promise<Result>;

interface Call {
  name: SqlFunction;
  json: string;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

const MAX_CALLS_PER_COMMIT = 100;
const FIRST_REPLANNING_AFTER = 100;

const batchAsJson = (calls: Call[]): string =>
  `{"name":"${calls[0]?.name}","arguments":[${calls.map(({ json }) => json).join()}]}`;

/**
 * Runs the calls that are waiting in one round trip and one commit, those of one function in the order in which they were made.
 * An idle desk waits for nothing, and a busy one pays for a commit once. No call resolves before it is durable.
 */
export function groupCalls(query: Query, queryGroup = query): CallFunction {
  const waiting: Call[] = [];
  let isRunning = false;
  let callsMade = 0;
  let replanAt = FIRST_REPLANNING_AFTER;

  /** A plan that was made for tiny tables may read them whole, and PostgreSQL takes a minute to notice that they grew. */
  function replanAsCallsDouble(): void {
    if (callsMade < replanAt) return;
    replanAt = callsMade * 2;
    queryGroup('DISCARD PLANS').catch(() => {});
  }

  function runAlone({ name, json, resolve, reject }: Call): void {
    const call = `{"name":"${name}","argument":${json}}`;
    query<{ result: unknown }>('SELECT run_call($1) AS result', [call]).then(([row]) => resolve(row?.result), reject);
  }

  async function runTogether(calls: Call[]): Promise<void> {
    try {
      const batches = FUNCTIONS.map((name) => calls.filter((call) => call.name === name));
      const filled = batches.filter(({ length }) => length > 0);
      const list = `[${filled.map(batchAsJson).join()}]`;
      const [row] = await queryGroup<{ results: unknown[] }>('SELECT run_batches($1) AS results', [list]);
      callsMade += calls.length;
      replanAsCallsDouble();
      // The next group leaves first, so that PostgreSQL works on it while these callers go on.
      process.nextTick(() => {
        for (const [index, { resolve }] of batches.flat().entries()) resolve(row?.results[index]);
      });
    } catch (error) {
      // Nothing may pile up behind a database that is away.
      if (isConnectionError(error)) for (const { reject } of [...calls, ...waiting.splice(0)]) reject(error);
      // One of them failed or met a lock, and all were rolled back. Alone, it holds up nobody else.
      else calls.forEach(runAlone);
    }
  }

  async function drain(): Promise<void> {
    while (waiting.length > 0) await runTogether(waiting.splice(0, MAX_CALLS_PER_COMMIT));
    isRunning = false;
  }

  return <Result>(name: SqlFunction, argument: object) =>
    new Promise<Result>((resolve, reject) => {
      waiting.push({ name, json: storableJson(argument), resolve, reject });
      if (!isRunning) setImmediate(drain);
      isRunning = true;
    });
}

// Fetches customers' files before the provider drops them. A trigger writes a row in `file_fetches` together with each
// message that has a file. A replica leases a row by moving its `due_at` ahead, and deletes it once the file is kept, so
// after a crash another replica simply finds it due again.

import { UserError } from '../../platform/errors.ts';
import type { Log } from '../../platform/health/log.ts';
import type { Job } from '../../platform/jobs.ts';
import { HOUR, MINUTE, repeat, SECOND } from '../../platform/timing.ts';
import { LEASE_MS, RENEW_MS } from '../types.ts';
import { dropOldest } from './cap.ts';
import { markMissing } from './missing.ts';
import { type FileParts, type FilePlace, openFile } from './open.ts';
import { sweepFiles } from './store.ts';

export interface FileKeeper {
  jobs: Job<never>[];
  close(): Promise<void>;
}

interface Parts extends FileParts {
  log: Log;
  capMegabytes: number;
}

interface Fetch extends FilePlace {
  attempts: number;
  /** Meta keeps a file for seven days, and they are over. */
  isLastTry: boolean;
}

const FETCHES_AT_ONCE = 3;
export const FETCH_TIMEOUT_MS = 10 * MINUTE;

const LEASE_NEXT = `
  WITH due AS MATERIALIZED (
    SELECT message_id, position FROM file_fetches WHERE due_at <= now() ORDER BY due_at LIMIT 1 FOR UPDATE SKIP LOCKED)
  UPDATE file_fetches f SET due_at = now() + $1 * interval '1 ms', attempts = f.attempts + 1
  FROM due JOIN messages m ON m.id = due.message_id WHERE (f.message_id, f.position) = (due.message_id, due.position)
  RETURNING f.message_id AS "messageId", f.position, f.attempts, m.created_at < now() - interval '7 days' AS "isLastTry"`;

const POSTPONE = `
  UPDATE file_fetches SET due_at = now() + $3 * interval '1 ms' WHERE message_id = $1 AND position = $2`;

const backoff = (attempts: number): number => Math.min(HOUR, 2 * SECOND * 2 ** attempts);

/** The file is too large, or its message has been deleted. */
const isHopeless = (error: unknown): boolean =>
  error instanceof UserError && ['too_large', 'not_found'].includes(error.code);

export function createFileKeeper(parts: Parts): FileKeeper {
  const { database, log, capMegabytes } = parts;
  const closing = new AbortController();
  const workers = new Set<Promise<void>>();

  async function keep({ attempts, isLastTry, ...place }: Fetch): Promise<void> {
    const { messageId, position } = place;
    const postpone = (ms: number): Promise<unknown> => database.query(POSTPONE, [messageId, position, ms]);
    const stopRenewing = repeat(RENEW_MS, () => postpone(LEASE_MS));
    try {
      const signal = AbortSignal.any([closing.signal, AbortSignal.timeout(FETCH_TIMEOUT_MS)]);
      await openFile(parts, place, signal).finally(stopRenewing);
    } catch (error) {
      if (closing.signal.aborted) return;
      log.warn({ error, messageId, attempts }, 'a customer’s file could not be fetched');
      if (!isHopeless(error)) {
        if (!isLastTry) return void (await postpone(backoff(attempts)));
        await markMissing(database, messageId, position, 'gone');
      }
    }
    await database.prisma.fileFetch.deleteMany({ where: place });
    await dropOldest(database, log, capMegabytes);
  }

  async function work(): Promise<void> {
    while (!closing.signal.aborted) {
      const [next] = await database.query<Fetch>(LEASE_NEXT, [LEASE_MS]);
      if (!next) return;
      // There may be more, and they should not wait for this one.
      addWorker();
      await keep(next);
    }
  }

  /** The job only starts a worker, since a slow download must not hold a place among the jobs. */
  function addWorker(): void {
    if (workers.size >= FETCHES_AT_ONCE) return;
    const worker: Promise<void> = work()
      .catch((error: unknown) => log.warn({ error }, 'fetching customers’ files was interrupted'))
      .finally(() => workers.delete(worker));
    workers.add(worker);
  }

  async function tidy(): Promise<void> {
    await sweepFiles(database);
    await dropOldest(database, log, capMegabytes);
  }

  return {
    jobs: [
      { name: 'fetch-files', everyMs: 5 * SECOND, run: async () => addWorker() },
      { name: 'tidy-files', everyMs: HOUR, slow: true, run: tidy },
    ],
    async close(): Promise<void> {
      closing.abort();
      await Promise.all(workers);
    },
  };
}

// Notices a scheduled job that has stopped: it hangs, fails every time, or is never started. Each replica adds the rounds
// that it has finished to a count in the database, and times how long each count stands still. It uses its own
// stopwatch for that, so neither a clock that jumps nor a desk that was switched off makes a job look late.

import type { Database } from '../database/database.ts';
import { text } from '../texts/text.ts';
import { MINUTE } from '../timing.ts';
import { failed, ok, type Result } from './finding.ts';

export const JOBS_FAULT = 'jobs';

/** A job has stopped once it has missed two rounds, and this much more. */
const PATIENCE_MS = 5 * MINUTE;

const COUNT_ROUNDS = `
  INSERT INTO job_rounds (name) SELECT unnest($1::text[]) ORDER BY 1
  ON CONFLICT (name) DO UPDATE SET count = job_rounds.count + 1`;

export interface JobWatch {
  noteFinished(name: string): void;
  check(jobs: { name: string; everyMs?: number }[]): Promise<Result>;
}

export function createJobWatch(database: Database, stopwatch = (): number => performance.now()): JobWatch {
  const finished = new Set<string>();
  const lastChanges = new Map<string, { count: number | undefined; at: number }>();

  async function readCounts(): Promise<Map<string, number>> {
    const names = [...finished];
    finished.clear();
    try {
      await database.query(COUNT_ROUNDS, [names]);
      const rows = await database.query<{ name: string; count: number }>('SELECT name, count FROM job_rounds');
      return new Map(rows.map(({ name, count }) => [name, count]));
    } catch (error) {
      // No job can run without the database, so the wait starts again when it is back.
      lastChanges.clear();
      throw error;
    }
  }

  return {
    noteFinished: (name) => void finished.add(name),
    async check(jobs): Promise<Result> {
      const counts = await readCounts();
      const stopped: string[] = [];
      for (const { name, everyMs } of jobs) {
        if (!everyMs) continue;
        const count = counts.get(name);
        const last = lastChanges.get(name);
        if (!last || last.count !== count) lastChanges.set(name, { count, at: stopwatch() });
        else if (stopwatch() - last.at > 2 * everyMs + PATIENCE_MS) stopped.push(name);
      }
      if (stopped.length === 0) return ok('');
      return failed(
        text('Some of the desk’s background work has stopped: {names}.', { names: stopped.join(', ') }),
        text('Restart the desk. If this comes back, look for “a job failed” in its log.'),
      );
    },
  };
}

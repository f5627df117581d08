import type { Database } from '../platform/database/database.ts';
import type { Job } from '../platform/jobs.ts';
import { SECOND } from '../platform/timing.ts';

/** No lease or pause is longer than about a minute, so a time beyond this was written before the clock was put back. */
const TOO_FAR = "now() + interval '2 minutes'";

const dueAgain = (table: string): string => `
  UPDATE ${table} SET due_at = now() + interval '10 seconds'
  WHERE id IN (SELECT id FROM ${table} WHERE due_at > ${TOO_FAR} FOR NO KEY UPDATE SKIP LOCKED)`;

const REWINDS = [
  `UPDATE messages SET attempted_at = now() WHERE due_at IS NOT NULL AND attempted_at > ${TOO_FAR}`,
  // They get a new lease, since a replica may still be at work on them.
  dueAgain('conversations'),
  dueAgain('messages'),
  `UPDATE senders SET next_send_at = now() WHERE next_send_at > ${TOO_FAR}`,
  `UPDATE senders SET live_since = now() WHERE live_since > ${TOO_FAR}`,
  `UPDATE senders SET caught_up_through = NULL WHERE caught_up_through > ${TOO_FAR}`,
  `UPDATE faults SET seen_at = now() WHERE seen_at > ${TOO_FAR}`,
];

/** After the clock is put back, turns, sends and the catch-up would wait for it to reach their times again. */
export function createRewindJob(database: Database): Job {
  return {
    name: 'rewind',
    everyMs: 10 * SECOND,
    async run(): Promise<void> {
      for (const statement of REWINDS) await database.query(statement);
    },
  };
}

import type { Changes } from '../platform/database/changes.ts';
import type { Database } from '../platform/database/database.ts';

/** A turn sets `needs_person_at` when it leaves a ticket open or a question unanswered, and the next turn clears it. */
const QUEUE_THE_QUIET = `
  WITH due AS MATERIALIZED (
    SELECT c.id, memory ? 'ticket' AS has_ticket, state = 'bot' AND NOT u.opted_out AS is_left
    FROM conversations c JOIN customers u ON u.id = c.customer_id
    WHERE needs_person_at <= now() AND due_at IS NULL LIMIT 500 FOR NO KEY UPDATE OF c SKIP LOCKED),
  judged AS (SELECT id, CASE WHEN is_left AND has_ticket THEN 'ticket' WHEN is_left AND $1 THEN 'unhelped' END AS reason FROM due),
  passed AS (UPDATE conversations SET needs_person_at = NULL WHERE id IN (SELECT id FROM judged WHERE reason IS NULL))
  SELECT id, put_in_queue(id, reason) FROM judged WHERE reason IS NOT NULL`;

/** Gives a person to customers who stopped halfway through a ticket or, if that is wanted, whom the bot did not help. */
export async function queueThoseGoneQuiet(
  { database, changes }: { database: Database; changes: Changes },
  withUnhelped: boolean,
): Promise<void> {
  for (const { id } of await database.query<{ id: string }>(QUEUE_THE_QUIET, [withUnhelped])) changes.announce(id);
}

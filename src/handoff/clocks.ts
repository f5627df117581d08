// The clocks of a conversation that staff have. Each step is one SQL statement, so neither a crash nor a second replica
// can leave it half done.

import pg from 'pg';
import type { Changes } from '../platform/database/changes.ts';
import type { Database } from '../platform/database/database.ts';
import type { SystemKind } from '../platform/message-kinds.ts';
import { type Text, text } from '../platform/texts/text.ts';

const TARGETS_TO_RETURN = 4;
const QUIET_DAYS_TO_RESOLVE = 3;

/** SQL for the English of a line and for its description. `name` is SQL for the value of that name. */
function lineOf(words: Text, name?: string): string {
  const [english, description] = [String(words), JSON.stringify(words.description)].map(pg.escapeLiteral);
  return name
    ? `replace(${english}, '{name}', ${name}), jsonb_set(${description}, '{values,name}', to_jsonb(${name}))`
    : `${english}, ${description}::jsonb`;
}

/** Makes a `change` to each conversation that is `due`, and writes a line in its transcript. */
const step = (due: string, change: string, kind: SystemKind, line: string): string => `
  WITH due AS MATERIALIZED (
    SELECT * FROM conversations c WHERE state = 'staff' AND ${due} LIMIT 500 FOR NO KEY UPDATE SKIP LOCKED),
  changed AS MATERIALIZED (${change})
  INSERT INTO messages (conversation_id, customer_id, author, kind, text, description, status)
  SELECT id, customer_id, 'system', '${kind}', ${line}, 'received' FROM changed RETURNING conversation_id AS id`;

const update = (columns: string): string =>
  `UPDATE conversations c SET ${columns}, version = c.version + 1 FROM due WHERE c.id = due.id RETURNING due.*`;

/** Whoever set a time meant to come back to the customer then, so their clock starts. */
const WAKE = step(
  'snoozed_until <= now()',
  update('snoozed = false, snoozed_until = NULL, waiting_since = now(), wait_alert = NULL'),
  'woke',
  lineOf(text('The snooze has ended')),
);

/** The customer's place in the queue goes by how long they have waited already. */
const RETURN_TO_QUEUE = step(
  "waiting_since < now() - $1 * interval '1 minute'",
  `SELECT *, put_in_queue(id, 'abandoned', waiting_since, has_own_line => true, is_overdue => true,
                          is_silent => wait_alert IS NOT DISTINCT FROM 'muted') FROM due`,
  'returned',
  lineOf(
    text('Back in the queue, because the customer waited too long for {name}', { name: '{name}' }),
    "coalesce(assignee_name, 'staff')",
  ),
);

/** The window has closed by then, so no rating is asked for. */
const RESOLVE_QUIET = step(
  `last_message_at < now() - interval '${QUIET_DAYS_TO_RESOLVE * 24} hours' AND find_debt(c) IS NULL`,
  update("state = 'resolved', resolution = 'staff', resolved_at = now(), snoozed = false"),
  'resolved',
  lineOf(text('Resolved after {days} quiet days', { days: QUIET_DAYS_TO_RESOLVE })),
);

/** `targetWaitMinutes` is absent while the desk is closed, when nobody could take a conversation from the queue. */
export async function runClocks(
  { database, changes }: { database: Database; changes: Changes },
  targetWaitMinutes: number | undefined,
): Promise<void> {
  const changed = [
    ...(await database.query<{ id: string }>(WAKE)),
    ...(await database.query<{ id: string }>(RESOLVE_QUIET)),
    ...(targetWaitMinutes
      ? await database.query<{ id: string }>(RETURN_TO_QUEUE, [targetWaitMinutes * TARGETS_TO_RETURN])
      : []),
  ];
  for (const { id } of changed) changes.announce(id);
}

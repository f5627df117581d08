import { z } from 'zod';
import type { Staff } from '../../handoff/queue.ts';
import type { Database } from '../../platform/database/database.ts';
import { UserError } from '../../platform/errors.ts';
import { text } from '../../platform/texts/text.ts';

const count = z.object({
  total: z.int(),
  unread: z.int().describe('Conversations with a message that you have not read.'),
});

export const inboxCountsSchema = z.object({
  waiting: count,
  mine: count,
  snoozed: count,
  team: count,
  bot: count,
  resolved: count,
});
export type InboxCounts = z.infer<typeof inboxCountsSchema>;

const COUNTS = `
  SELECT CASE WHEN state = 'queued' THEN 'waiting' WHEN assignee_id <> $1 THEN 'team'
              WHEN snoozed THEN 'snoozed' ELSE 'mine' END AS list,
         count(*) AS total, count(*) FILTER (WHERE newest_message_id > coalesce(r.through, 0)) AS unread
  FROM conversations c LEFT JOIN read_marks r ON r.conversation_id = c.id AND r.staff_id = $1
  WHERE state IN ('queued', 'staff') GROUP BY 1
  UNION ALL SELECT 'bot', count(*), 0 FROM conversations WHERE state = 'bot'
  UNION ALL SELECT 'resolved', count(*), 0 FROM conversations
  WHERE state = 'resolved' AND resolution IS DISTINCT FROM 'notified'`;

export async function countLists(database: Database, staff: Staff): Promise<InboxCounts> {
  const none = { total: 0, unread: 0 };
  const counts: InboxCounts = { waiting: none, mine: none, snoozed: none, team: none, bot: none, resolved: none };
  const rows = await database.query<{ list: keyof InboxCounts; total: number; unread: number }>(COUNTS, [staff.id]);
  for (const { list, ...figures } of rows) counts[list] = figures;
  return counts;
}

/** The mark never moves back, nor past the customer's newest message. */
export async function markRead(database: Database, id: string, staff: Staff, through?: number): Promise<void> {
  const marked = await database.query(
    `INSERT INTO read_marks (conversation_id, staff_id, through)
     SELECT id, $2, least(newest_message_id, $3) FROM conversations WHERE id = $1
     ON CONFLICT (conversation_id, staff_id) DO UPDATE SET through = greatest(read_marks.through, excluded.through)
     RETURNING through`,
    [id, staff.id, through],
  );
  if (marked.length === 0) throw new UserError(text('There is no such conversation.'), 'not_found');
}

import type { Staff } from '../../handoff/queue.ts';
import { IS_REAL } from '../../platform/channels.ts';
import type { Database } from '../../platform/database/database.ts';

/** A member of staff, with what speaks for giving them a conversation. */
export interface Candidate {
  id: string;
  name: string;
  openConversations: number;
  helpedThisCustomer: boolean;
  resolvedOnTopicLately: number;
}

const RECORDS = `
  SELECT s.id, s.name,
    (SELECT count(*) FROM conversations WHERE state = 'staff' AND assignee_id = s.id) AS "openConversations",
    EXISTS (SELECT FROM conversations WHERE customer_id = $3 AND assignee_id = s.id) AS "helpedThisCustomer",
    coalesce(lately.resolved, 0) AS "resolvedOnTopicLately"
  FROM unnest($1::text[], $2::text[]) s (id, name) LEFT JOIN (
    SELECT assignee_id, count(*) AS resolved FROM conversations
    WHERE resolution = 'staff' AND resolved_at > now() - interval '30 days' AND topic = $4 AND ${IS_REAL}
    GROUP BY assignee_id) lately ON lately.assignee_id = s.id`;

export function describeCandidates(
  database: Database,
  staff: Staff[],
  { customerId, topic }: { customerId: string; topic?: string | null },
): Promise<Candidate[]> {
  return database.query<Candidate>(RECORDS, [
    staff.map(({ id }) => id),
    staff.map(({ name }) => name),
    customerId,
    topic,
  ]);
}

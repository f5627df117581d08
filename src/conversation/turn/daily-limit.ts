import type { Database } from '../../platform/database/database.ts';
import type { Turn } from '../types.ts';

/** Staff who give the conversation back have seen it, so the count starts again then. */
const REPLIES_TODAY = `
  SELECT count(*) AS replies FROM messages
  WHERE conversation_id = $1 AND author = 'bot' AND kind <> 'continued' AND created_at > now() - interval '24 hours'
    AND id > coalesce((SELECT max(id) FROM messages WHERE conversation_id = $1 AND kind = 'released'), 0)`;

export async function hasReachedDailyLimit(database: Database, turn: Turn, limit: number): Promise<boolean> {
  // Every reply raises the version, so a conversation whose version is below the limit cannot have reached it.
  if (turn.version < limit) return false;
  const [row] = await database.query<{ replies: number }>(REPLIES_TODAY, [turn.conversationId]);
  return (row?.replies ?? 0) >= limit;
}

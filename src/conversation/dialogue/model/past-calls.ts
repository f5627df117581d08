import type { PastCall } from '../../../model/prompt.ts';
import type { Database } from '../../../platform/database/database.ts';
import type { Turn } from '../../types.ts';

const MOST_CALLS = 100;

const SINCE_RESET = `
  SELECT tool, arguments, result, extract(epoch FROM now() - created_at)::float * 1000 AS "ageMs" FROM tool_calls
  WHERE conversation_id = $1 AND status = 'ok' AND id IS DISTINCT FROM $3
    AND created_at >= coalesce((SELECT created_at FROM messages WHERE id = $2), '-infinity')
  ORDER BY created_at DESC LIMIT ${MOST_CALLS}`;

/** The conversation's tool calls that had a result, newest first. */
export const readCalls = (database: Database, turn: Turn, except?: string): Promise<PastCall[]> =>
  database.query<PastCall>(SINCE_RESET, [turn.conversationId, turn.historyAfter, except]);

/** Those from before this turn, but for the one that is being reported. */
export async function readPastCalls(database: Database, turn: Turn, except: string | undefined): Promise<PastCall[]> {
  return turn.version > 0 ? readCalls(database, turn, except) : [];
}

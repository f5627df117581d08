import type { Database } from '../platform/database/database.ts';
import { storable, storableStrings } from '../platform/text.ts';
import { isRefused } from './status-line.ts';

export interface ToolCall {
  id: string;
  tool: string;
  arguments: object;
}

/** `refused` never ran. `failed` may have had its effect, and so may one that is still `running` after a crash. */
export interface CallResult {
  status: 'running' | 'ok' | 'refused' | 'failed';
  result: string;
}

/** All that is said of a result that is missing, or is another customer's. */
export const NOT_FOUND = 'Nothing was found.';

/** False also when the service answered, but said no or had nothing for this customer. */
export const hasSucceeded = ({ status, result }: CallResult): boolean =>
  status === 'ok' && result !== NOT_FOUND && !isRefused(result);

/**
 * Logs a call before it runs. False if this call was begun before, or if the conversation has moved on from `version`:
 * that one insert is what makes a confirmed action run at most once. It is timed by the clock, since `now()` stands
 * still throughout a rehearsal's transaction.
 */
export async function beginCall(
  database: Database,
  { conversationId, version }: { conversationId: string; version: number },
  call: ToolCall,
): Promise<boolean> {
  const rows = await database.query(
    `INSERT INTO tool_calls (id, conversation_id, tool, arguments, status, created_at)
     SELECT $1, id, $4, $5, 'running', clock_timestamp() FROM conversations WHERE id = $2 AND version = $3
     ON CONFLICT (id) DO NOTHING RETURNING id`,
    [call.id, conversationId, version, storable(call.tool), JSON.stringify(call.arguments, storableStrings)],
  );
  return rows.length > 0;
}

export async function finishCall(database: Database, id: string, { status, result }: CallResult): Promise<void> {
  await database.query(
    `UPDATE tool_calls SET status = $2, result = $3, duration_ms = extract(epoch FROM clock_timestamp() - created_at) * 1000
     WHERE id = $1`,
    [id, status, storable(result)],
  );
}

export async function findCall(database: Database, id: string): Promise<(CallResult & { ageMs: number }) | undefined> {
  const [row] = await database.query<CallResult & { ageMs: number }>(
    `SELECT status, coalesce(result, '') AS result, extract(epoch FROM now() - created_at)::float * 1000 AS "ageMs"
     FROM tool_calls WHERE id = $1`,
    [id],
  );
  return row;
}

/** A conversation's calls to one tool that got an answer, newest first. */
export function answeredCalls(
  database: Database,
  conversationId: string,
  tool: string,
): Promise<(ToolCall & CallResult)[]> {
  return database.query(
    `SELECT id, tool, arguments, status, result FROM tool_calls
     WHERE conversation_id = $1 AND tool = $2 AND status = 'ok' ORDER BY created_at DESC LIMIT 100`,
    [conversationId, tool],
  );
}

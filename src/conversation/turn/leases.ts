// A conversation's `due_at` says when its turn counts as abandoned.

import type { Database } from '../../platform/database/database.ts';
import { callSql } from '../sql-calls.ts';
import { LEASE_MS, type Turn } from '../types.ts';

export async function readTurn(database: Database, conversationId: string): Promise<Turn | undefined> {
  return (await callSql(database, 'read_turn', conversationId, { conversation_id: conversationId })) ?? undefined;
}

export async function renewTurns(database: Database, conversationIds: string[]): Promise<void> {
  await database.query(
    `UPDATE conversations SET due_at = now() + $2 * interval '1 ms' WHERE id IN (
       SELECT id FROM conversations WHERE id = ANY($1) AND due_at IS NOT NULL FOR NO KEY UPDATE SKIP LOCKED)`,
    [conversationIds, LEASE_MS],
  );
}

export async function deferTurn(database: Database, { conversationId, unanswered }: Turn): Promise<void> {
  const since = new Date(unanswered[0]?.at ?? 0);
  await callSql(database, 'defer_turn', conversationId, { conversation_id: conversationId, since });
}

export async function takeOverTurns(database: Database, channels: string[], limit: number): Promise<string[]> {
  const rows = await database.query<{ id: string }>(
    `WITH overdue AS MATERIALIZED (
       SELECT id FROM conversations WHERE due_at <= now() AND channel = ANY($1)
       ORDER BY due_at LIMIT $2 FOR NO KEY UPDATE SKIP LOCKED)
     UPDATE conversations SET due_at = now() + $3 * interval '1 ms', takeovers = takeovers + 1
     WHERE id IN (SELECT id FROM overdue) RETURNING id`,
    [channels, limit, LEASE_MS],
  );
  return rows.map(({ id }) => id);
}

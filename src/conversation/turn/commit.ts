import type { Database } from '../../platform/database/database.ts';
import type { Outbound } from '../channel.ts';
import { LEASE_MS, type Turn } from '../types.ts';
import type { Reply } from './compose.ts';

export type CommitResult =
  | {
      outcome: 'committed';
      messageId: number | null;
      /** The reply is held for the webhook's response. */
      inline: boolean;
      /** It is held for this process to send at once, this way. */
      direct: Pick<Outbound, 'address' | 'sender'> | null;
      /** Newer messages still wait. */
      more: boolean;
    }
  /** The conversation changed hands or was answered meanwhile. */
  | { outcome: 'stale' }
  /** A newer message has a turn of its own, which covers these too. */
  | { outcome: 'superseded' };

interface Terms {
  /** Commit even if newer messages have arrived. */
  pressing: boolean;
  inline: boolean;
  direct: boolean;
  latencyMs: number | undefined;
}

/** See prisma/functions/commit_turn.sql. */
export function commit(database: Database, turn: Turn, reply: Reply, terms: Terms): Promise<CommitResult> {
  const { conversationId, version, unanswered, answeredThrough } = turn;
  const { text: _text, wording: _wording, done: _done, leftOpen: _leftOpen, usage, ...stored } = reply;
  const request = {
    conversationId,
    version,
    through: unanswered.at(-1)?.id ?? answeredThrough,
    leaseMs: LEASE_MS,
    ...stored,
    ...usage,
    ...terms,
  };
  return database.call<CommitResult>('commit_turn', request);
}

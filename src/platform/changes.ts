import { createBatcher } from './batcher.ts';
import type { Database } from './database.ts';
import { sleep } from './timing.ts';

export const CHANGES_CHANNEL = 'deskhand_changes';

/** A notification holds 8,000 bytes at most. */
const IDS_PER_NOTIFICATION = 200;
const PAUSE_MS = 100;

export interface Changes {
  /** Tells every replica that a conversation, or one of its messages, has changed. It is a hint, and may be lost. */
  announce(conversationId: string): void;
  settle(): Promise<void>;
}

/** Notifies apart from the writes themselves, because transactions that NOTIFY commit one at a time. */
export function createChanges(database: Database): Changes {
  const batcher = createBatcher<string>(async (announced) => {
    const ids = [...new Set(announced)];
    while (ids.length > 0) {
      await database.query('SELECT pg_notify($1, $2)', [CHANGES_CHANNEL, ids.splice(0, IDS_PER_NOTIFICATION).join()]);
    }
    await sleep(PAUSE_MS);
  });
  return { announce: batcher.add, settle: batcher.settle };
}

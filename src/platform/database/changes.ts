import { createBatcher } from '../batcher.ts';
import { sleep } from '../timing.ts';
import type { Database } from './database.ts';

export const CHANGES_CHANNEL = 'deskhand_changes';

/** A notification holds 8,000 bytes at most. */
const IDS_PER_NOTIFICATION = 200;
const PAUSE_MS = 100;

/**
 * `change` is any write to a conversation or its messages, and the next three say more about a conversation.
 * `erased` names customers instead, and `user` a member of staff whose name or role has changed.
 */
const CHANGE_KINDS = ['change', 'handoff', 'transfer', 'presence', 'erased', 'user'] as const;
export type ChangeKind = (typeof CHANGE_KINDS)[number];

/** The payload of a notification, as JSON. */
export interface Announcement {
  type: ChangeKind;
  ids: string[];
}

export interface Changes {
  /** Tells every replica that something has changed, by default a conversation. It is a hint, and may be lost. */
  announce(id: string, kind?: ChangeKind): void;
  settle(): Promise<void>;
}

/** Notifies apart from the writes themselves, because transactions that NOTIFY commit one at a time. */
export function createChanges(database: Database): Changes {
  const batcher = createBatcher<{ id: string; kind: ChangeKind }>(async (announced) => {
    for (const type of CHANGE_KINDS) {
      const ids = [...new Set(announced.filter(({ kind }) => kind === type).map(({ id }) => id))];
      while (ids.length > 0) {
        const announcement: Announcement = { type, ids: ids.splice(0, IDS_PER_NOTIFICATION) };
        await database.query('SELECT pg_notify($1, $2)', [CHANGES_CHANNEL, JSON.stringify(announcement)]);
      }
    }
    await sleep(PAUSE_MS);
  });
  return { announce: (id, kind = 'change') => batcher.add({ id, kind }), settle: batcher.settle };
}

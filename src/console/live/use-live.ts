import { useEffect, useState } from 'react';
import { refresh, refreshSession } from '../api/query-client.ts';
import type { User } from '../api/session.ts';
import { LIVE } from '../inbox/queries.ts';
import { notifyOf } from './notifications.ts';
import { dropOrphanDrafts } from './orphan-drafts.ts';
import { followEvents } from './stream.ts';

const PAUSE_MS = 400;

/** Runs `work` at once, and then no more often than it can finish and pause, however often it is asked to. */
function coalesced(work: () => Promise<unknown>): () => void {
  let wanted = false;
  let running = false;
  return async () => {
    wanted = true;
    if (running) return;
    running = true;
    while (wanted) {
      wanted = false;
      await work();
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    }
    running = false;
  };
}

/** Keeps every query under `LIVE` up to date. Returns false while the desk cannot be reached. */
export function useLive({ id: userId }: User): boolean {
  const [connected, setConnected] = useState(true);

  useEffect(() => {
    const stop = new AbortController();
    const refreshLists = coalesced(() => refresh({ queryKey: [LIVE, 'lists'] }));
    const changed = new Set<unknown>();
    const refreshChanged = coalesced(() => {
      const ids = new Set(changed);
      changed.clear();
      void dropOrphanDrafts(userId, ids);
      return refresh({ queryKey: [LIVE, 'conversation'], predicate: ({ queryKey }) => ids.has(queryKey[2]) });
    });

    followEvents((heard, first) => {
      setConnected(heard.type !== 'offline');
      if (heard.type === 'signed-out') void refreshSession();
      if (heard.type === 'refetch') {
        void refresh({ queryKey: [LIVE] });
        void dropOrphanDrafts(userId);
      }
      if (heard.type === 'presence') for (const id of heard.ids) void refresh({ queryKey: [LIVE, 'presence', id] });
      if (heard.type === 'change') {
        for (const id of heard.ids) changed.add(id);
        refreshChanged();
        refreshLists();
      }
      if (first && (heard.type === 'handoff' || heard.type === 'transfer'))
        void notifyOf(heard.type, heard.ids, userId);
    }, stop.signal);
    return () => stop.abort();
  }, [userId]);

  return connected;
}

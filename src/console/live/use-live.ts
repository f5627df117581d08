import type { QueryFilters } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { api } from '../api/client.ts';
import { forgetErased, refresh, refreshSession } from '../api/query-client.ts';
import type { User } from '../api/session.ts';
import { dropClosedGapDrafts } from '../gaps/drafts.ts';
import { LIVE } from '../inbox/queries.ts';
import { notifyOf } from './notifications.ts';
import { dropOrphanDrafts } from './orphan-drafts.ts';
import { clearOutage } from './outage.ts';
import { followEvents } from './stream.ts';
import { soundNews } from './use-attention.ts';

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

/** A transcript that loads counts as read, which silences its push. A hidden tab loads it on coming back. */
const refreshInView = async (filters: QueryFilters): Promise<void> => (document.hidden ? undefined : refresh(filters));

/** A handoff rings only those whom its topic concerns. If the desk cannot say whom, it rings. */
async function ringFor(userId: string, handedOver: string[], isFirstTab: boolean): Promise<void> {
  const { ids } = await api('POST /inbox/ringing', { body: { ids: handedOver } }).catch(() => ({ ids: handedOver }));
  if (ids.length === 0) return;
  soundNews(userId);
  if (isFirstTab) await notifyOf('handoff', ids, userId);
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
      return refreshInView({ queryKey: [LIVE, 'conversation'], predicate: ({ queryKey }) => ids.has(queryKey[2]) });
    });

    followEvents((heard, first) => {
      setConnected(heard.type !== 'offline');
      if (heard.type === 'signed-out') void refreshSession();
      if (heard.type === 'alive') clearOutage('offline');
      if (heard.type === 'refetch') {
        clearOutage('offline', 'unavailable');
        refreshLists();
        void refreshSession();
        // An erasure may be among the events that were missed.
        forgetErased();
        void refreshInView({ queryKey: [LIVE], predicate: ({ queryKey }) => queryKey[1] !== 'lists' });
        void dropOrphanDrafts(userId);
      }
      if (heard.type === 'erased') forgetErased();
      if (heard.type === 'erased' || heard.type === 'refetch') void dropClosedGapDrafts(userId);
      if (heard.type === 'user' && heard.ids.includes(userId)) void refreshSession();
      if (heard.type === 'presence') for (const id of heard.ids) void refresh({ queryKey: [LIVE, 'presence', id] });
      if (heard.type === 'change') {
        for (const id of heard.ids) changed.add(id);
        refreshChanged();
        refreshLists();
      }
      if (heard.type === 'handoff') void ringFor(userId, heard.ids, first);
      if (first && heard.type === 'transfer') void notifyOf('transfer', heard.ids, userId);
    }, stop.signal);
    return () => stop.abort();
  }, [userId]);

  return connected;
}

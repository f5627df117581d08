import { useQuery } from '@tanstack/react-query';
import { useEffect, useRef, useState } from 'react';
import type { Viewer } from '../../inbox/live/presence.ts';
import { api } from '../api/client.ts';
import { LIVE } from './queries.ts';

const RENEW_MS = 10_000;
const TYPING_MS = 5000;

/** Tells colleagues that this user has the conversation open, and lists those who have too. */
export function usePresence(id: string): { others: Viewer[]; onTyping(typing: boolean): void } {
  const [typing, setTyping] = useState(false);
  const pause = useRef<ReturnType<typeof setTimeout>>(undefined);
  const { data } = useQuery({
    queryKey: [LIVE, 'presence', id],
    queryFn: () => api('GET /conversations/:id/presence', { params: { id } }),
    refetchInterval: RENEW_MS,
    gcTime: 0,
  });

  // Presence is a courtesy that lapses by itself, so its failures are not worth a message.
  useEffect(() => {
    const renew = (): void => {
      if (!document.hidden)
        api('PUT /conversations/:id/presence', { params: { id }, body: { typing } }).catch(() => {});
    };
    renew();
    const timer = setInterval(renew, RENEW_MS);
    return () => clearInterval(timer);
  }, [id, typing]);

  useEffect(() => {
    const leave = (): void =>
      void api('DELETE /conversations/:id/presence', { params: { id }, keepalive: true }).catch(() => {});
    addEventListener('pagehide', leave);
    return () => {
      removeEventListener('pagehide', leave);
      leave();
    };
  }, [id]);

  function onTyping(now: boolean): void {
    setTyping(now);
    clearTimeout(pause.current);
    pause.current = setTimeout(() => setTyping(false), TYPING_MS);
  }

  return { others: data?.items ?? [], onTyping };
}

import { useMutation, useQuery } from '@tanstack/react-query';
import { api, hasCode } from '../api/client.ts';
import { queryClient } from '../api/query-client.ts';
import { useSession } from '../api/session.ts';
import { readStored, store } from '../api/storage.ts';
import { startPush, stopPush } from './push.ts';

/** `in-tab` is for a browser that allows notifications, but whose pushes do not work. */
export type NotificationState = 'on' | 'in-tab' | 'off' | 'blocked' | 'needs-https' | 'needs-install' | 'unsupported';

const QUERY_KEY = ['notifications'];
const TURNED_OFF = 'notifications-off';
/** A browser with no push service may leave the request to subscribe unanswered. */
const PATIENCE_MS = 20_000;

async function settleState(userId: string): Promise<NotificationState> {
  if (!isSecureContext) return 'needs-https';
  // Only Apple's browsers have `standalone`, and on an iPhone or iPad only an installed app has notifications.
  if (!('Notification' in window)) return 'standalone' in navigator ? 'needs-install' : 'unsupported';
  if (Notification.permission === 'denied') return 'blocked';
  if (Notification.permission === 'default' || readStored(userId, TURNED_OFF)) return 'off';
  try {
    await Promise.race([startPush(), new Promise((_resolve, reject) => setTimeout(reject, PATIENCE_MS))]);
    return 'on';
  } catch (error) {
    if (hasCode(error, 'offline', 'unavailable', 'unauthorized')) throw error;
    return 'in-tab';
  }
}

export const notificationState = (): NotificationState | undefined => queryClient.getQueryData(QUERY_KEY);

/** A subscription ends with its session, so call this when the session has been replaced. */
export const renewNotifications = (): Promise<void> => queryClient.invalidateQueries({ queryKey: QUERY_KEY });

/** Reading the state also renews the subscription: on signing in, and whenever the user comes back to the console. */
export function useNotificationState(): NotificationState | undefined {
  const { user } = useSession();
  return useQuery({
    queryKey: QUERY_KEY,
    queryFn: () => settleState(user.id),
    staleTime: ({ state }) => (state.data === 'on' ? 60_000 : 1000),
  }).data;
}

interface NotificationSwitch {
  /** Call it from a click, or the browser will not ask. Resolves with the state that came of it. */
  turn(on: boolean): Promise<NotificationState>;
  busy: boolean;
}

export function useNotificationSwitch(): NotificationSwitch {
  const { user } = useSession();
  const { mutateAsync, isPending } = useMutation({
    async mutationFn(asking: Promise<NotificationPermission> | undefined) {
      if (asking) await asking;
      else await api('DELETE /push/subscription').then(stopPush);
      store(user.id, TURNED_OFF, asking ? undefined : true);
      await queryClient.cancelQueries({ queryKey: QUERY_KEY });
      return queryClient.fetchQuery({ queryKey: QUERY_KEY, queryFn: () => settleState(user.id) });
    },
  });
  return { turn: (on) => mutateAsync(on ? Notification.requestPermission() : undefined), busy: isPending };
}

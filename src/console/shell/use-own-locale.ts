import { useEffect } from 'react';
import { api } from '../api/client.ts';
import { refreshSession } from '../api/query-client.ts';
import type { Session } from '../api/session.ts';
import { pickedLocale, switchLocale } from '../texts/locale.ts';

/** Keeps the page in the language of whoever is signed in, and leaves none of it to the browser's next user. */
export function useOwnLocale(session: Session | undefined): void {
  const userId = session && (session.user?.id ?? null);
  const saved = session?.user?.locale ?? undefined;

  useEffect(() => {
    if (userId === undefined) return;
    const picked = pickedLocale();
    if (userId === null) switchLocale(picked);
    else if (saved || !picked) switchLocale(saved, userId);
    // What they picked on their way in becomes their own. If this fails, the next load tries again.
    else api('PUT /session/locale', { body: { locale: picked } }).then(refreshSession, () => {});
  }, [userId, saved]);
}

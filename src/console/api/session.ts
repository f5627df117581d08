import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { createContext, use } from 'react';
import type { ResultOf } from './calls.ts';
import { api } from './client.ts';
import { SESSION_KEY } from './query-client.ts';

export type Session = ResultOf<'GET /session'>;
export type User = NonNullable<Session['user']>;
export type SignedIn = Session & { user: User };

let changingPassword: Promise<unknown> | undefined;

export function changePassword(passwords: { currentPassword: string; newPassword: string }): Promise<unknown> {
  changingPassword = api('PUT /session/password', { body: passwords });
  return changingPassword;
}

async function readSession(): Promise<Session> {
  // A change of password ends the session a moment before its response brings the next one.
  await Promise.allSettled([changingPassword]);
  return api('GET /session');
}

export function useSessionQuery(): UseQueryResult<Session> {
  return useQuery({ queryKey: SESSION_KEY, queryFn: readSession, staleTime: 30_000 });
}

export const SignedInContext = createContext<SignedIn | null>(null);

/** The session, for the screens inside the shell. */
export function useSession(): SignedIn {
  const session = use(SignedInContext);
  if (!session) throw new Error('useSession is for screens inside the shell');
  return session;
}

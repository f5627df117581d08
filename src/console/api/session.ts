import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { createContext, use } from 'react';
import type { Session } from '../../http/api/session.ts';
import { api } from './client.ts';
import { SESSION_KEY } from './query-client.ts';

export type { Session };
export type User = NonNullable<Session['user']>;
export type SignedIn = Session & { user: User };

export function useSessionQuery(): UseQueryResult<Session> {
  return useQuery({ queryKey: SESSION_KEY, queryFn: () => api.get<Session>('/session'), staleTime: 30_000 });
}

export const SignedInContext = createContext<SignedIn | null>(null);

/** The session, for the screens inside the shell. */
export function useSession(): SignedIn {
  const session = use(SignedInContext);
  if (!session) throw new Error('useSession is for screens inside the shell');
  return session;
}

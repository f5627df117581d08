import { MutationCache, QueryCache, QueryClient } from '@tanstack/react-query';
import { hasCode } from './client.ts';

export const SESSION_KEY = ['session'];

/** Reads the session again. Call it after signing in, and the console opens. */
export const refreshSession = (): Promise<void> => queryClient.invalidateQueries({ queryKey: SESSION_KEY });

function onError(error: Error): void {
  if (hasCode(error, 'unauthorized')) void refreshSession();
}

export const queryClient: QueryClient = new QueryClient({
  queryCache: new QueryCache({ onError }),
  mutationCache: new MutationCache({ onError }),
  defaultOptions: {
    queries: { retry: (failures, error) => failures < 2 && hasCode(error, 'offline', 'unavailable') },
    // A write fails at once when offline, rather than going out by surprise much later.
    mutations: { networkMode: 'always' },
  },
});

/** Drops what one user has loaded, so that the next to sign in sees none of it. */
export function forgetQueries(): void {
  queryClient.removeQueries({ predicate: ({ queryKey }) => queryKey[0] !== SESSION_KEY[0] });
}

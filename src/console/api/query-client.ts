import { MutationCache, QueryCache, QueryClient, type QueryFilters } from '@tanstack/react-query';
import { hasCode } from './client.ts';

export const SESSION_KEY = ['session'];

/** Reads the session again. Call it after signing in, and the console opens. */
export const refreshSession = (): Promise<void> => queryClient.invalidateQueries({ queryKey: SESSION_KEY });

function onError(error: Error): void {
  if (hasCode(error, 'unauthorized')) void refreshSession();
}

export const queryClient: QueryClient = new QueryClient({
  queryCache: new QueryCache({
    onError(error, query) {
      onError(error);
      // What is on the screen outlives a failed refresh, but not the news that it has been deleted.
      if (hasCode(error, 'not_found')) query.setState({ data: undefined });
    },
  }),
  mutationCache: new MutationCache({ onError }),
  defaultOptions: {
    // `always`: a desk on this machine answers with no network, and a write must fail now rather than go out later.
    queries: {
      networkMode: 'always',
      retry: (failures, error) => failures < 2 && hasCode(error, 'offline', 'unavailable'),
    },
    mutations: { networkMode: 'always' },
  },
});

/** Drops what has been loaded, so that the next user to sign in sees none of it, or none of an erased customer. */
export function forgetQueries(filters?: QueryFilters): void {
  queryClient.removeQueries({ ...filters, predicate: ({ queryKey }) => queryKey[0] !== SESSION_KEY[0] });
}

/** Any screen may show an erased customer, so all load again, as on a return to the tab. A hidden one waits for that. */
export function forgetErased(): void {
  forgetQueries({ type: 'inactive' });
  if (!document.hidden) queryClient.getQueryCache().onFocus();
}

/** Loads these queries again. A load already under way may predate the change, so it is waited for and not trusted. */
export async function refresh(filters: QueryFilters): Promise<void> {
  if (queryClient.isFetching(filters) > 0) await queryClient.invalidateQueries(filters, { cancelRefetch: false });
  await queryClient.invalidateQueries(filters, { cancelRefetch: false });
}

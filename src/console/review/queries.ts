import { keepPreviousData, type UseQueryResult, useInfiniteQuery, useQuery } from '@tanstack/react-query';
import type { Logged } from '../../review/quality/log.ts';
import type { Json, QueryOf, ResultOf } from '../api/calls.ts';
import { api } from '../api/client.ts';
import { refresh } from '../api/query-client.ts';
import type { Pages } from '../inbox/queries.ts';

export type Row = Json<Logged>;

/** The list is left as it is, so that a marked conversation does not drop out from under the reader. */
export const refreshVerdicts = (id: string): Promise<void> => refresh({ queryKey: ['review', 'verdicts', id] });

export function useLog(filter: URLSearchParams): Pages<Row> {
  // The filter comes from the page's address, so only the desk can check it.
  const query = Object.fromEntries(filter) as QueryOf<'GET /review/conversations'>;
  return useInfiniteQuery({
    queryKey: ['review', 'log', query],
    queryFn: ({ pageParam: cursor, signal }) =>
      api('GET /review/conversations', { query: { ...query, cursor }, signal }),
    initialPageParam: '',
    getNextPageParam: ({ next }) => next,
    placeholderData: keepPreviousData,
  });
}

export function useVerdicts(id: string): UseQueryResult<ResultOf<'GET /review/conversations/:id'>> {
  return useQuery({
    queryKey: ['review', 'verdicts', id],
    queryFn: () => api('GET /review/conversations/:id', { params: { id } }),
  });
}

export function useReviewOptions(): ResultOf<'GET /review/options'> | undefined {
  return useQuery({ queryKey: ['knowledge', 'options'], queryFn: () => api('GET /review/options') }).data;
}

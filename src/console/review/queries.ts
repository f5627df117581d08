import { keepPreviousData, type UseQueryResult, useInfiniteQuery, useQuery } from '@tanstack/react-query';
import type { Page } from '../../platform/paging.ts';
import type { Logged } from '../../review/quality/log.ts';
import type { Mark } from '../../review/quality/marks.ts';
import type { ModelReview } from '../../review/quality/model-review.ts';
import { api, type Json } from '../api/client.ts';
import { refresh } from '../api/query-client.ts';
import type { Pages } from '../inbox/queries.ts';

export type Row = Json<Logged>;

interface Verdicts {
  marks: Mark[];
  modelReview: ModelReview | null;
}

interface Options {
  articles: { id: string; title: string }[];
  modelAvailable: boolean;
}

/** The list is left as it is, so that a marked conversation does not drop out from under the reader. */
export const refreshVerdicts = (id: string): Promise<void> => refresh({ queryKey: ['review', 'verdicts', id] });

export function useLog(filter: URLSearchParams): Pages<Row> {
  const query = Object.fromEntries(filter);
  return useInfiniteQuery({
    queryKey: ['review', 'log', query],
    queryFn: ({ pageParam: cursor, signal }) =>
      api.get<Page<Logged>>('/review/conversations', { query: { ...query, cursor }, signal }),
    initialPageParam: '',
    getNextPageParam: ({ next }) => next,
    placeholderData: keepPreviousData,
  });
}

export function useVerdicts(id: string): UseQueryResult<Verdicts> {
  return useQuery({
    queryKey: ['review', 'verdicts', id],
    queryFn: () => api.get<Verdicts>(`/review/conversations/${id}`),
  });
}

export function useReviewOptions(): Options | undefined {
  return useQuery({ queryKey: ['knowledge', 'options'], queryFn: () => api.get<Options>('/review/options') }).data;
}

import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import type { ListedSource } from '../../http/api/knowledge.ts';
import type { Json } from '../api/calls.ts';
import { api } from '../api/client.ts';
import { queryClient } from '../api/query-client.ts';

export const refreshKnowledge = (): Promise<void> => queryClient.invalidateQueries({ queryKey: ['knowledge'] });

export function useSources(): UseQueryResult<Json<ListedSource>[]> {
  return useQuery({
    queryKey: ['knowledge', 'sources'],
    queryFn: async () => (await api('GET /knowledge/sources')).items,
  });
}

/** Whether the business has no article of its own. Undefined until that is known. */
export function useIsEmpty(): boolean | undefined {
  return useQuery({
    queryKey: ['knowledge', 'empty'],
    queryFn: async () => (await api('GET /knowledge/articles', { query: { limit: 1 } })).total === 0,
  }).data;
}

import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import type { ResultOf } from '../api/calls.ts';
import { api } from '../api/client.ts';
import { refresh } from '../api/query-client.ts';

export type ListedCase = ResultOf<'GET /eval/cases'>['items'][number];

const KEY = ['tests'];

export const refreshCases = (): Promise<void> => refresh({ queryKey: KEY });

export function useCases(): UseQueryResult<ListedCase[]> {
  return useQuery({
    queryKey: KEY,
    queryFn: async () => (await api('GET /eval/cases')).items,
  });
}

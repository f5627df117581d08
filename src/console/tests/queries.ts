import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import type { KnownCase, Result } from '../../review/eval/case.ts';
import { api } from '../api/client.ts';
import { refresh } from '../api/query-client.ts';

export type ListedCase = KnownCase & { last: Result | null };

const KEY = ['tests'];

export const refreshCases = (): Promise<void> => refresh({ queryKey: KEY });

export function useCases(): UseQueryResult<ListedCase[]> {
  return useQuery({
    queryKey: KEY,
    queryFn: async () => (await api.get<{ items: ListedCase[] }>('/eval/cases')).items,
  });
}

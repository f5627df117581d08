import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import type { Gap as GapView } from '../../review/gaps/gaps.ts';
import type { Json } from '../api/calls.ts';
import { api } from '../api/client.ts';
import { queryClient } from '../api/query-client.ts';

export type Gap = Json<GapView>;

const KEY = ['gaps'];

export function useGaps(): UseQueryResult<Gap[]> {
  return useQuery({
    queryKey: KEY,
    queryFn: async () => (await api('GET /gaps')).items,
    gcTime: 0,
  });
}

export const refreshGaps = (): Promise<void> => queryClient.invalidateQueries({ queryKey: KEY });

export const idsOf = ({ questions }: Gap): number[] => questions.map(({ id }) => id);

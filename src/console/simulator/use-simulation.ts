import { type UseMutationResult, type UseQueryResult, useMutation, useQuery } from '@tanstack/react-query';
import type { Simulation as SimulationView } from '../../inbox/simulator/simulation.ts';
import type { Json } from '../api/calls.ts';
import { api } from '../api/client.ts';
import { LIVE, refreshLists } from '../inbox/queries.ts';
import { toastError } from '../ui/index.ts';

export type Simulation = Json<SimulationView>;
export type Say = UseMutationResult<unknown, Error, { text: string; quotes?: string; requestKey: string }>;

export function useSimulation(): {
  query: UseQueryResult<Simulation>;
  say: Say;
  restart: UseMutationResult<void, Error, void>;
} {
  const afterwards = { onSuccess: refreshLists, onError: toastError };
  return {
    query: useQuery({
      queryKey: [LIVE, 'lists', 'simulator'],
      queryFn: () => api('GET /simulator'),
      // No event tells of a turn that ends in silence, or of a search model that has loaded.
      refetchInterval: ({ state: { data } }) => (data?.typing === true || data?.searchModel === 'loading') && 1000,
    }),
    say: useMutation({ ...afterwards, mutationFn: (message) => api('POST /simulator/messages', { body: message }) }),
    restart: useMutation({ ...afterwards, mutationFn: () => api('DELETE /simulator') }),
  };
}

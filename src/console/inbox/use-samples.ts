import { useMutation, useQuery } from '@tanstack/react-query';
import { api } from '../api/client.ts';
import { useSession } from '../api/session.ts';
import { toastError } from '../ui/index.ts';
import { LIVE, refreshLists } from './queries.ts';

interface Samples {
  canLoad: boolean;
  canRemove: boolean;
  busy: boolean;
  load(): void;
  remove(): void;
}

export function useSamples(): Samples {
  const { demo, user } = useSession();
  const { data } = useQuery({
    queryKey: [LIVE, 'lists', 'samples'],
    queryFn: () => api('GET /samples'),
    enabled: demo && user.role === 'admin',
  });
  const change = useMutation({
    mutationFn: (method: 'POST' | 'DELETE') => api(`${method} /samples`),
    onSuccess: refreshLists,
    onError: toastError,
  });
  return {
    canLoad: data?.conversations === 0,
    canRemove: Boolean(data?.conversations),
    busy: change.isPending,
    load: () => change.mutate('POST'),
    remove: () => change.mutate('DELETE'),
  };
}

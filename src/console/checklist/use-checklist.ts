import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import type { Checklist } from '../../accounts/checklist.ts';
import { api } from '../api/client.ts';
import { refresh, refreshSession } from '../api/query-client.ts';
import { useSession } from '../api/session.ts';
import { LIVE } from '../inbox/queries.ts';

// Among the live lists, so that the first message from WhatsApp ticks its step as it arrives.
const queryKey = [LIVE, 'lists', 'checklist'];

export const refreshChecklist = (): Promise<void> => refresh({ queryKey });

export function useChecklist(): UseQueryResult<Checklist> {
  const { checklistDue } = useSession();
  const query = useQuery({ queryKey, queryFn: () => api('GET /checklist') });
  const due = query.data?.due ?? checklistDue;
  useEffect(() => {
    if (due !== checklistDue) void refreshSession();
  }, [due, checklistDue]);
  return query;
}

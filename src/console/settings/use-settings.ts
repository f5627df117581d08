import { type UseMutationResult, type UseQueryResult, useMutation, useQuery } from '@tanstack/react-query';
import type { Settings } from '../../settings/schema.ts';
import { api } from '../api/client.ts';
import { queryClient, refreshSession } from '../api/query-client.ts';
import { t } from '../texts/index.ts';
import { toast } from '../ui/index.ts';

export interface SectionProps {
  /** The saved settings, under the unsaved changes. */
  settings: Settings;
  /** Adds to the unsaved changes. A list that is edited in a dialog saves at once instead, with `useSaveSettings`. */
  edit(change: Partial<Settings>): void;
}

const KEY = ['settings'];

export function useSettings(): UseQueryResult<Settings> {
  return useQuery({ queryKey: KEY, queryFn: () => api('GET /settings') });
}

export function useSaveSettings(
  onSaved: (sent: Partial<Settings>) => void,
): UseMutationResult<Settings, Error, Partial<Settings>> {
  return useMutation({
    mutationFn: (change) => api('PATCH /settings', { body: change }),
    onSuccess(saved, sent) {
      queryClient.setQueryData(KEY, saved);
      // The business name, topics and saved replies also reach other screens by other routes.
      void queryClient.invalidateQueries({ refetchType: 'none' });
      void refreshSession();
      toast(t('Saved, and in effect now.'));
      onSaved(sent);
    },
  });
}

import { type UseMutationResult, type UseQueryResult, useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { Settings } from '../../settings/schema.ts';
import { api } from '../api/client.ts';
import { queryClient, refreshSession } from '../api/query-client.ts';
import { notSaved, saveEdit } from '../editing/save-edit.ts';
import { t } from '../texts/index.ts';
import { toast } from '../ui/index.ts';
import { nameOfPlace } from './part-names.ts';
import { confirmDeletion, isShorter } from './privacy/shorter-retention.ts';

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

function saveSettings(base: Partial<Settings>, changes: Partial<Settings>): Promise<Settings> {
  return saveEdit({
    base,
    changes,
    read: () => api('GET /settings'),
    async write(merged, { saved, was }) {
      const days = merged.retentionDays;
      if (isShorter(days, saved.retentionDays) && !(await confirmDeletion(days))) throw notSaved();
      return api('PATCH /settings', { body: { ...merged, was } });
    },
    nameOf: nameOfPlace,
  });
}

/**
 * A save is compared with the settings as they were when the calling form opened, so call this in the form itself and
 * not in the screen around it. A draft that is older than its form gives its own `base`.
 */
export function useSaveSettings(
  onSaved: (sent: Partial<Settings>) => void,
  base?: Partial<Settings>,
): UseMutationResult<Settings, Error, Partial<Settings>> {
  const [opened, setOpened] = useState(() => queryClient.getQueryData<Settings>(KEY));
  return useMutation({
    mutationFn: (changes) => saveSettings(base ?? opened ?? {}, changes),
    onSuccess(saved, sent) {
      setOpened(opened && { ...opened, ...sent });
      queryClient.setQueryData(KEY, saved);
      // The business name, topics and saved replies also reach other screens by other routes.
      void queryClient.invalidateQueries({ refetchType: 'none' });
      void refreshSession();
      toast(t('Saved, and in effect now.'));
      onSaved(sent);
    },
  });
}

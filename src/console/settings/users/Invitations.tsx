import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api } from '../../api/client.ts';
import { refresh } from '../../api/query-client.ts';
import { t } from '../../texts/index.ts';
import { Button, Loaded, Section, toastError } from '../../ui/index.ts';
import { expiryOf } from './Invite.tsx';
import { ROLE_NAMES } from './RoleField.tsx';

const queryKey = ['invitations'];

export const refreshInvitations = (): Promise<void> => refresh({ queryKey });

export function Invitations(): ReactNode {
  const query = useQuery({ queryKey, queryFn: () => api('GET /invitations') });
  const withdraw = useMutation({
    mutationFn: (id: string) => api('DELETE /invitations/:id', { params: { id } }),
    onError: toastError,
    onSettled: refreshInvitations,
  });
  if (query.isPending || query.data?.items.length === 0) return null;

  return (
    <Section title={t('Unused invitations')} flush>
      <Loaded query={query}>
        {({ items }) => (
          <ul className="plain-list settings-list">
            {items.map(({ id, role, inviterName, expiresAt }) => (
              <li key={id}>
                <div className="settings-text">
                  <strong>{ROLE_NAMES[role]}</strong>
                  <span className="muted">
                    {t('From {name}, valid until {time}', { name: inviterName, time: expiryOf(expiresAt) })}
                  </span>
                </div>
                <Button
                  size="small"
                  busy={withdraw.isPending && withdraw.variables === id}
                  onClick={() => withdraw.mutate(id)}
                >
                  {t('Withdraw##an invitation')}
                </Button>
              </li>
            ))}
          </ul>
        )}
      </Loaded>
    </Section>
  );
}

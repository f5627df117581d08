import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Redirect } from 'wouter';
import { useLocationProperty } from 'wouter/use-browser-location';
import { api } from '../api/client.ts';
import { refreshSession } from '../api/query-client.ts';
import { useSessionQuery } from '../api/session.ts';
import { t } from '../texts/index.ts';
import { type Account, AccountFields } from './AccountFields.tsx';
import { Entrance, EntranceForm } from './Entrance.tsx';
import { NeedsLink } from './NeedsLink.tsx';

export default function Setup(): ReactNode {
  const session = useSessionQuery().data;
  const token = useLocationProperty(() => location.hash.slice(1));
  const create = useMutation({
    mutationFn: (fields: Account) => api('POST /setup', { body: { ...fields, token } }),
    onSettled: refreshSession,
  });
  if (!session?.needsSetup) return <Redirect to="/" replace />;
  if (!token) return <NeedsLink />;

  return (
    <Entrance
      title={t('Create your admin account')}
      description={t('You can invite the rest of your team afterwards.')}
    >
      <EntranceForm submitLabel={t('Create account')} mutation={create}>
        <AccountFields />
      </EntranceForm>
    </Entrance>
  );
}

import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Redirect } from 'wouter';
import { useLocationProperty } from 'wouter/use-browser-location';
import { api, hasCode } from '../api/client.ts';
import { refreshSession } from '../api/query-client.ts';
import type { Session } from '../api/session.ts';
import { t } from '../texts/index.ts';
import { LinkButton, Loaded } from '../ui/index.ts';
import { type Account, AccountFields } from './AccountFields.tsx';
import { Entrance, EntranceForm } from './Entrance.tsx';

export default function Join({ session: { user, businessName } }: { session: Session }): ReactNode {
  const token = useLocationProperty(() => location.hash.slice(1));
  const join = useMutation({
    mutationFn: (fields: Account) => api('POST /join', { body: { ...fields, token } }),
    onSuccess: refreshSession,
  });
  const invitation = useQuery({
    queryKey: ['invitation', token],
    queryFn: () => api('POST /join/check', { body: { token } }),
    refetchOnWindowFocus: false,
  });

  if (user && !join.isIdle) return <Redirect to="/" replace />;
  if (hasCode(invitation.error, 'forbidden')) {
    return (
      <Entrance title={t('This link does not work')} description={businessName}>
        <p>{invitation.error?.message}</p>
        <LinkButton href="/">{user ? t('Go to the inbox') : t('Sign in')}</LinkButton>
      </Entrance>
    );
  }
  if (user) {
    return (
      <Entrance title={t('You are signed in already')} description={user.email}>
        <p>{t('This link creates a new account. Send it to your colleague, or sign out and open it again.')}</p>
        <LinkButton href="/">{t('Go to the inbox')}</LinkButton>
      </Entrance>
    );
  }
  return (
    <Loaded query={invitation}>
      {({ inviterName: name, role }) => (
        <Entrance
          title={businessName ? t('Join {business}', { business: businessName }) : t('Join the team')}
          description={
            role === 'admin'
              ? t('{name} invited you to help run the desk, as an admin.', { name })
              : t('{name} invited you to answer customers on WhatsApp.', { name })
          }
        >
          <EntranceForm submitLabel={t('Create account')} mutation={join}>
            <AccountFields />
          </EntranceForm>
        </Entrance>
      )}
    </Loaded>
  );
}

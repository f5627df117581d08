import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api } from '../api/client.ts';
import { refreshSession } from '../api/query-client.ts';
import { useSessionQuery } from '../api/session.ts';
import { rich, t } from '../texts/index.ts';
import { Field, Input } from '../ui/index.ts';
import { Entrance, EntranceForm } from './Entrance.tsx';
import { NeedsLink } from './NeedsLink.tsx';

export default function SignIn(): ReactNode {
  const session = useSessionQuery().data;
  const signIn = useMutation({
    mutationFn: (fields: { email: string; password: string }) => api('POST /session', { body: fields }),
    onSuccess: refreshSession,
  });
  if (session?.needsSetup) return <NeedsLink />;

  const footer = rich('Forgot your password? Ask an admin to reset it, or run {command}.', {
    command: <code>npx deskhand user reset-password EMAIL</code>,
  });
  return (
    <Entrance title={t('Sign in')} description={session?.businessName} footer={footer}>
      <EntranceForm submitLabel={t('Sign in')} mutation={signIn}>
        <Field label={t('Email')}>
          <Input name="email" type="email" autoComplete="username" required autoFocus />
        </Field>
        <Field label={t('Password')}>
          <Input name="password" type="password" autoComplete="current-password" required />
        </Field>
      </EntranceForm>
    </Entrance>
  );
}

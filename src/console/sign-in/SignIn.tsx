import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api } from '../api/client.ts';
import { refreshSession } from '../api/query-client.ts';
import { useSessionQuery } from '../api/session.ts';
import { Field, Input } from '../ui/index.ts';
import { Entrance, EntranceForm } from './Entrance.tsx';
import { NeedsLink } from './NeedsLink.tsx';

export default function SignIn(): ReactNode {
  const session = useSessionQuery().data;
  const signIn = useMutation({
    mutationFn: (fields: object) => api.post('/session', fields),
    onSuccess: refreshSession,
  });
  if (session?.needsSetup) return <NeedsLink />;

  const footer = (
    <>
      Forgot your password? Ask an admin to reset it, or run <code>npx deskhand user reset-password EMAIL</code>.
    </>
  );
  return (
    <Entrance title="Sign in" description={session?.businessName} footer={footer}>
      <EntranceForm submitLabel="Sign in" mutation={signIn}>
        <Field label="Email">
          <Input name="email" type="email" autoComplete="username" required autoFocus />
        </Field>
        <Field label="Password">
          <Input name="password" type="password" autoComplete="current-password" required />
        </Field>
      </EntranceForm>
    </Entrance>
  );
}

import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import type { User } from '../../../accounts/user.ts';
import { api } from '../../api/client.ts';
import { t } from '../../texts/index.ts';
import { Button, Dialog, Field, FormDialog, Input } from '../../ui/index.ts';
import { Copyable } from '../Copyable.tsx';
import { RoleField } from './RoleField.tsx';

function PasswordShown({ user, password, onClose }: { user: User; password: string; onClose(): void }): ReactNode {
  const done = (
    <Button variant="primary" onClick={onClose}>
      {t('Done')}
    </Button>
  );
  return (
    <Dialog
      title={t('Pass this on to {name}', { name: user.name })}
      description={t(
        'It is not shown again. They sign in as {email}, and can then change it from their account menu.',
        { email: user.email },
      )}
      actions={done}
      onClose={onClose}
    >
      <Copyable label={t('Password')} value={password} />
    </Dialog>
  );
}

export function AddUser({ onAdded, onClose }: { onAdded(): unknown; onClose(): void }): ReactNode {
  const [person, setPerson] = useState<Pick<User, 'name' | 'email' | 'role'>>({ name: '', email: '', role: 'agent' });
  const add = useMutation({
    mutationFn: () => api('POST /users', { body: person }),
    onSuccess: () => void onAdded(),
  });
  if (add.data?.password) return <PasswordShown user={add.data} password={add.data.password} onClose={onClose} />;

  return (
    <FormDialog
      title={t('Add user')}
      description={t('You get a password to pass on. No email is sent.')}
      submitLabel={t('Add user')}
      busy={add.isPending}
      error={add.error}
      onSubmit={add.mutate}
      onClose={onClose}
    >
      <Field label={t('Name')}>
        <Input
          required
          maxLength={100}
          value={person.name}
          onChange={(event) => setPerson({ ...person, name: event.target.value })}
        />
      </Field>
      <Field label={t('Email')}>
        <Input
          type="email"
          required
          value={person.email}
          onChange={(event) => setPerson({ ...person, email: event.target.value })}
        />
      </Field>
      <RoleField value={person.role} onChange={(role) => setPerson({ ...person, role })} />
    </FormDialog>
  );
}

export function ResetPassword({ user, onClose }: { user: User; onClose(): void }): ReactNode {
  const reset = useMutation({ mutationFn: () => api('POST /users/:id/reset-password', { params: { id: user.id } }) });
  if (reset.data?.password) return <PasswordShown user={user} password={reset.data.password} onClose={onClose} />;

  return (
    <FormDialog
      title={t('Reset the password of {name}?', { name: user.name })}
      description={t('They are signed out everywhere, and you get a new password to pass on.')}
      submitLabel={t('Reset password')}
      busy={reset.isPending}
      error={reset.error}
      onSubmit={reset.mutate}
      onClose={onClose}
    />
  );
}

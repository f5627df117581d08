import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import type { User } from '../../../accounts/user.ts';
import { api } from '../../api/client.ts';
import { Button, Dialog, Field, FormDialog, Input, Select } from '../../ui/index.ts';
import { Copyable } from '../Copyable.tsx';

function PasswordShown({ user, password, onClose }: { user: User; password: string; onClose(): void }): ReactNode {
  const done = (
    <Button variant="primary" onClick={onClose}>
      Done
    </Button>
  );
  return (
    <Dialog
      title={`Pass this on to ${user.name}`}
      description={`It is not shown again. They sign in as ${user.email}, and can then change it from their account menu.`}
      actions={done}
      onClose={onClose}
    >
      <Copyable label="Password" value={password} />
    </Dialog>
  );
}

export function AddUser({ onAdded, onClose }: { onAdded(): unknown; onClose(): void }): ReactNode {
  const [person, setPerson] = useState({ name: '', email: '', role: 'agent' });
  const add = useMutation({
    mutationFn: () => api.post<User & { password: string }>('/users', person),
    onSuccess: () => void onAdded(),
  });
  if (add.data) return <PasswordShown user={add.data} password={add.data.password} onClose={onClose} />;

  return (
    <FormDialog
      title="Add user"
      description="You get a password to pass on. No email is sent."
      submitLabel="Add user"
      busy={add.isPending}
      error={add.error}
      onSubmit={add.mutate}
      onClose={onClose}
    >
      <Field label="Name">
        <Input
          required
          maxLength={100}
          value={person.name}
          onChange={(event) => setPerson({ ...person, name: event.target.value })}
        />
      </Field>
      <Field label="Email">
        <Input
          type="email"
          required
          value={person.email}
          onChange={(event) => setPerson({ ...person, email: event.target.value })}
        />
      </Field>
      <Field label="Role">
        <Select value={person.role} onChange={(event) => setPerson({ ...person, role: event.target.value })}>
          <option value="agent">Agent</option>
          <option value="admin">Admin</option>
        </Select>
      </Field>
    </FormDialog>
  );
}

export function ResetPassword({ user, onClose }: { user: User; onClose(): void }): ReactNode {
  const reset = useMutation({ mutationFn: () => api.post<{ password: string }>(`/users/${user.id}/reset-password`) });
  if (reset.data) return <PasswordShown user={user} password={reset.data.password} onClose={onClose} />;

  return (
    <FormDialog
      title={`Reset the password of ${user.name}?`}
      description="They are signed out everywhere, and you get a new password to pass on."
      submitLabel="Reset password"
      busy={reset.isPending}
      error={reset.error}
      onSubmit={reset.mutate}
      onClose={onClose}
    />
  );
}

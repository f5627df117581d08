import { useMutation, useQuery } from '@tanstack/react-query';
import { Ellipsis, KeyRound, Plus, Shield, UserCheck, UserX } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { User } from '../../../accounts/user.ts';
import type { UserChange } from '../../../accounts/users.ts';
import { api } from '../../api/client.ts';
import { queryClient } from '../../api/query-client.ts';
import { useSession } from '../../api/session.ts';
import {
  Avatar,
  Badge,
  Button,
  FormDialog,
  IconButton,
  Loaded,
  Menu,
  MenuItem,
  Section,
  toastError,
} from '../../ui/index.ts';
import { AddUser, ResetPassword } from './dialogs.tsx';

function UserRow({ user }: { user: User }): ReactNode {
  const { id, name, email, role, disabled } = user;
  const isMe = useSession().user.id === id;
  const [open, setOpen] = useState<'reset' | 'disable' | 'demote'>();
  const close = (): void => setOpen(undefined);
  const update = useMutation({
    mutationFn: (change: UserChange) => api.patch(`/users/${id}`, change),
    // The session too, since the change may be to oneself.
    onSuccess: () => queryClient.invalidateQueries(),
    onError: toastError,
    onSettled: close,
  });
  const confirming = { danger: true, busy: update.isPending, onClose: close };

  return (
    <li>
      <Avatar name={name} />
      <div className="settings-text">
        <strong className="truncate" dir="auto">
          {name}
        </strong>
        <span className="truncate muted">
          {email}
          {isMe && ' (you)'}
        </span>
      </div>
      {disabled ? (
        <Badge tone="warning">Disabled</Badge>
      ) : (
        <Badge tone={role === 'admin' ? 'info' : 'neutral'}>{role === 'admin' ? 'Admin' : 'Agent'}</Badge>
      )}
      <Menu trigger={(props) => <IconButton icon={Ellipsis} label={`Manage ${name}`} {...props} />}>
        <MenuItem
          icon={Shield}
          onSelect={() => (role === 'admin' ? setOpen('demote') : update.mutate({ role: 'admin' }))}
        >
          {role === 'admin' ? 'Make agent' : 'Make admin'}
        </MenuItem>
        {/* It would sign you out before you saw the new password. Your own is changed from the account menu. */}
        {!isMe && (
          <MenuItem icon={KeyRound} onSelect={() => setOpen('reset')}>
            Reset password
          </MenuItem>
        )}
        {disabled ? (
          <MenuItem icon={UserCheck} onSelect={() => update.mutate({ disabled: false })}>
            Enable
          </MenuItem>
        ) : (
          <MenuItem icon={UserX} danger onSelect={() => setOpen('disable')}>
            Disable
          </MenuItem>
        )}
      </Menu>
      {open === 'reset' && <ResetPassword user={user} onClose={close} />}
      {open === 'demote' && (
        <FormDialog
          {...confirming}
          title={`Make ${name} an agent?`}
          description="An agent works in the inbox, and cannot open Knowledge or Settings."
          submitLabel="Make agent"
          onSubmit={() => update.mutate({ role: 'agent' })}
        />
      )}
      {open === 'disable' && (
        <FormDialog
          {...confirming}
          title={`Disable ${name}?`}
          description="They are signed out at once, and their conversations return to the queue."
          submitLabel="Disable"
          onSubmit={() => update.mutate({ disabled: true })}
        />
      )}
    </li>
  );
}

export function Users(): ReactNode {
  const users = useQuery({ queryKey: ['users'], queryFn: () => api.get<{ items: User[] }>('/users') });
  const [adding, setAdding] = useState(false);
  const add = (
    <Button icon={Plus} onClick={() => setAdding(true)}>
      Add user
    </Button>
  );

  return (
    <Section
      title="Users"
      description="Agents work in the inbox. Admins also manage knowledge and settings."
      actions={add}
      flush
    >
      <Loaded query={users}>
        {({ items }) => (
          <ul className="plain-list settings-list">
            {items.map((user) => (
              <UserRow key={user.id} user={user} />
            ))}
          </ul>
        )}
      </Loaded>
      {adding && <AddUser onAdded={users.refetch} onClose={() => setAdding(false)} />}
    </Section>
  );
}

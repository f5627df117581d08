import { useMutation, useQuery } from '@tanstack/react-query';
import { Ellipsis, KeyRound, Link2, Plus, Shield, UserCheck, UserX } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { User } from '../../../accounts/user.ts';
import type { UserChange } from '../../../accounts/users.ts';
import { api } from '../../api/client.ts';
import { queryClient } from '../../api/query-client.ts';
import { useSession } from '../../api/session.ts';
import { t } from '../../texts/index.ts';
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
import { Invitations, refreshInvitations } from './Invitations.tsx';
import { Invite } from './Invite.tsx';
import { ROLE_NAMES } from './RoleField.tsx';

function UserRow({ user }: { user: User }): ReactNode {
  const { id, name, email, role, disabled } = user;
  const isMe = useSession().user.id === id;
  const [open, setOpen] = useState<'reset' | 'disable' | 'demote'>();
  const close = (): void => setOpen(undefined);
  const update = useMutation({
    mutationFn: (change: UserChange) => api('PATCH /users/:id', { params: { id }, body: change }),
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
        <span className="truncate muted">{isMe ? t('{email} (you)', { email }) : email}</span>
      </div>
      {disabled ? (
        <Badge tone="warning">{t('Disabled##a user')}</Badge>
      ) : (
        <Badge tone={role === 'admin' ? 'info' : 'neutral'}>{ROLE_NAMES[role]}</Badge>
      )}
      <Menu trigger={(props) => <IconButton icon={Ellipsis} label={t('Manage {name}', { name })} {...props} />}>
        <MenuItem
          icon={Shield}
          onSelect={() => (role === 'admin' ? setOpen('demote') : update.mutate({ role: 'admin' }))}
        >
          {role === 'admin' ? t('Make agent') : t('Make admin')}
        </MenuItem>
        {/* It would sign you out before you saw the new password. Your own is changed from the account menu. */}
        {!isMe && (
          <MenuItem icon={KeyRound} onSelect={() => setOpen('reset')}>
            {t('Reset password')}
          </MenuItem>
        )}
        {disabled ? (
          <MenuItem icon={UserCheck} onSelect={() => update.mutate({ disabled: false })}>
            {t('Enable')}
          </MenuItem>
        ) : (
          <MenuItem icon={UserX} danger onSelect={() => setOpen('disable')}>
            {t('Disable')}
          </MenuItem>
        )}
      </Menu>
      {open === 'reset' && <ResetPassword user={user} onClose={close} />}
      {open === 'demote' && (
        <FormDialog
          {...confirming}
          title={t('Make {name} an agent?', { name })}
          description={t('An agent works in the inbox, and cannot change articles or settings.')}
          submitLabel={t('Make agent')}
          onSubmit={() => update.mutate({ role: 'agent' })}
        />
      )}
      {open === 'disable' && (
        <FormDialog
          {...confirming}
          title={t('Disable {name}?', { name })}
          description={t('They are signed out at once, and their conversations return to the queue.')}
          submitLabel={t('Disable')}
          onSubmit={() => update.mutate({ disabled: true })}
        />
      )}
    </li>
  );
}

export function Users(): ReactNode {
  const users = useQuery({ queryKey: ['users'], queryFn: () => api('GET /users') });
  const [open, setOpen] = useState<'invite' | 'add'>();
  const close = (): void => setOpen(undefined);
  const add = (
    <>
      <Button icon={Link2} variant="primary" onClick={() => setOpen('invite')}>
        {t('Invite by link')}
      </Button>
      <Button icon={Plus} onClick={() => setOpen('add')}>
        {t('Add user')}
      </Button>
    </>
  );

  return (
    <>
      <Section
        title={t('Users')}
        description={t('Agents work in the inbox. Admins also manage knowledge and settings.')}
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
      </Section>
      <Invitations />
      {open === 'invite' && <Invite onInvited={refreshInvitations} onClose={close} />}
      {open === 'add' && <AddUser onAdded={users.refetch} onClose={close} />}
    </>
  );
}

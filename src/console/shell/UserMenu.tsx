import { useMutation } from '@tanstack/react-query';
import { Bell, KeyRound, Languages, LogOut, Tags } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import { api } from '../api/client.ts';
import { refreshSession } from '../api/query-client.ts';
import { useSession } from '../api/session.ts';
import { clearStored } from '../api/storage.ts';
import { NotificationsDialog } from '../live/NotificationsDialog.tsx';
import { t } from '../texts/index.ts';
import { Avatar, Menu, MenuItem, toastError } from '../ui/index.ts';
import { ChangeLocale } from './ChangeLocale.tsx';
import { ChangePassword } from './ChangePassword.tsx';
import { ChooseTopics } from './ChooseTopics.tsx';
import { CHECKLIST, mayOpen } from './screens.ts';

export function UserMenu(): ReactNode {
  const { user } = useSession();
  const [, navigate] = useLocation();
  const [dialog, setDialog] = useState<'notifications' | 'topics' | 'locale' | 'password'>();
  const close = (): void => setDialog(undefined);
  const signOut = useMutation({
    mutationFn: () => api('DELETE /session'),
    onSuccess() {
      clearStored(user.id);
      return refreshSession();
    },
    onError: toastError,
  });

  return (
    <>
      <Menu
        align="start"
        trigger={(props) => (
          <button type="button" className="rail-user" aria-label={t('Account: {name}', { name: user.name })} {...props}>
            <Avatar name={user.name} />
          </button>
        )}
      >
        <div className="rail-identity">
          <p className="truncate">
            <strong>{user.name}</strong>{' '}
            <span className="muted">· {user.role === 'admin' ? t('Admin') : t('Agent')}</span>
          </p>
          <p className="truncate muted small">{user.email}</p>
        </div>
        <hr />
        {mayOpen(user, CHECKLIST) && (
          <MenuItem icon={CHECKLIST.icon} onSelect={() => navigate(CHECKLIST.path)}>
            {t('First steps')}
          </MenuItem>
        )}
        <MenuItem icon={Bell} onSelect={() => setDialog('notifications')}>
          {t('Notifications')}
        </MenuItem>
        <MenuItem icon={Tags} onSelect={() => setDialog('topics')}>
          {t('Your topics')}
        </MenuItem>
        <MenuItem icon={Languages} onSelect={() => setDialog('locale')}>
          {t('Language')}
        </MenuItem>
        <MenuItem icon={KeyRound} onSelect={() => setDialog('password')}>
          {t('Change password')}
        </MenuItem>
        <MenuItem icon={LogOut} onSelect={signOut.mutate}>
          {t('Sign out')}
        </MenuItem>
      </Menu>
      {dialog === 'notifications' && <NotificationsDialog onClose={close} />}
      {dialog === 'topics' && <ChooseTopics onClose={close} />}
      {dialog === 'locale' && <ChangeLocale onClose={close} />}
      {dialog === 'password' && <ChangePassword onClose={close} />}
    </>
  );
}

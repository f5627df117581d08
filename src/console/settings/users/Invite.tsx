import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import type { Invitation } from '../../../accounts/invitations.ts';
import { api } from '../../api/client.ts';
import { formatDate, t } from '../../texts/index.ts';
import { Button, Dialog, FormDialog, Notice } from '../../ui/index.ts';
import { Copyable } from '../Copyable.tsx';
import { RoleField } from './RoleField.tsx';

const THIS_COMPUTER = /^https?:\/\/(localhost|127\.[\d.]+|\[::1\])[:/]/;

export const expiryOf = (expiresAt: string): string =>
  formatDate(expiresAt, { dateStyle: 'medium', timeStyle: 'short' });

export function Invite({ onInvited, onClose }: { onInvited(): unknown; onClose(): void }): ReactNode {
  const [role, setRole] = useState<Invitation['role']>('agent');
  const invite = useMutation({
    mutationFn: () => api('POST /invitations', { body: { role } }),
    onSuccess: () => void onInvited(),
  });

  if (invite.data) {
    const { link, expiresAt } = invite.data;
    const done = (
      <Button variant="primary" onClick={onClose}>
        {t('Done')}
      </Button>
    );
    return (
      <Dialog
        title={t('Send this link to your colleague')}
        description={t('It works once, until {time}, for whoever opens it. It is not shown again.', {
          time: expiryOf(expiresAt),
        })}
        actions={done}
        onClose={onClose}
      >
        <Copyable label={t('Invitation link')} value={link} />
        {THIS_COMPUTER.test(link) && (
          <Notice tone="warning">
            {t(
              'This link opens only on this computer. For one that opens anywhere, invite again after you connect WhatsApp, which gives the desk a public address.',
            )}
          </Notice>
        )}
      </Dialog>
    );
  }
  return (
    <FormDialog
      title={t('Invite a colleague')}
      description={t('You get a link to send. They choose their own name, email and password.')}
      submitLabel={t('Create link')}
      busy={invite.isPending}
      error={invite.error}
      onSubmit={invite.mutate}
      onClose={onClose}
    >
      <RoleField value={role} onChange={setRole} />
    </FormDialog>
  );
}

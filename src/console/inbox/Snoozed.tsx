import { useMutation } from '@tanstack/react-query';
import { AlarmClock } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '../api/client.ts';
import { useSession } from '../api/session.ts';
import { fullTime } from '../chat/time.ts';
import { t } from '../texts/index.ts';
import { Button, Notice, toastError } from '../ui/index.ts';
import { mayMove } from './moves/rules.ts';
import { type Conversation, refreshInbox } from './queries.ts';

export function Snoozed({ conversation }: { conversation: Conversation }): ReactNode {
  const { id, snoozed } = conversation;
  const { user } = useSession();
  const wake = useMutation({
    mutationFn: () => api('DELETE /conversations/:id/snooze', { params: { id } }),
    onError: toastError,
    onSettled: () => refreshInbox(id),
  });
  if (!snoozed) return null;
  const action = mayMove(conversation, user) && (
    <Button size="small" busy={wake.isPending} onClick={() => wake.mutate()}>
      {t('End snooze')}
    </Button>
  );
  return (
    <Notice tone="info" icon={AlarmClock} action={action}>
      {snoozed.until
        ? t('Snoozed until {time}, or until the customer writes.', { time: fullTime(snoozed.until) })
        : t('Snoozed until the customer writes.')}
    </Notice>
  );
}

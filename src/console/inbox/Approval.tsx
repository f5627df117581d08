import { useMutation } from '@tanstack/react-query';
import { Check, ShieldQuestion, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '../api/client.ts';
import { useSession } from '../api/session.ts';
import { Formatted } from '../chat/Formatted.tsx';
import { rich, t } from '../texts/index.ts';
import { Button, toast, toastError } from '../ui/index.ts';
import { mayMove } from './moves/rules.ts';
import { type Conversation, refreshInbox } from './queries.ts';

/** The action that the customer has confirmed, for staff to decide. */
export function Approval({ conversation }: { conversation: Conversation }): ReactNode {
  const { id, approval, assigneeName } = conversation;
  const { user } = useSession();
  const decide = useMutation({
    mutationFn: (approve: boolean) => api('POST /conversations/:id/approval', { params: { id }, body: { approve } }),
    onSuccess: (_, approve) =>
      toast(
        approve ? t('Approved. The bot carries it out and tells the customer.') : t('Declined. Tell the customer why.'),
      ),
    onError: toastError,
    onSettled: () => refreshInbox(id),
  });
  if (!approval) return null;

  const verdict = (approve: boolean): ReactNode => (
    <Button
      variant={approve ? 'primary' : 'secondary'}
      icon={approve ? Check : X}
      busy={decide.isPending && decide.variables === approve}
      disabled={decide.isPending && decide.variables !== approve}
      onClick={() => decide.mutate(approve)}
    >
      {approve ? t('Approve') : t('Decline')}
    </Button>
  );
  return (
    <section className="approval" aria-label={t('Approval')}>
      <h3>
        <ShieldQuestion /> {t('The customer said yes. This needs approval:')}
      </h3>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it */}
      <div className="approval-action" tabIndex={0}>
        <Formatted text={approval.question} />
        <details>
          <summary>{rich('What {tool} is given', { tool: <code>{approval.tool}</code> })}</summary>
          <pre>{JSON.stringify(approval.arguments, null, 2)}</pre>
        </details>
      </div>
      {mayMove(conversation, user) ? (
        <div className="row">
          {verdict(true)}
          {verdict(false)}
        </div>
      ) : (
        <p className="muted">{t('{name} has this conversation. Take it over to decide.', { name: assigneeName })}</p>
      )}
    </section>
  );
}

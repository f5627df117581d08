import './Faults.css';
import { useMutation, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import type { ResultOf } from '../api/calls.ts';
import { api } from '../api/client.ts';
import { refresh } from '../api/query-client.ts';
import { useSession } from '../api/session.ts';
import { clockTime, fullTime } from '../chat/time.ts';
import { t } from '../texts/index.ts';
import { Button, Dialog, Notice, toastError } from '../ui/index.ts';

type Listed = ResultOf<'GET /faults'>;

const queryKey = ['faults'];
const ASK_EVERY_MS = 10_000;

function Banner({ fault }: { fault: Listed['items'][number] }): ReactNode {
  const { user } = useSession();
  const mend = useMutation({
    mutationFn: () => api('DELETE /faults/:key', { params: { key: fault.key } }),
    onError: toastError,
    onSettled: () => refresh({ queryKey }),
  });
  return (
    <Notice tone={fault.verdict === 'failed' ? 'danger' : 'warning'}>
      <strong>{fault.cause}</strong> {fault.cure}{' '}
      {user.role === 'admin' && (
        <button type="button" className="fault-action" disabled={mend.isPending} onClick={() => mend.mutate()}>
          {t('Mark as mended')}
        </button>
      )}
    </Notice>
  );
}

function Waiting({ total, items }: Listed['waiting']): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  const headline = t('{total, plural, one {# customer is} other {# customers are}} waiting for a reply to leave', {
    total,
  });
  const action = (
    <Button size="small" onClick={() => setOpen(true)}>
      {t('See who')}
    </Button>
  );
  return (
    <>
      <Notice tone="warning" action={action}>
        {headline}
      </Notice>
      {isOpen && (
        <Dialog title={headline} description={t('If it cannot wait, call them.')} onClose={close}>
          <ul className="plain-list faults-waiting">
            {items.map(({ conversationId, name, since }) => (
              <li key={conversationId}>
                <Link href={`/inbox/${conversationId}`} onClick={close}>
                  <bdi className="truncate">{name}</bdi>
                  <time className="muted" dateTime={since} title={fullTime(since)}>
                    {clockTime(since)}
                  </time>
                </Link>
              </li>
            ))}
          </ul>
        </Dialog>
      )}
    </>
  );
}

/** What is wrong with the whole desk, above every screen. */
export function Faults(): ReactNode {
  const { data } = useQuery({ queryKey, queryFn: () => api('GET /faults'), refetchInterval: ASK_EVERY_MS });
  if (!data || data.items.length + data.waiting.total === 0) return null;
  return (
    <div className="faults">
      {data.items.map((fault) => (
        <Banner key={fault.id} fault={fault} />
      ))}
      {data.waiting.total > 0 && <Waiting {...data.waiting} />}
    </div>
  );
}

import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { type ReactNode, useEffect } from 'react';
import { Link } from 'wouter';
import { api } from '../../api/client.ts';
import { t } from '../../texts/index.ts';
import { Button, Loaded, Notice } from '../../ui/index.ts';

const KEY = ['connections', 'late-template'];
/** Meta allows as few as 200 calls an hour. */
const POLL_MS = 60_000;

export function LateTemplate(): ReactNode {
  const client = useQueryClient();
  const query = useQuery({
    queryKey: KEY,
    queryFn: () => api('GET /connections/late-template'),
    refetchInterval: ({ state }) => (state.data?.status === 'pending' ? POLL_MS : false),
  });
  const submit = useMutation({
    mutationFn: () => api('POST /connections/late-template'),
    onSuccess: (state) => client.setQueryData(KEY, state),
  });
  const isChosen = query.data?.status === 'chosen';
  useEffect(() => void (isChosen && client.invalidateQueries({ queryKey: ['settings'] })), [isChosen, client]);

  return (
    <Loaded query={query}>
      {({ status, text, reason }) => (
        <>
          {status === 'unusable' && (
            <Notice tone="danger">
              {t('The chosen template cannot be sent, so late replies are refused. {problem}', { problem: reason })}{' '}
              <Link href="/settings/handoff">{t('Choose another')}</Link>
            </Notice>
          )}
          {(status === 'none' || status === 'unusable') && <p>“{text}”</p>}
          {status === 'pending' && (
            <Notice>
              {t(
                'WhatsApp is reviewing the template, which can take a day. The desk chooses it once it is approved, so you can close this page.',
              )}
            </Notice>
          )}
          {status === 'refused' && (
            <>
              <Notice tone="danger">{reason}</Notice>
              <p className="muted">
                {t('You can edit it or appeal at Meta or Twilio. The desk still chooses it if it is approved.')}
              </p>
            </>
          )}
          {isChosen && (
            <Notice tone="accent">
              {t('A template is chosen for late replies.')} <Link href="/settings/handoff">{t('See which')}</Link>
            </Notice>
          )}
          {submit.error && <Notice tone="danger">{submit.error.message}</Notice>}
          {(status === 'none' || status === 'unusable' || status === 'refused') && (
            <div className="row">
              <Button busy={submit.isPending} onClick={() => submit.mutate()}>
                {status === 'refused' ? t('Try again') : t('Create this template')}
              </Button>
            </div>
          )}
        </>
      )}
    </Loaded>
  );
}

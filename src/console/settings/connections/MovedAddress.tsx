import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api } from '../../api/client.ts';
import { t } from '../../texts/index.ts';
import { Button, Card, Notice } from '../../ui/index.ts';
import type { Saved } from './saved.ts';

/** Shows only while Meta calls another address than the desk's, as it does after a tunnel has started again. */
export function MovedAddress({ onSaved }: { onSaved(saved: Saved): void }): ReactNode {
  const { data } = useQuery({
    queryKey: ['connections', 'move'],
    queryFn: () => api('GET /connections/meta/move', { query: { openedAt: location.origin } }),
    // After a restart, what was known before must not show.
    gcTime: 0,
  });
  const point = useMutation({
    mutationFn: (publicUrl: string) => api('POST /connections/meta', { body: { publicUrl, replace: true } }),
    onSuccess: ({ number, changed = [] }) => number && onSaved({ service: 'meta', number, changed }),
  });
  const move = data?.move;
  if (!move) return null;
  return (
    <Card>
      <Notice tone="warning">
        {t(
          'Meta sends your customers’ messages to {callbackUrl}, but the desk is now at {publicUrl}. If another system is at the first address, it will stop getting them.',
          move,
        )}
      </Notice>
      {point.error && <Notice tone="danger">{point.error.message}</Notice>}
      {point.data?.question && <Notice tone="danger">{t('Meta needs more from you. Press “Connect” below.')}</Notice>}
      <div className="row">
        <Button variant="primary" busy={point.isPending} onClick={() => point.mutate(move.publicUrl)}>
          {t('Point Meta at the new address')}
        </Button>
      </div>
    </Card>
  );
}

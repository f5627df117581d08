import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api } from '../../api/client.ts';
import { t } from '../../texts/index.ts';
import { Button, toastError } from '../../ui/index.ts';
import { refreshKnowledge } from '../queries.ts';

export function LooksRight({ id }: { id: string }): ReactNode {
  const settle = useMutation({
    mutationFn: () => api('DELETE /knowledge/doubts/:id', { params: { id } }),
    onError: toastError,
    onSettled: refreshKnowledge,
  });
  return (
    <Button size="small" busy={settle.isPending} onClick={() => settle.mutate()}>
      {t('It is right')}
    </Button>
  );
}

import { useMutation, useQuery } from '@tanstack/react-query';
import { Sparkles } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '../../api/client.ts';
import { t } from '../../texts/index.ts';
import { Button, Notice } from '../../ui/index.ts';
import { isPicture } from './SourcePage.tsx';

/** `onRead` gets the model's reading as a file of the same name, to preview and import in the first one's place. */
export function ModelOffer({ from, onRead }: { from: File | string; onRead(reading: File): void }): ReactNode {
  const file = typeof from !== 'string' && (isPicture(from) || /\.pdf$/i.test(from.name)) ? from : undefined;
  const { data } = useQuery({
    queryKey: ['model-reading'],
    queryFn: () => api('GET /knowledge/import/model'),
    enabled: file !== undefined,
  });
  const read = useMutation({
    async mutationFn(body: File) {
      const reading = await api('POST /knowledge/import/model', { body });
      onRead(new File([JSON.stringify(reading)], body.name));
    },
  });
  if (!file || !data?.hosts.length) return null;
  return (
    <>
      <p>
        {t(
          'A model may read this better. The whole file is then sent to {hosts}. You see what it read before anything changes.',
          { hosts: data.hosts.join(', ') },
        )}
      </p>
      {read.error && <Notice tone="danger">{read.error.message}</Notice>}
      <div className="row">
        <Button icon={Sparkles} busy={read.isPending} onClick={() => read.mutate(file)}>
          {t('Send it to the model')}
        </Button>
      </div>
    </>
  );
}

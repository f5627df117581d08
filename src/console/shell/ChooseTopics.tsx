import { useMutation, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { api } from '../api/client.ts';
import { t } from '../texts/index.ts';
import { FormDialog, Loaded, Switch } from '../ui/index.ts';

export function ChooseTopics({ onClose }: { onClose(): void }): ReactNode {
  const own = useQuery({ queryKey: ['own-topics'], queryFn: () => api('GET /session/topics'), gcTime: 0 });
  const [edited, setEdited] = useState<string[]>();
  const chosen = edited ?? own.data?.topics ?? [];
  const save = useMutation({
    mutationFn: () => api('PUT /session/topics', { body: { topics: chosen } }),
    onSuccess: onClose,
  });

  return (
    <FormDialog
      title={t('Your topics')}
      description={t(
        'A waiting customer rings those who look after their topic first. Everybody is rung if nobody does, or once the customer is overdue.',
      )}
      submitLabel={t('Save')}
      busy={save.isPending}
      error={save.error}
      onSubmit={edited ? save.mutate : onClose}
      onClose={onClose}
    >
      <Loaded query={own}>
        {({ available }) =>
          available.map((topic) => (
            <Switch
              key={topic}
              label={topic}
              checked={chosen.includes(topic)}
              onChange={(isOn) => setEdited(isOn ? [...chosen, topic] : chosen.filter((each) => each !== topic))}
            />
          ))
        }
      </Loaded>
    </FormDialog>
  );
}

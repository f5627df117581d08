import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { api } from '../api/client.ts';
import { refreshSession } from '../api/query-client.ts';
import { LocaleField } from '../sign-in/LocaleField.tsx';
import { locale, t } from '../texts/index.ts';
import { FormDialog } from '../ui/index.ts';

export function ChangeLocale({ onClose }: { onClose(): void }): ReactNode {
  const [chosen, setChosen] = useState(locale);
  const change = useMutation({
    mutationFn: () => api('PUT /session/locale', { body: { locale: chosen } }),
    onSuccess: () => refreshSession().then(onClose),
  });

  return (
    <FormDialog
      title={t('Your language')}
      description={t('For your own screens and notifications, on every device. It does not change what customers get.')}
      submitLabel={t('Save')}
      busy={change.isPending}
      error={change.error}
      onSubmit={change.mutate}
      onClose={onClose}
    >
      <LocaleField value={chosen} onChange={setChosen} />
    </FormDialog>
  );
}

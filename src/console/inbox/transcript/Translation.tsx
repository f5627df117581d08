import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { bestLocale } from '../../../platform/texts/locales.ts';
import { api } from '../../api/client.ts';
import { Formatted } from '../../chat/Formatted.tsx';
import { languageTag, locale, t } from '../../texts/index.ts';
import { useItems } from '../queries.ts';

export function useCanTranslate(): boolean {
  return useItems('GET /actions').data?.some(({ id, available }) => id === 'translate' && available) ?? false;
}

/** The browser's, which may be one that the console does not speak, unless the reader chose another. */
const LANGUAGE = bestLocale(navigator.languages) === locale ? navigator.language : languageTag;

/** A message in the reader's language. */
export function Translation({ messageId }: { messageId: string }): ReactNode {
  const { data, error } = useQuery({
    queryKey: ['translation', messageId],
    queryFn: () => api('POST /messages/:id/translation', { params: { id: messageId }, body: { language: LANGUAGE } }),
    // Each one is a model call.
    staleTime: 'static',
  });
  return (
    <div className="translation" role="status">
      <p className="muted small">{data ? t('Translated by the model') : (error?.message ?? t('Translating…'))}</p>
      {data && <Formatted text={data.text} />}
    </div>
  );
}

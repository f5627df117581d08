import type { ReactNode } from 'react';
import { useTemplates } from '../inbox/queries.ts';
import { t } from '../texts/index.ts';
import { Field, Section, Select } from '../ui/index.ts';
import type { SectionProps } from './use-settings.ts';

const SUGGESTION = t(
  'Have WhatsApp approve one with no variables, such as “We have an answer to your question. Reply to this message to read it.”',
);

export function LateReplies({ settings: { lateReplyTemplate: id }, edit }: SectionProps): ReactNode {
  const { data, error } = useTemplates();
  const usable = data?.items.filter(({ variables, file }) => variables.length === 0 && !file) ?? [];
  const chosen = usable.find((template) => template.id === id);
  const isGone = Boolean(data && id && !chosen);
  return (
    <Section
      title={t('Late replies')}
      description={t(
        'A day after the customer’s last message, WhatsApp allows only templates. The desk then holds what staff write, sends this template once, and delivers the reply when the customer responds.',
      )}
    >
      <Field
        label={t('Template for late replies')}
        hint={chosen ? `“${chosen.text}”` : SUGGESTION}
        error={error?.message ?? (isGone ? t('This template is no longer approved. Choose another.') : undefined)}
      >
        <Select value={id ?? ''} onChange={(event) => edit({ lateReplyTemplate: event.target.value || null })}>
          <option value="">{t('None: late replies are refused')}</option>
          {id && !chosen && <option value={id}>{id}</option>}
          {usable.map((template) => (
            <option key={template.id} value={template.id}>
              {template.name} ({template.language})
            </option>
          ))}
        </Select>
      </Field>
    </Section>
  );
}

import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useTemplates } from '../inbox/queries.ts';
import { t } from '../texts/index.ts';
import { Field, Section, Select } from '../ui/index.ts';
import type { SectionProps } from './use-settings.ts';

const SUGGESTION = (
  <>
    {t('It must be approved by WhatsApp, and have no variables.')}{' '}
    <Link href="/settings/connections">{t('Have the desk create one.')}</Link>
  </>
);

export function LateReplies({ settings: { lateReplyTemplate: id }, edit }: SectionProps): ReactNode {
  const { data, error } = useTemplates();
  const usable = data?.items.filter(({ variables, file }) => variables.length === 0 && !file) ?? [];
  const chosen = usable.find((template) => template.id === id);
  const isGone = Boolean(data && id && !chosen);
  // A template that is approved later must not undo this choice.
  const choose = (lateReplyTemplate: string | null): void => edit({ lateReplyTemplate, awaitedTemplate: null });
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
        <Select value={id ?? ''} onChange={(event) => choose(event.target.value || null)}>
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

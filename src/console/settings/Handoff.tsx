import type { ReactNode } from 'react';
import { t } from '../texts/index.ts';
import { Field, Input, Section, Switch } from '../ui/index.ts';
import { LateReplies } from './LateReplies.tsx';
import { Lines } from './Lines.tsx';
import type { SectionProps } from './use-settings.ts';

export function Handoff({ settings, edit }: SectionProps): ReactNode {
  const wait = settings.targetWaitMinutes;
  return (
    <>
      <Section
        title={t('When a person takes over')}
        description={t('A customer who asks for a person always gets one.')}
      >
        <Field
          label={t('Keywords')}
          hint={t('One to a line. A message with any of these also goes straight to a person.')}
        >
          <Lines
            placeholder={t('lawyer\nchargeback')}
            value={settings.keywords}
            onChange={(keywords) => edit({ keywords })}
          />
        </Field>
        <Switch
          label={t('Queue customers whom the bot could not help')}
          hint={t('After ten quiet minutes they join the queue at low priority, unless they turned down a person.')}
          checked={settings.queueUnhelped}
          onChange={(queueUnhelped) => edit({ queueUnhelped })}
        />
      </Section>
      <Section title={t('In the queue')}>
        <Field
          label={t('Topics')}
          hint={t('One to a line. Each handoff is labelled with the topic that fits it best.')}
        >
          <Lines placeholder={t('Orders\nBilling')} value={settings.topics} onChange={(topics) => edit({ topics })} />
        </Field>
        <Field
          label={t('Target wait, in minutes')}
          hint={t('A customer who waits longer, in the queue or for the agent who has them, is marked as overdue.')}
          error={wait < 1 || wait > 10_080 ? t('Choose from 1 to 10,080, which is a week.') : undefined}
        >
          <Input
            type="number"
            className="settings-number"
            min={1}
            value={wait || ''}
            onChange={(event) => edit({ targetWaitMinutes: Math.round(Number(event.target.value)) })}
          />
        </Field>
        <Switch
          label={t('Let the bot help while they wait')}
          hint={t('It answers what it can, and the customer keeps their place in the queue.')}
          checked={settings.helpWhileWaiting}
          onChange={(helpWhileWaiting) => edit({ helpWhileWaiting })}
        />
        <Switch
          label={t('Ask for a rating')}
          hint={t('When staff resolve a conversation, the customer is asked to rate it from 1 to 5.')}
          checked={settings.askForRating}
          onChange={(askForRating) => edit({ askForRating })}
        />
      </Section>
      <LateReplies settings={settings} edit={edit} />
    </>
  );
}

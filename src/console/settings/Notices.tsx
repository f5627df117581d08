import { type ReactNode, useState } from 'react';
import type { Language } from '../../language/languages.ts';
import { NOTICE_KEYS, type NoticeKey } from '../../language/pack/notices.ts';
import { builtInNotice } from '../../settings/wording.ts';
import { rich, t } from '../texts/index.ts';
import { Field, Section, Select, Textarea } from '../ui/index.ts';
import { LanguageOptions } from './LanguageOptions.tsx';
import type { SectionProps } from './use-settings.ts';

const LABELS: Record<NoticeKey, string> = {
  handoff: t('Passing to a person'),
  handoffClosed: t('Passing to a person, outside opening hours'),
  handoffAway: t('Passing to a person, with no opening time in sight'),
  modelFailed: t('The model failed'),
  fileReceived: t('A file needs a person'),
  fileTooLarge: t('A file was too large to arrive'),
  backAt: t('Added when the customer must wait, outside opening hours'),
  stillWaiting: t('The customer writes again while waiting'),
  unknown: t('No answer was found'),
  choices: t('Before numbered choices'),
  likelyChoices: t('Before choices of which the first is probably right'),
  isItAbout: t('Before a single likely article'),
  choiceMore: t('The choice that shows more choices'),
  topics: t('Before the pinned articles, and after “More”'),
  nothingMore: t('The same article would be sent twice running'),
  fileNoted: t('A file comes while the bot is asking for details'),
  ticketTaken: t('The customer has given all the details'),
  choicePerson: t('The last choice, which asks for a person (a button shows 20 characters)'),
  declined: t('The customer declined a person'),
  listening: t('The customer has another question, with no model'),
  identity: t('“Are you a bot?”, with no model'),
  greeting: t('Greeting, with no model'),
  goodbye: t('Goodbye, with no model'),
  reset: t('The customer sent “reset”'),
  rateLimited: t('Too many messages'),
  optedOut: t('The customer sent STOP'),
  optedIn: t('The customer sent START'),
  marketingStopped: t('The customer stopped promotions'),
  marketingResumed: t('The customer wants promotions again'),
  unreadable: t('A message could not be read'),
  confirmAction: t('Confirming a tool’s action'),
  actionCancelled: t('The action was not confirmed'),
  awaitingApproval: t('The action waits for approval'),
  actionDone: t('The action was done'),
  actionNotDone: t('The action failed'),
  ratingRequest: t('Asking for a rating'),
  ratingThanks: t('Thanks for a rating'),
};

export function Notices({ settings: { notices, language: home }, edit }: SectionProps): ReactNode {
  const [language, setLanguage] = useState<Language | 'all'>(home);

  function reword(key: NoticeKey, text: string | undefined): void {
    const wordings = { ...notices[key], [language]: text };
    edit({
      notices: { ...notices, [key]: Object.values(wordings).some((each) => each !== undefined) ? wordings : undefined },
    });
  }

  const picker = (
    <Select
      aria-label={t('Language')}
      value={language}
      onChange={(event) => setLanguage(event.target.value as Language)}
    >
      <LanguageOptions />
      <option value="all">{t('Every language')}</option>
    </Select>
  );
  return (
    <Section
      title={t('Notices')}
      description={t(
        'The desk’s own messages, sent in the customer’s language. Empty one to bring its usual wording back. {mark} stands for your name.',
        { mark: '{business}' },
      )}
      actions={picker}
    >
      {NOTICE_KEYS.map((key) => {
        const own = notices[key]?.[language];
        const builtIn = builtInNotice(key, language === 'all' ? home : language);
        const standing = (language !== 'all' && notices[key]?.all) || builtIn;
        return (
          <Field
            key={key}
            label={LABELS[key]}
            hint={(own ?? standing) !== builtIn && rich('Built in: {wording}', { wording: <bdi>{builtIn}</bdi> })}
          >
            <Textarea
              className="settings-notice"
              rows={2}
              maxLength={1000}
              placeholder={standing}
              value={own ?? standing}
              onChange={({ target }) => reword(key, target.value === standing ? undefined : target.value)}
              onBlur={({ target }) => target.value.trim() || reword(key, undefined)}
            />
          </Field>
        );
      })}
    </Section>
  );
}

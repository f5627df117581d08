import { type ReactNode, useState } from 'react';
import type { Language } from '../../language/languages.ts';
import { NOTICE_KEYS, type NoticeKey } from '../../language/pack/notices.ts';
import { builtInNotice } from '../../settings/wording.ts';
import { rich, t } from '../texts/index.ts';
import { Field, Section, Select, Textarea } from '../ui/index.ts';
import { LanguageOptions } from './LanguageOptions.tsx';
import { NOTICE_NAMES } from './part-names.ts';
import type { SectionProps } from './use-settings.ts';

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
            label={NOTICE_NAMES[key]}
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

import type { ReactNode } from 'react';
import type { Language } from '../../language/languages.ts';
import { TrialButton } from '../tests/TrialButton.tsx';
import { Field, Input, Section, Select, Switch, Textarea } from '../ui/index.ts';
import { LanguageOptions } from './LanguageOptions.tsx';
import type { SectionProps } from './use-settings.ts';

export function General({ settings, edit }: SectionProps): ReactNode {
  const { businessName, language, instructions } = settings;
  return (
    <>
      <Section title="Business">
        <div className="settings-pair">
          <Field label="Business name" hint="The bot speaks on its behalf.">
            <Input
              maxLength={100}
              value={settings.businessName}
              onChange={(event) => edit({ businessName: event.target.value })}
            />
          </Field>
          <Field label="Language" hint="For notices, when the customer’s own cannot be told.">
            <Select value={settings.language} onChange={(event) => edit({ language: event.target.value as Language })}>
              <LanguageOptions />
            </Select>
          </Field>
        </div>
      </Section>
      <Section title="Bot">
        <Field label="Instructions" hint="Tone and house rules for the model. Facts and prices belong in Knowledge.">
          <Textarea
            rows={8}
            maxLength={20_000}
            placeholder="For example: Be warm and brief. Never promise a delivery date."
            value={settings.instructions}
            onChange={(event) => edit({ instructions: event.target.value })}
          />
        </Field>
        <div className="row">
          <TrialButton trial={{ settings: { businessName, language, instructions } }} />
        </div>
        <Switch
          label="Let the bot read images"
          hint="Customers’ pictures are sent to your model provider. When this is off, they go to a person."
          checked={settings.readImages}
          onChange={(readImages) => edit({ readImages })}
        />
      </Section>
    </>
  );
}

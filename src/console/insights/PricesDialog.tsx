import { type ReactNode, useState } from 'react';
import type { Settings } from '../../settings/schema.ts';
import { queryClient } from '../api/query-client.ts';
import { PRICE_NAMES } from '../settings/part-names.ts';
import { useSaveSettings } from '../settings/use-settings.ts';
import { t } from '../texts/index.ts';
import { Field, FormDialog, Input } from '../ui/index.ts';

type Prices = Settings['prices'];

const RATES = [
  ['millionInputTokens', t('Your AI provider lists this as the price of input.')],
  ['millionOutputTokens', t('Your AI provider lists this as the price of output.')],
  ['inboundMessage', undefined],
  ['outboundMessage', undefined],
] as const;

export function PricesDialog({ prices, onClose }: { prices: Prices; onClose(): void }): ReactNode {
  const [typed, setTyped] = useState<Partial<Record<keyof Prices, string>>>({});
  const currency = typed.currency ?? prices.currency;
  const save = useSaveSettings(() => {
    void queryClient.invalidateQueries({ queryKey: ['insights'] });
    onClose();
  });
  const rates = Object.fromEntries(RATES.map(([name]) => [name, Number(typed[name] ?? prices[name])]));

  return (
    <FormDialog
      title={t('Prices')}
      description={t('What your AI and WhatsApp providers charge you. They apply to every range, past ones too.')}
      submitLabel={t('Save prices')}
      busy={save.isPending}
      error={save.error}
      onSubmit={() => save.mutate({ prices: { ...prices, ...rates, currency } })}
      onClose={onClose}
    >
      <Field label={PRICE_NAMES.currency} hint={t('A three-letter code, such as USD or EUR.')}>
        <Input
          required
          pattern="[A-Z]{3}"
          value={currency}
          onChange={(event) => setTyped({ ...typed, currency: event.target.value.toUpperCase() })}
        />
      </Field>
      {RATES.map(([name, hint]) => (
        <Field key={name} label={PRICE_NAMES[name]} hint={hint}>
          <Input
            type="number"
            min={0}
            step="any"
            value={typed[name] ?? prices[name]}
            onChange={(event) => setTyped({ ...typed, [name]: event.target.value })}
          />
        </Field>
      ))}
    </FormDialog>
  );
}

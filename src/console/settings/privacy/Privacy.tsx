import { Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { QueryOf } from '../../api/calls.ts';
import { apiUrl } from '../../api/client.ts';
import { t } from '../../texts/index.ts';
import { Button, Field, Input, Notice, Section, Select, Switch } from '../../ui/index.ts';
import { type SectionProps, useSettings } from '../use-settings.ts';
import { CustomerActions } from './CustomerActions.tsx';
import { isShorter } from './shorter-retention.ts';

const SUGGESTED_DAYS = 365;

function Retention({ settings: { retentionDays: days }, edit }: SectionProps): ReactNode {
  const saved = useSettings().data?.retentionDays ?? null;
  return (
    <Section
      title={t('Retention')}
      description={t('Payment-card numbers are never kept: all but their last four digits are masked.')}
    >
      <Switch
        label={t('Delete old conversations')}
        hint={t('Open ones go too. Opt-outs and saved tests are kept.')}
        checked={days !== null}
        onChange={(on) => edit({ retentionDays: on ? (saved ?? SUGGESTED_DAYS) : null })}
      />
      {days !== null && (
        <Field
          label={t('Days after the last message')}
          error={days < 1 || days > 36_500 ? t('Choose from 1 to 36,500.') : undefined}
        >
          <Input
            type="number"
            className="settings-number"
            min={1}
            value={days || ''}
            onChange={(event) => edit({ retentionDays: Math.round(Number(event.target.value)) })}
          />
        </Field>
      )}
      {isShorter(days, saved) && (
        <Notice tone="warning">
          {t('Once you save, older conversations are deleted for good, also from Insights.')}
        </Notice>
      )}
    </Section>
  );
}

function OneCustomer(): ReactNode {
  const [address, setAddress] = useState('');
  return (
    <Section
      title={t('One customer')}
      description={t('For a customer who asks to see their data, or to be forgotten.')}
    >
      <Field label={t('Phone number')} hint={t('With its country code, or their hidden-number id.')}>
        <Input
          autoComplete="off"
          placeholder={t('+44 7700 900123##a number of the reader’s country')}
          value={address}
          onChange={(event) => setAddress(event.target.value)}
        />
      </Field>
      <CustomerActions key={address} address={address.trim()} onErased={() => setAddress('')} />
    </Section>
  );
}

function LogDownload(): ReactNode {
  const [query, setQuery] = useState<Required<Pick<QueryOf<'GET /export'>, 'from' | 'to' | 'format'>>>({
    from: '',
    to: '',
    format: 'csv',
  });
  const isBackwards = query.to !== '' && query.to < query.from;
  const bind = (name: keyof typeof query): object => ({
    value: query[name],
    onChange: (event: { target: { value: string } }) => setQuery({ ...query, [name]: event.target.value }),
  });
  // A link, so that the browser streams the file to disk.
  const download = (): void =>
    Object.assign(document.createElement('a'), { href: apiUrl('GET /export', { query }), download: '' }).click();

  return (
    <Section
      title={t('All messages')}
      description={t('One row for each message. Leave the dates empty for the whole log.')}
    >
      <div className="settings-pair settings-range">
        <Field label={t('First day')}>
          <Input type="date" max="9999-12-31" {...bind('from')} />
        </Field>
        <Field label={t('Last day')} error={isBackwards ? t('This is before the first day.') : undefined}>
          <Input type="date" max="9999-12-31" {...bind('to')} />
        </Field>
        <Field label={t('Format')}>
          <Select {...bind('format')}>
            <option value="csv">{t('CSV, for Excel')}</option>
            <option value="jsonl">{t('JSON Lines, for programs')}</option>
          </Select>
        </Field>
      </div>
      <div className="row">
        <Button icon={Download} disabled={isBackwards} onClick={download}>
          {t('Download')}
        </Button>
      </div>
    </Section>
  );
}

export function Privacy(props: SectionProps): ReactNode {
  return (
    <>
      <Retention {...props} />
      <OneCustomer />
      <LogDownload />
    </>
  );
}

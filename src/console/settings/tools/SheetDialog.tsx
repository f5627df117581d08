import './tools.css';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { freeName } from '../../../settings/tool-rules.ts';
import type { HttpToolSettings } from '../../../settings/tools.ts';
import type { SheetPreview } from '../../../tools/sheet/preview.ts';
import { api } from '../../api/client.ts';
import { t } from '../../texts/index.ts';
import { Field, FormDialog, Notice, Select } from '../../ui/index.ts';
import { nameFields } from '../faults.ts';
import { useErrorInView } from '../use-error-in-view.ts';
import { useSaveSettings } from '../use-settings.ts';
import { CountryCodeField } from './CountryCodeField.tsx';
import { TextField } from './TextField.tsx';

const DESCRIPTION =
  'List this customer’s orders, with all that the shop has noted about each. It needs no order number.';

interface Columns {
  owner: string;
  fields: string[];
}

/** What was chosen before, as far as the sheet still has it. A column that is new since then starts out hidden. */
function firstChoice({ columns }: SheetPreview, saved: HttpToolSettings | undefined): Columns {
  const names = columns.map(({ name }) => name);
  const likeliest = columns.toSorted((one, other) => other.phones - one.phones)[0]?.name ?? '';
  const owner = names.find((name) => name === saved?.owner) ?? likeliest;
  const kept = names.filter((name) => saved?.fields?.includes(name));
  return { owner, fields: kept.length > 0 ? kept : names.filter((name) => name !== owner) };
}

interface ColumnProps extends Columns {
  preview: SheetPreview;
  onChange(columns: Columns): void;
}

function ColumnFields({ preview: { columns, rows }, owner, fields, onChange }: ColumnProps): ReactNode {
  const phones = columns.find(({ name }) => name === owner)?.phones ?? 0;
  const tick = (name: string, isTicked: boolean): void =>
    onChange({ owner, fields: isTicked ? [...fields, name] : fields.filter((other) => other !== name) });
  return (
    <>
      <Field
        label={t('Column with the customer’s phone number')}
        hint={t('Each customer sees only the rows with their own number.')}
      >
        <Select value={owner} onChange={(event) => onChange({ owner: event.target.value, fields })}>
          {columns.map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </Select>
      </Field>
      {phones < rows && (
        <Notice tone="warning">
          {t('Rows with no whole phone number there: {count} of {rows}. No customer will find those.', {
            count: rows - phones,
            rows,
          })}
        </Notice>
      )}
      <fieldset className="tool-choice">
        <legend>{t('Columns that customers see')}</legend>
        {columns.map(({ name }) => (
          <label key={name} className="tool-tick">
            <input
              type="checkbox"
              required={fields.length === 0}
              checked={fields.includes(name)}
              onChange={(event) => tick(name, event.target.checked)}
            />
            <bdi>{name}</bdi>
          </label>
        ))}
      </fieldset>
    </>
  );
}

export function SheetDialog({ tools, onClose }: { tools: HttpToolSettings[]; onClose(): void }): ReactNode {
  const saved = tools.find(({ sheet }) => sheet);
  const [address, setAddress] = useState(saved?.url ?? '');
  const [chosen, setChosen] = useState<Columns>({ owner: '', fields: [] });
  const [countryCode, setCountryCode] = useState(saved?.countryCode);
  const save = useSaveSettings(onClose);
  const read = useMutation({
    mutationFn: () => api('POST /tools/sheet', { body: { url: address.trim() } }),
    onSuccess: (preview) => setChosen(firstChoice(preview, saved)),
  });
  const error = read.error ?? save.error;
  useErrorInView(error);

  function saveTool({ url }: SheetPreview): void {
    const taken = tools.map(({ name }) => name);
    const fresh = { name: freeName('orders_in_sheet', taken), description: DESCRIPTION, sheet: true } as const;
    const tool = { ...(saved ?? fresh), ...chosen, countryCode, url };
    save.mutate({ tools: saved ? tools.with(tools.indexOf(saved), tool) : [...tools, tool] });
  }

  return (
    <FormDialog
      title={t('Orders in a sheet')}
      description={t('Afterwards, open a tool to try it with a real order.')}
      submitLabel={read.data ? t('Save tool') : t('Read its columns')}
      busy={read.isPending || save.isPending}
      error={error && new Error(nameFields(error.message))}
      onSubmit={() => (read.data ? saveTool(read.data) : read.mutate())}
      onClose={onClose}
    >
      <Notice tone="warning">
        {t(
          'Anyone who has a published sheet’s address can read all of it, with every phone number. Publish only the columns that the bot needs, and share the address with nobody.',
        )}
      </Notice>
      <TextField
        required
        label={t('Sheet’s address')}
        hint={t(
          'In Google Sheets, choose File, Share, Publish to web, then the tab and CSV. Any other CSV address works too.',
        )}
        type="url"
        value={address}
        onChange={(typed) => {
          setAddress(typed);
          read.reset();
        }}
      />
      {read.data && <ColumnFields {...chosen} preview={read.data} onChange={setChosen} />}
      {read.data && <CountryCodeField required value={countryCode} onChange={setCountryCode} />}
    </FormDialog>
  );
}

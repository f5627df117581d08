import { type ReactNode, useState } from 'react';
import type { HttpToolSettings } from '../../../settings/tools.ts';
import { t } from '../../texts/index.ts';
import { Field, FormDialog, Textarea } from '../../ui/index.ts';
import type { ItemDialogProps } from '../ListSection.tsx';
import { useSettings } from '../use-settings.ts';
import { GuardFields } from './GuardFields.tsx';
import { ParameterRows } from './ParameterRows.tsx';
import { CredentialFields, RequestFields } from './RequestFields.tsx';
import { IDENTIFIER, TextField } from './TextField.tsx';
import { TryIt } from './TryIt.tsx';
import { isReadyMade, type ToolForm, toForm, toTool } from './tool-form.ts';

export function ToolDialog({ item, onSave, dialog }: ItemDialogProps<HttpToolSettings>): ReactNode {
  const [form, setForm] = useState(() => toForm(item));
  const [fault, setFault] = useState<Error>();
  const edit = (change: Partial<ToolForm>): void => setForm({ ...form, ...change });
  const others = useSettings().data?.tools.flatMap(({ name }) => (name === item?.name ? [] : [name])) ?? [];

  function save(): void {
    try {
      onSave(toTool(form));
      setFault(undefined);
    } catch (error) {
      setFault(error as Error);
    }
  }

  return (
    <FormDialog {...dialog} wide error={fault ?? dialog.error} onSubmit={save}>
      <TextField
        {...IDENTIFIER}
        label={t('Tool name')}
        placeholder="find_order"
        value={form.name}
        onChange={(name) => edit({ name })}
      />
      <Field label={t('What it does')} hint={t('The model reads this to decide when to call it.')}>
        <Textarea
          required
          rows={2}
          maxLength={1000}
          value={form.description}
          onChange={(event) => edit({ description: event.target.value })}
        />
      </Field>
      {isReadyMade(form) ? (
        <TextField
          required
          label={form.sheet ? t('Sheet’s address') : t('Shop’s address')}
          inputMode="url"
          value={form.url}
          onChange={(url) => edit({ url })}
        />
      ) : (
        <>
          <RequestFields form={form} edit={edit} />
          <ParameterRows
            title={t('Parameters')}
            hint={t('What the model fills in from the conversation.')}
            words={{
              add: t('Add parameter'),
              remove: t('Remove parameter'),
              row: (number) => t('parameter {number}', { number }),
            }}
            rows={form.parameters}
            onChange={(parameters) => edit({ parameters })}
          />
          <CredentialFields form={form} edit={edit} />
        </>
      )}
      <GuardFields form={form} edit={edit} others={others} />
      <TryIt form={form} />
    </FormDialog>
  );
}

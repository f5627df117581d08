import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { t } from '../../texts/index.ts';
import { Button, Field, FormDialog, Input, Notice } from '../../ui/index.ts';
import { InView } from './InView.tsx';
import { type Service, saveKeys } from './save-keys.ts';

const TONES = { ok: 'accent', warning: 'warning', failed: 'danger' } as const;

interface Props {
  service: Service;
  title: string;
  description: string;
  onSaved(changed: string[], typed: Record<string, string>): void;
  onClose(): void;
}

/** The form of any service, drawn from the fields that the desk lists for it. */
export function KeysDialog({ service, title, description, onSaved, onClose }: Props): ReactNode {
  const { fields, server } = service;
  const [typed, setTyped] = useState<Record<string, string>>({});
  const edited = fields.filter((field) => (typed[field.name] ?? field.value ?? '') !== (field.value ?? ''));
  // A saved key is never sent to a new address.
  const isNewServer = edited.some((field) => field.name === server);
  const sent = fields.filter((field) => edited.includes(field) || (field.secret && isNewServer && !field.isFixed));
  const values = Object.fromEntries(sent.map((field) => [field.name, typed[field.name] ?? '']));

  const connect = useMutation({
    mutationFn: (anyway: boolean) => saveKeys(service, values, anyway),
    onSuccess: (outcome) => outcome.isSaved && onSaved(outcome.changed, outcome.sent),
  });

  return (
    <FormDialog
      title={title}
      description={description}
      submitLabel={t('Test and save')}
      busy={connect.isPending}
      onSubmit={() => connect.mutate(false)}
      onClose={onClose}
    >
      {fields.map(({ name: variable, label, hint, secret, optional, value, isSet, isFixed }) => {
        const isKept = secret && isSet && !isNewServer;
        return (
          <Field key={variable} label={label} hint={isFixed ? t('Fixed by whoever installed the desk.') : hint}>
            <Input
              type={secret ? 'password' : 'text'}
              // A browser would fill a plain password field with the admin's own.
              autoComplete={secret ? 'new-password' : 'off'}
              autoCapitalize="none"
              spellCheck={false}
              required={!optional && !isKept}
              disabled={isFixed}
              placeholder={isKept ? t('Saved. Leave it empty to keep it') : undefined}
              value={typed[variable] ?? value ?? ''}
              onChange={({ target }) => {
                setTyped({ ...typed, [variable]: target.value });
                if (!connect.isPending) connect.reset();
              }}
            />
          </Field>
        );
      })}
      {(connect.data || connect.error) && (
        <InView>
          {connect.error && <Notice tone="danger">{connect.error.message}</Notice>}
          {connect.data?.findings.map(({ subject, verdict, detail, mend }) => (
            <Notice key={subject} tone={TONES[verdict]}>
              <p>{detail}</p>
              {mend && <p>{mend}</p>}
            </Notice>
          ))}
          {connect.data && (
            <div className="row">
              <span className="muted">{t('Nothing is saved yet.')}</span>
              <Button onClick={() => connect.mutate(true)}>{t('Save anyway')}</Button>
            </div>
          )}
        </InView>
      )}
    </FormDialog>
  );
}

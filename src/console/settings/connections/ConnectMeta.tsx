import { useMutation } from '@tanstack/react-query';
import { type ComponentProps, type ReactNode, useState } from 'react';
import type { MetaRequest, Question } from '../../../whatsapp/connecting.ts';
import type { ResultOf } from '../../api/calls.ts';
import { api } from '../../api/client.ts';
import { t } from '../../texts/index.ts';
import { Button, Field, Input, Notice, Select } from '../../ui/index.ts';
import type { Saved } from './saved.ts';

type Typed = Exclude<keyof MetaRequest, 'replace'>;
type Bind = (name: Typed) => Pick<ComponentProps<'input' | 'select'>, 'value'> & {
  onChange(event: { target: { value: string } }): void;
};

/** What the desk could not find out by itself. */
function FollowUp({ question, bind }: { question: Question; bind: Bind }): ReactNode {
  switch (question.needs) {
    case 'wabaId':
      return (
        <Field
          label={t('WhatsApp Business Account ID')}
          hint={t('The token does not say which account is yours. Meta shows its ID beside your number.')}
        >
          <Input required autoFocus inputMode="numeric" {...bind('wabaId')} />
        </Field>
      );
    case 'phoneNumberId':
      return (
        <Field label={t('Which number should the desk answer?')}>
          <Select required autoFocus {...bind('phoneNumberId')}>
            <option />
            {question.numbers.map(({ id, label }) => (
              <option key={id} value={id}>
                {label}
              </option>
            ))}
          </Select>
        </Field>
      );
    case 'pin':
      return (
        <Field
          label={t('Six-digit PIN')}
          hint={t(
            '{number} is not registered yet. Give its two-step PIN to register it. If it has none, choose one and write it down.',
            { number: question.number },
          )}
        >
          <Input required autoFocus inputMode="numeric" pattern="\d{6}" {...bind('pin')} />
        </Field>
      );
    case 'replace':
      return (
        <Notice tone="warning">
          {t('Meta now sends this app’s messages to {url}. If you go on, that system stops getting them.', {
            url: question.callbackUrl,
          })}
        </Notice>
      );
  }
}

interface Props {
  connections: ResultOf<'GET /connections'>;
  onSaved(saved: Saved): void;
}

export function ConnectMeta({ connections: { meta, publicUrl, fixed }, onSaved }: Props): ReactNode {
  const openedAt = location.protocol === 'https:' ? location.origin : '';
  const [request, setRequest] = useState<MetaRequest>({ publicUrl: publicUrl ?? openedAt });
  // Each stays on the page, so that a wrong answer can be put right.
  const [questions, setQuestions] = useState<Question[]>([]);
  const replaces = questions.some(({ needs }) => needs === 'replace');
  const connect = useMutation({
    mutationFn: () => {
      const body = { ...request, pin: request.pin || undefined, replace: replaces };
      return api('POST /connections/meta', { body });
    },
    onSuccess({ question, number, changed = [] }) {
      setQuestions(question ? [...questions.filter(({ needs }) => needs !== question.needs), question] : []);
      if (!number) return;
      setRequest({ publicUrl: request.publicUrl });
      onSaved({ service: 'meta', number, changed });
    },
  });

  const bind: Bind = (name) => ({
    value: request[name] ?? '',
    onChange({ target }) {
      setRequest({ ...request, [name]: target.value });
      if (name !== 'accessToken') return;
      // The questions, and the answers to them, were about the last token's app.
      setQuestions([]);
      setRequest({ accessToken: target.value, appSecret: request.appSecret, publicUrl: request.publicUrl });
    },
  });
  const hintFor = (variable: string, hint: string): string =>
    fixed.includes(variable) ? t('Fixed by whoever installed the desk.') : hint;
  const secret = (variable: string): ComponentProps<'input'> => ({
    type: 'password',
    autoComplete: 'new-password',
    required: !meta,
    disabled: fixed.includes(variable),
    placeholder: meta ? t('Saved. Leave it empty to keep it') : undefined,
  });

  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        connect.mutate();
      }}
    >
      <Field
        label={t('Access token')}
        hint={hintFor(
          'META_ACCESS_TOKEN',
          t('At developers.facebook.com, open your app and press “Generate access token”.'),
        )}
      >
        <Input {...secret('META_ACCESS_TOKEN')} {...bind('accessToken')} />
      </Field>
      <Field
        label={t('App secret')}
        hint={hintFor('META_APP_SECRET', t('In the same app, under App settings, Basic.'))}
      >
        <Input {...secret('META_APP_SECRET')} {...bind('appSecret')} />
      </Field>
      <Field
        label={t('Public address')}
        hint={hintFor(
          'PUBLIC_URL',
          t('The https address at which Meta can reach this desk. If it changes, enter the new one here.'),
        )}
      >
        <Input type="url" required disabled={fixed.includes('PUBLIC_URL')} {...bind('publicUrl')} />
      </Field>
      {questions.map((question) => (
        <FollowUp key={question.needs} question={question} bind={bind} />
      ))}
      {connect.error && <Notice tone="danger">{connect.error.message}</Notice>}
      <div className="row">
        <Button type="submit" variant="primary" busy={connect.isPending}>
          {replaces ? t('Send them to this desk') : t('Connect')}
        </Button>
      </div>
    </form>
  );
}

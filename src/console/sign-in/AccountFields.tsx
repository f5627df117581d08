import type { ReactNode } from 'react';
import { PASSWORD_LENGTH } from '../../accounts/password-length.ts';
import { t } from '../texts/index.ts';
import { Field, Input } from '../ui/index.ts';

/** What these fields hold, by their `name`. */
export interface Account {
  name: string;
  email: string;
  password: string;
}

export function AccountFields(): ReactNode {
  return (
    <>
      <Field label={t('Your name')}>
        <Input name="name" autoComplete="name" maxLength={100} required autoFocus />
      </Field>
      <Field label={t('Email')} hint={t('You sign in with it. Deskhand sends no email.')}>
        <Input name="email" type="email" autoComplete="username" required />
      </Field>
      <Field label={t('Password')} hint={t('At least {count, number} characters.', { count: PASSWORD_LENGTH.min })}>
        <Input name="password" type="password" autoComplete="new-password" minLength={PASSWORD_LENGTH.min} required />
      </Field>
    </>
  );
}

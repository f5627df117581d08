import type { ReactNode } from 'react';
import { t } from '../../texts/index.ts';
import { TextField } from './TextField.tsx';

interface Props {
  required?: boolean;
  value: string | undefined;
  onChange(countryCode: string): void;
}

/** People type 34, 0034 and +34 alike. */
const withPlus = (typed: string): string => typed.replace(/\D/g, '').replace(/^0*(?=[1-9])/, '+');

export function CountryCodeField({ required, value, onChange }: Props): ReactNode {
  return (
    <TextField
      required={required}
      label={t('Country code of numbers written without one')}
      hint={t('Such as +34 or +55. It keeps a stranger abroad, who has the same digits, from seeing the order.')}
      type="tel"
      value={value}
      onChange={(typed) => onChange(withPlus(typed))}
    />
  );
}

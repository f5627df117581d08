import type { ReactNode } from 'react';
import { LANGUAGES } from '../../language/languages.ts';

const names = new Intl.DisplayNames('en', { type: 'language' });

export function LanguageOptions(): ReactNode {
  return LANGUAGES.map((language) => (
    <option key={language} value={language}>
      {names.of(language)}
    </option>
  ));
}

import { joined, type Text, text } from '../platform/texts/text.ts';
import type { ModelFailure } from './failure.ts';

const FIELDS = {
  API_KEY: text('API key'),
  BASE_URL: text('Server’s address'),
  MODEL: text('Model’s name'),
};

/** Advice, and then where to follow it. The console has fields for the first model, and only variables set the fallback. */
export function withWhere(advice: Text, provider: ModelFailure['provider'], field: keyof typeof FIELDS): Text {
  const where =
    provider === 'primary'
      ? text('See “{label}” under Settings → Connections → AI model.', { label: FIELDS[field] })
      : text('Whoever installed the desk sets that in {variable}.', { variable: `FALLBACK_${field}` });
  return joined([advice, where]);
}

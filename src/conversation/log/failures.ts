import { truncate } from '../../platform/text.ts';
import { recognised, type Text, text, type Words } from '../../platform/texts/text.ts';

/** The code of a send that was given up with its outcome unknown. It may have arrived. */
export const UNCONFIRMED_CODE = 'unconfirmed';

export const unexplained = (provider: string, code: string): Text =>
  text('{provider} could not deliver the message (error {code}).', { provider, code });

const LONGEST_DETAILS = 300;

/** With the provider's own explanation, which stays in its English. */
export const withDetails = (cause: Words, details: string): Text =>
  text('{cause} Details: {details}', { cause, details: truncate(details, LONGEST_DETAILS) });

/** A cause is stored in English. Each is one fixed sentence, but for that of a code which has no explanation. */
export function causeOf(english: string, code: string | null): Words {
  const [, cause, details] = /^(.+?) Details: (.+)$/s.exec(english) ?? [];
  if (cause && details) return withDetails(causeOf(cause, code), details);
  const general = unexplained(english.split(' ')[0] ?? '', code ?? '');
  return String(general) === english ? general : recognised(english);
}

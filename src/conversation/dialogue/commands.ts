import { fold } from '../../language/fold.ts';
import { isOptIn, readOptOut } from '../../language/opt-out.ts';

export type Command = 'stop' | 'stopMarketing' | 'start' | 'reset';

/** A command is a whole message, whatever its case and the punctuation around it. */
export function readCommand(text: string): Command | undefined {
  const trimmed = text.trim();
  const optOut = readOptOut(trimmed);
  if (optOut) return optOut.onlyMarketing ? 'stopMarketing' : 'stop';
  if (isOptIn(trimmed)) return 'start';
  return trimmed.length <= 40 && fold(trimmed) === 'reset' ? 'reset' : undefined;
}

/**
 * An opt-out word such as "baja" may also be the answer to a question such as "¿alta o baja?". This returns the word if
 * it could be one. STOP, or any word in capitals, is always an opt-out.
 */
export function readOrdinaryWord(text: string): string | undefined {
  const word = /^\s*(\p{L}\p{Ll}+)[.!\s]*$/u.exec(text)?.[1]?.toLowerCase();
  return word === 'stop' ? undefined : word;
}

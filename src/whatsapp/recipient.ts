import type { Recipient } from '../conversation/delivery/recipient.ts';
import { commonSpelling } from '../platform/input/phone-spellings.ts';
import { keysOf } from './address.ts';

/** Reads a number with its country code as a shop or a person may write it, or a customer's address. */
export async function readRecipient(typed: string): Promise<Recipient> {
  // A number that is copied from a phone's contacts comes with direction marks and unusual dashes.
  const bare = typed
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .trim()
    .replace(/^(whatsapp|tel):/i, '');
  const digits = /^\+?(?:00)?(\d+)$/.exec(bare.replace(/[\s()./\p{Pd}]/gu, ''))?.[1];
  if (!digits) return keysOf(bare);

  const { parsePhoneNumberFromString: parse } = await import('libphonenumber-js');
  const common = `+${commonSpelling(digits)}`;
  const parsed = parse(common);
  if (!parsed?.isPossible()) return keysOf(digits);
  // Parsing drops a national prefix, as in +44 (0)7700. Otherwise their spelling stays: Argentina's 9 is needed.
  const number = parsed.number === common ? `+${digits}` : parsed.number;
  return { ...keysOf(number), address: `whatsapp:${number}` };
}

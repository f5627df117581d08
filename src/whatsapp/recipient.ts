import type { Recipient } from '../conversation/delivery/recipient.ts';
import { UserError } from '../platform/errors.ts';
import { commonSpelling } from '../platform/input/phone-spellings.ts';
import { forPrograms, text } from '../platform/texts/text.ts';
import { aliasKeyOf, keysOf } from './address.ts';

type Parse = typeof import('libphonenumber-js/max').parsePhoneNumberFromString;

/** No country writes its own numbers with more digits, once the leading zero is left out. */
const LONGEST_LOCAL = 11;

const firstGroupOf = (written: string): string => /[1-9]\d*/.exec(written)?.[0] ?? '';

/**
 * Whether a number with no + is plainly one without its country code. Read as international, (646) 555-0134 is a
 * stranger's in New Zealand. The signs are how it is grouped, and whether it exists in the business's own country.
 */
function isWrittenLocally(parse: Parse, written: string, digits: string, sender: string): boolean {
  if (digits.startsWith('0')) return true;
  if (digits.length > LONGEST_LOCAL) return false;
  const abroad = parse(`+${commonSpelling(digits)}`);
  const firstGroup = firstGroupOf(written);
  const isGrouped = firstGroup !== digits;
  const leadsWithCode = firstGroup === abroad?.countryCallingCode;
  // Brackets hold an area code, and none is a lone 1 or 7.
  if (written.startsWith('(') && !(leadsWithCode && firstGroup.length === 1)) return true;
  if (isGrouped && !leadsWithCode && (digits.length < LONGEST_LOCAL || !abroad?.isValid())) return true;

  const atHome = parse(`+${parse(sender.replace(/^whatsapp:/, ''))?.countryCallingCode}${digits}`);
  if (!atHome?.isValid() || atHome.nationalNumber !== digits) return false;
  return !abroad?.isValid() || (isGrouped && firstGroup === firstGroupOf(atHome.formatNational()));
}

/**
 * Reads a number with its country code as a shop or a person may write it, or a customer's address. `sender` is the
 * business number that will write to it, and `ownNumbers` are any others.
 */
export async function readRecipient(typed: string, sender: string, ownNumbers: string[] = []): Promise<Recipient> {
  // A number that is copied from a phone's contacts comes with direction marks and unusual dashes.
  const bare = typed
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .trim()
    .replace(/^(whatsapp|tel):\s*/i, '');
  const [, prefix, digits] = /^(\+?(?:00)?)(\d+)$/.exec(bare.replace(/[\s()./\p{Pd}]/gu, '')) ?? [];
  if (!digits) return keysOf(bare);

  const { parsePhoneNumberFromString: parse } = await import('libphonenumber-js/max');
  if (!prefix && isWrittenLocally(parse, bare, digits, sender)) {
    throw new UserError(
      forPrograms(
        'to: this number is written the local way, and could reach a stranger in another country. Begin it with + and its country code, such as +44 7700 900123.',
        text(
          'This number is written the local way, and could reach a stranger in another country. Begin it with + and its country code, such as +44 7700 900123.',
        ),
      ),
    );
  }
  const common = `+${commonSpelling(digits)}`;
  const parsed = parse(common);
  if (!parsed?.isPossible()) return keysOf(digits);
  // Parsing drops a national prefix, as in +44 (0)7700. Otherwise their spelling stays: Argentina's 9 is needed.
  const number = parsed.number === common ? `+${digits}` : parsed.number;
  if ([sender, ...ownNumbers].some((own) => aliasKeyOf(own) === aliasKeyOf(number)))
    throw new UserError(
      forPrograms(
        'to: this is the desk’s own number. Give the customer’s.',
        text('This is the desk’s own number. Give the customer’s.'),
      ),
    );
  return { ...keysOf(number), address: `whatsapp:${number}` };
}

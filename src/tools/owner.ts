import { commonSpelling } from '../platform/input/phone-spellings.ts';
import { fieldOf, isRecord } from './json-path.ts';

/** Whether a number as a shop stores it is the customer's. `country` is that of the address that it stands in. */
export type IsCustomers = (stored: unknown, country?: unknown) => boolean;

/** Mexico dialled these before a mobile number until 2019, and libphonenumber has dropped them. */
const OLD_MEXICAN_PREFIX = /^04[45](?=(\D*\d){10}$)/;

const IN_PLAIN_DIGITS = /^[\d\s()+./-]*$/;

/**
 * A stored number with no country code is read as belonging to the country beside it. If there is none, it is read with
 * `countryCode`, such as +34, and failing that with the customer's own code.
 */
export async function recogniseNumber(phone: string | undefined, countryCode?: string): Promise<IsCustomers> {
  if (!phone) return () => false;
  const { parsePhoneNumberFromString: parse, isSupportedCountry } = await import('libphonenumber-js');
  const own = commonSpelling(phone.slice(1));
  const ownCode = parse(phone)?.countryCallingCode;
  // A customer in another country may have the same digits, so they match only a number that says its country.
  const isAbroad = countryCode !== undefined && countryCode !== `+${ownCode}`;
  const defaultCallingCode = isAbroad ? undefined : ownCode;
  const ending = own.slice(-4);

  return (stored, country) => {
    if (typeof stored !== 'string' && typeof stored !== 'number') return false;
    const written = String(stored)
      .replace(/\p{Cf}|^(whatsapp|tel):/giu, '')
      .trim()
      .replace(/^\(\+/, '+(')
      .replace(OLD_MEXICAN_PREFIX, '');
    // A sheet has thousands of numbers, and to parse one is slow.
    if (IN_PLAIN_DIGITS.test(written) && !written.replace(/\D/g, '').includes(ending)) return false;
    const where =
      typeof country === 'string' && isSupportedCountry(country) ? { defaultCountry: country } : { defaultCallingCode };
    const readings = [written, written.replace(/^(00)?(?=\d)/, '+')];
    return readings.some((reading) => {
      const number = parse(reading, { ...where, extract: false })?.number;
      return number !== undefined && commonSpelling(number.slice(1)) === own;
    });
  };
}

/** What of a JSON value is the customer's, or undefined. Each list on the path keeps only the entries that are. */
export function keepOwned(value: unknown, path: string[], isCustomers: IsCustomers): unknown {
  if (Array.isArray(value)) {
    const kept = value.map((entry) => keepOwned(entry, path, isCustomers)).filter((entry) => entry !== undefined);
    return kept.length > 0 ? kept : undefined;
  }
  const [name = '', ...rest] = path;
  if (!isRecord(value)) return undefined;
  const field = fieldOf(value, name);
  const country = value.country ?? value.Country;
  if (rest.length === 0) return [field].flat().some((number) => isCustomers(number, country)) ? value : undefined;
  const kept = keepOwned(field, rest, isCustomers);
  return kept === undefined ? undefined : { ...value, [name]: kept };
}

/** WhatsApp spells some mobile numbers in two ways. Each rule joins only spellings that cannot be two lines. */
const SPELLINGS: [RegExp, string][] = [
  [/^521(\d{10})$/, '52$1'],
  [/^549(\d{10})$/, '54$1'],
  // Brazil's eight-digit numbers that start with 2 to 5 are landlines, and never gained the 9.
  [/^55(?<area>\d\d)(?<line>[6-9]\d{7})$/, '55$<area>9$<line>'],
];

/** The one spelling of an international number, given as digits alone. */
export const commonSpelling = (digits: string): string =>
  SPELLINGS.reduce((spelling, [pattern, common]) => spelling.replace(pattern, common), digits);

/** Every spelling of it, to search a system that joins none of them. */
export function allSpellings(digits: string): string[] {
  const common = commonSpelling(digits);
  const [country, national] = [common.slice(0, 2), common.slice(2)];
  const others = [`${country}1${national}`, `${country}9${national}`, common.slice(0, 4) + common.slice(5)];
  return [...new Set([common, ...others.filter((other) => commonSpelling(other) === common)])];
}

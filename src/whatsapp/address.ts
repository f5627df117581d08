const HIDDEN_ID = /^[A-Z]{2}\.(ENT\.)?[A-Za-z0-9]+$/;

/** WhatsApp spells some mobile numbers in two ways. Each rule joins only spellings that cannot be two lines. */
const SPELLINGS: [RegExp, string][] = [
  [/^521(\d{10})$/, '52$1'],
  [/^549(\d{10})$/, '54$1'],
  // Brazil's eight-digit numbers that start with 2 to 5 are landlines, and never gained the 9.
  [/^55(?<area>\d\d)(?<line>[6-9]\d{7})$/, '55$<area>9$<line>'],
];

export interface AliasKeys {
  phoneKey?: string;
  hiddenKey?: string;
}

/** The key by which a customer is recognised, from an address as Twilio sends it or a person types it. */
export function keysOf(address: string): AliasKeys {
  const bare = address.trim().replace(/^whatsapp:/i, '');
  if (HIDDEN_ID.test(bare)) return { hiddenKey: `whatsapp:${bare}` };
  const digits = /^\+?(?:00)?(\d+)$/.exec(bare.replace(/[\s().-]/g, ''))?.[1];
  if (!digits) return { hiddenKey: address };
  const number = SPELLINGS.reduce((spelling, [pattern, common]) => spelling.replace(pattern, common), digits);
  return { phoneKey: `whatsapp:+${number}` };
}

export function aliasKeyOf(address: string): string {
  const { phoneKey, hiddenKey } = keysOf(address);
  return phoneKey ?? hiddenKey ?? address;
}

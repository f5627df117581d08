import { commonSpelling } from '../platform/input/phone-spellings.ts';

const HIDDEN_ID = /^[A-Z]{2}\.(ENT\.)?[A-Za-z0-9]+$/;

export interface AliasKeys {
  phoneKey?: string;
  hiddenKey?: string;
}

/** The key by which a customer is recognised, from an address as a provider sends it or a person types it. */
export function keysOf(address: string): AliasKeys {
  const bare = address.trim().replace(/^whatsapp:/i, '');
  if (HIDDEN_ID.test(bare)) return { hiddenKey: `whatsapp:${bare}` };
  const digits = /^\+?(?:00)?(\d+)$/.exec(bare.replace(/[\s().-]/g, ''))?.[1];
  if (!digits) return { hiddenKey: address };
  return { phoneKey: `whatsapp:+${commonSpelling(digits)}` };
}

export function aliasKeyOf(address: string): string {
  const { phoneKey, hiddenKey } = keysOf(address);
  return phoneKey ?? hiddenKey ?? address;
}

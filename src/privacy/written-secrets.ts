// Keys belong in TOOL_ variables, but nothing stops an admin from typing one into an address, a header or a body.
// Some addresses, such as a published sheet's, are a key in themselves. Both are known only by how they look.
import { placeholdersIn } from '../settings/placeholders.ts';
import { VARIABLE } from '../settings/tool-rules.ts';

export const HIDDEN = 'REMOVED';

const NAMES_A_SECRET = /key|token|secret|passw|auth|credential|signature|^(sig|code|pass|pwd)$/i;
const LONG_WORD = /[\w+~-]{20,}/g;
const HEXADECIMAL = /[\da-f]{20}|[\da-f]{8}(-[\da-f]{4}){3}-/i;
const ADDRESS = /^(https?:\/\/)(?:[^/?#]*@)?([^/?#]*)(.*)$/is;
const QUERY_FIELD = /(?<=[?&])([^=&#]+)=([^&#]*)/g;

/** Whether a word looks like a generated key. A page's name, such as `how-to-return-a-parcel-in-2027`, does not. */
const looksRandom = (word: string): boolean =>
  !VARIABLE.test(word) && (HEXADECIMAL.test(word) || [/\d/, /[a-z]/, /[A-Z]/].every((kind) => kind.test(word)));

const hideRandomWords = (value: string): string =>
  value.replace(LONG_WORD, (word) => (looksRandom(word) ? HIDDEN : word));

function hideInField(name: string, value: string): string {
  const isFilledLater = VARIABLE.test(value) || placeholdersIn(value).length > 0;
  return NAMES_A_SECRET.test(name) && !isFilledLater ? HIDDEN : hideRandomWords(value);
}

export function hideInAddress(address: string): string {
  const [, scheme, host, rest = ''] = ADDRESS.exec(address) ?? [];
  if (!scheme) return address;
  const hidden = rest.replace(QUERY_FIELD, (_, name, value) => `${name}=${hideInField(name, value)}`);
  return scheme + host + hideRandomWords(hidden);
}

/** Every address in a tool, and all that it sends. Its descriptions stay as they are. */
export function hideInTool(value: unknown, name = '', isSent = false): unknown {
  if (typeof value === 'string') {
    if (ADDRESS.test(value)) return hideInAddress(value);
    return isSent ? hideInField(name, value) : value;
  }
  if (Array.isArray(value)) return value.map((item) => hideInTool(item, name, isSent));
  if (typeof value !== 'object' || value === null) return value;
  // Whoever has a sheet's address can read every customer's row, however plain it looks.
  const isSheet = 'sheet' in value && value.sheet === true;
  const fields = Object.entries(value).map(([key, field]) => [
    key,
    hideInTool(field, key, isSent || key === 'headers' || key === 'body'),
  ]);
  return { ...Object.fromEntries(fields), ...(isSheet && { url: `https://example.com/${HIDDEN}` }) };
}

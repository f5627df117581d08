/** Decodes a text file by its byte-order mark, or as UTF-8 when it has none. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (first === 0xfe && second === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  return new TextDecoder().decode(bytes);
}

/** PostgreSQL holds neither NUL nor half a surrogate pair, so each becomes the replacement character. */
export const storable = (text: string): string => text.toWellFormed().replaceAll('\0', '\uFFFD');

/** A replacer or reviver for JSON that makes every string storable. */
export const storableStrings = (_key: string, value: unknown): unknown =>
  typeof value === 'string' ? storable(value) : value;

/** JSON that PostgreSQL accepts. A replacer is slow, so it is used only if there is something to replace. */
export function storableJson(value: object): string {
  const json = JSON.stringify(value);
  return /\\u(0000|d[89a-f])/.test(json) ? JSON.stringify(value, storableStrings) : json;
}

/** Shortens text to at most `length` UTF-16 units, marking the cut. */
export function truncate(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\uD800-\uDBFF]$/, '')}…`;
}

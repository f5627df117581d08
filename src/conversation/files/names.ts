import { maskCardNumbers } from '../../language/card-numbers.ts';
import { storable, truncate } from '../../platform/text.ts';

const LONGEST_NAME = 200;
const EXTENSION = /\.\w{1,10}$/;

/** Where the end of a media type is not its extension. */
const EXTENSIONS = new Map([
  ['image/jpeg', 'jpg'],
  ['audio/mpeg', 'mp3'],
  ['audio/mp4', 'm4a'],
  ['video/3gpp', '3gp'],
  ['text/plain', 'txt'],
  ['text/vcard', 'vcf'],
  ['text/x-vcard', 'vcf'],
  ['application/msword', 'doc'],
  ['application/vnd.ms-excel', 'xls'],
  ['application/vnd.openxmlformats-officedocument.wordprocessingml.document', 'docx'],
  ['application/vnd.openxmlformats-officedocument.spreadsheetml.sheet', 'xlsx'],
  ['application/vnd.openxmlformats-officedocument.presentationml.presentation', 'pptx'],
]);

export const extensionOf = (contentType: string): string =>
  EXTENSIONS.get(contentType) ?? /\/(\w{2,4})$/.exec(contentType)?.[1] ?? 'bin';

/** A name with no folder, control character or card number. A long one loses its middle, and keeps its extension. */
export function tidyName(given: string): string {
  const name = maskCardNumbers(storable(given.replace(/^.*[\\/]|[\p{Cc}\p{Bidi_Control}]/gu, ''))).trim();
  const extension = EXTENSION.exec(name)?.[0] ?? '';
  return name.length > LONGEST_NAME ? truncate(name, LONGEST_NAME - extension.length) + extension : name;
}

/** A received file's own name, or else its message's number, with an extension by which a computer can open it. */
export function nameOf(messageId: number, given: string | undefined, contentType: string): string {
  const name = tidyName(given ?? '') || `file-${messageId}`;
  return EXTENSION.test(name) ? name : `${name}.${extensionOf(contentType)}`;
}

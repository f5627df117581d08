import { MAX_FILE_BYTES, MAX_IMAGE_BYTES, MAX_RECORDING_BYTES } from '../conversation/files/limits.ts';
import { tidyName } from '../conversation/files/names.ts';
import { type Bytes, inChunks, type StoredFile, tooLarge, writeFile } from '../conversation/files/store.ts';
import type { Database } from '../platform/database/database.ts';
import { UserError } from '../platform/errors.ts';
import { text } from '../platform/texts/text.ts';

interface FileType {
  contentType: string;
  extensions: string[];
  /** How such a file begins, read as Latin-1. */
  starts: RegExp;
}

const OFFICE = 'application/vnd.openxmlformats-officedocument';
const [ZIP, OLD_OFFICE, MP4] = [/^PK/, /^\xd0\xcf/, /^.{4}ftyp/s];

/** What WhatsApp carries. WebP is left out, since it goes only as a sticker of one exact size. */
const FILE_TYPES: FileType[] = [
  { contentType: 'image/jpeg', extensions: ['jpg', 'jpeg', 'jfif'], starts: /^\xff\xd8\xff/ },
  { contentType: 'image/png', extensions: ['png'], starts: /^\x89PNG/ },
  { contentType: 'application/pdf', extensions: ['pdf'], starts: /%PDF-/ },
  { contentType: 'audio/ogg', extensions: ['ogg', 'oga', 'opus'], starts: /^OggS.*OpusHead/s },
  { contentType: 'audio/mpeg', extensions: ['mp3'], starts: /^(ID3|\xff)/ },
  { contentType: 'audio/aac', extensions: ['aac'], starts: /^(ID3|ADIF|\xff)/ },
  { contentType: 'audio/amr', extensions: ['amr'], starts: /^#!AMR/ },
  { contentType: 'audio/mp4', extensions: ['m4a'], starts: MP4 },
  { contentType: 'video/mp4', extensions: ['mp4'], starts: MP4 },
  { contentType: 'video/3gpp', extensions: ['3gp'], starts: MP4 },
  { contentType: 'application/msword', extensions: ['doc'], starts: OLD_OFFICE },
  { contentType: `${OFFICE}.wordprocessingml.document`, extensions: ['docx'], starts: ZIP },
  { contentType: `${OFFICE}.spreadsheetml.sheet`, extensions: ['xlsx'], starts: ZIP },
  { contentType: `${OFFICE}.presentationml.presentation`, extensions: ['pptx'], starts: ZIP },
  { contentType: 'text/vcard', extensions: ['vcf'], starts: /BEGIN:VCARD/i },
];

const PICTURES = FILE_TYPES.filter(({ contentType }) => contentType.startsWith('image/'));

const MAX_BYTES = {
  image: MAX_IMAGE_BYTES,
  audio: MAX_RECORDING_BYTES,
  video: MAX_RECORDING_BYTES,
  document: MAX_FILE_BYTES,
};

/** The kind of WhatsApp message that carries a file of this type. */
export const sentAs = (contentType: string): keyof typeof MAX_BYTES =>
  (['image', 'audio', 'video'] as const).find((kind) => contentType.startsWith(`${kind}/`)) ?? 'document';

/** Twilio checks the type against the bytes, so this does too. */
function findType(name: string, firstBytes: Buffer): string {
  const extension = name.split('.').at(-1)?.toLowerCase() ?? '';
  const named = FILE_TYPES.filter(({ extensions }) => extensions.includes(extension));
  const head = firstBytes.toString('latin1', 0, 1024);
  // Pictures are often saved under the other picture format's name.
  const type = [...PICTURES, ...named].find(({ starts }) => starts.test(head));
  if (!type && named.length > 0) {
    throw new UserError(
      named[0]?.contentType === 'audio/ogg'
        ? text('{name} is not Opus audio inside, so WhatsApp would refuse it.', { name })
        : text('{name} is not a .{extension} file inside, so WhatsApp would refuse it.', { name, extension }),
    );
  }
  if (!type) {
    const accepted = FILE_TYPES.map(({ extensions }) => extensions[0]).join(', ');
    throw new UserError(text('WhatsApp does not carry files like {name}. It takes: {accepted}.', { name, accepted }));
  }
  return type.contentType;
}

const limitOf = (contentType: string, largest: number): number => Math.min(largest, MAX_BYTES[sentAs(contentType)]);

/** `largest` is the provider's own limit. */
export function checkSize({ name, contentType, size }: Omit<StoredFile, 'id'>, largest: number): void {
  const maxBytes = limitOf(contentType, largest);
  if (size > maxBytes) throw tooLarge(name, maxBytes);
}

export interface Upload {
  name: string;
  bytes: Bytes;
  /** If the sender has said, so that a file which is too large need not be read. */
  size?: number;
}

/** Stores a file that is to be sent, and refuses now what WhatsApp would refuse later. */
export async function storeUpload(database: Database, upload: Upload, largest = MAX_FILE_BYTES): Promise<StoredFile> {
  const name = tidyName(upload.name);
  const chunks = inChunks(upload.bytes);
  try {
    const { value: first } = await chunks.next();
    if (!first) throw new UserError(text('{name} is empty.', { name }));
    const contentType = findType(name, first);
    checkSize({ name, contentType, size: upload.size ?? 0 }, largest);
    const whole = async function* (): Bytes {
      yield first;
      yield* chunks;
    };
    return await writeFile(database, { name, contentType, maxBytes: limitOf(contentType, largest) }, whole());
  } finally {
    await chunks.return(undefined);
  }
}

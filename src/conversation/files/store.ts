// Files live in PostgreSQL, so that every replica has them and a backup holds them. Each is a row and its chunks, which
// are written and read one at a time: no file is ever whole in memory, and no connection waits for a slow peer.
// The row gets its size last. One without is still being written, or was cut off by a crash, and is never served.

import type { Database } from '../../platform/database/database.ts';
import { UserError } from '../../platform/errors.ts';
import { text } from '../../platform/texts/text.ts';
import { MEGABYTE } from './limits.ts';

export interface StoredFile {
  id: string;
  name: string;
  contentType: string;
  size: number;
}

export interface NewFile {
  name: string;
  contentType: string;
  maxBytes: number;
  /** For a file that came with a message. It is deleted with that message, even half written. */
  origin?: { messageId: number; position: number };
}

export type Bytes = AsyncIterable<Uint8Array>;

const CHUNK_BYTES = MEGABYTE / 4;

/** Selects a `StoredFile` from `files`. */
export const FILE_COLUMNS = 'files.id, name, content_type AS "contentType", size';

export const tooLarge = (name: string, maxBytes: number): UserError =>
  new UserError(
    text('{name} is over WhatsApp’s limit of {megabytes} MB for its type.', { name, megabytes: maxBytes / MEGABYTE }),
    'too_large',
  );

/** The same bytes in pieces of about the size that is stored. */
export async function* inChunks(source: Bytes): AsyncGenerator<Buffer, undefined> {
  let pieces: Uint8Array[] = [];
  let size = 0;
  for await (const piece of source) {
    pieces.push(piece);
    size += piece.length;
    if (size < CHUNK_BYTES) continue;
    yield pieces.length === 1 ? Buffer.from(piece.buffer, piece.byteOffset, size) : Buffer.concat(pieces);
    pieces = [];
    size = 0;
  }
  if (size > 0) yield Buffer.concat(pieces);
}

/** Stores a file. If that fails, nothing of it is left. */
export async function writeFile(database: Database, file: NewFile, source: Bytes): Promise<StoredFile> {
  const { name, contentType, maxBytes, origin } = file;
  const { id } = await database.prisma.file.create({ data: { name, contentType, ...origin } });
  try {
    let size = 0;
    for await (const chunk of inChunks(source)) {
      if (size + chunk.length > maxBytes) throw tooLarge(name, maxBytes);
      await database.query('INSERT INTO file_chunks (file_id, start, bytes) VALUES ($1, $2, $3)', [id, size, chunk]);
      size += chunk.length;
    }
    await database.prisma.file.update({ where: { id }, data: { size } });
    return { id, name, contentType, size };
  } catch (error) {
    // Should the database be what failed, `sweepFiles` finds it later.
    await database.prisma.file.deleteMany({ where: { id } }).catch(() => {});
    throw error;
  }
}

const CHUNK_AT = 'SELECT start, bytes FROM file_chunks WHERE file_id = $1 AND start <= $2 ORDER BY start DESC LIMIT 1';

/** A file's bytes, or those from `start` to `end`, both included. */
export async function* readBytes(
  database: Database,
  { id, size }: StoredFile,
  { start, end } = { start: 0, end: size - 1 },
): AsyncGenerator<Buffer> {
  let at = start;
  while (at <= end) {
    const [chunk] = await database.query<{ start: number; bytes: Buffer }>(CHUNK_AT, [id, at]);
    const bytes = chunk?.bytes.subarray(at - chunk.start, end + 1 - chunk.start);
    if (!bytes?.length) throw new Error('The file was deleted while it was being read.');
    yield bytes;
    at += bytes.length;
  }
}

/** A file that staff have uploaded, and that may be attached to a message. */
export async function findUpload(database: Database, id: string): Promise<StoredFile | undefined> {
  const [file] = await database.query<StoredFile>(
    `SELECT ${FILE_COLUMNS} FROM files WHERE id = $1 AND message_id IS NULL AND size IS NOT NULL`,
    [id],
  );
  return file;
}

/** Deletes an upload, unless a message has taken it. */
export async function discardUpload(database: Database, { id }: StoredFile): Promise<void> {
  await database.query('SELECT discard_upload($1)', [id]);
}

/** Deletes what a crash left half written, and uploads that no message has taken in a day. */
export async function sweepFiles(database: Database): Promise<void> {
  await database.query("DELETE FROM files WHERE size IS NULL AND created_at < now() - interval '1 hour'");
  await database.query(
    `SELECT discard_upload(id) FROM files
     WHERE message_id IS NULL AND created_at < now() - interval '1 day'
       AND NOT EXISTS (SELECT FROM attachments WHERE file_id = files.id)`,
  );
}

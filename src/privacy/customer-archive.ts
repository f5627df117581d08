import { Zip, ZipPassThrough } from 'fflate';
import { type Bytes, FILE_COLUMNS, readBytes, type StoredFile } from '../conversation/files/store.ts';
import type { Database } from '../platform/database/database.ts';
import type { CustomerExport } from './customer-export.ts';

const THEIR_FILES = `
  WITH theirs AS (
    SELECT m.id FROM conversations c JOIN messages m ON m.conversation_id = c.id WHERE c.customer_id = ANY($1::uuid[]))
  SELECT message_id || '-' || position AS folder, ${FILE_COLUMNS} FROM files
  WHERE message_id IN (SELECT id FROM theirs) AND size IS NOT NULL
  UNION ALL
  SELECT a.message_id || '-0', ${FILE_COLUMNS} FROM attachments a JOIN files ON files.id = a.file_id
  WHERE a.message_id IN (SELECT id FROM theirs)`;

/** A ZIP of an export and the files that the desk holds for it, each in a folder that is named after its message. */
export async function* archiveCustomer(database: Database, held: CustomerExport): AsyncGenerator<Uint8Array> {
  const written: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    written.push(bytes);
  });

  async function* add(path: string, source: Bytes | Uint8Array[]): AsyncGenerator<Uint8Array> {
    const entry = new ZipPassThrough(path);
    zip.add(entry);
    for await (const chunk of source) {
      entry.push(chunk);
      yield* written.splice(0);
    }
    entry.push(new Uint8Array(), true);
  }

  yield* add('customer.json', [Buffer.from(JSON.stringify(held, null, 2))]);
  const ids = held.customers.map(({ id }) => id);
  for (const file of await database.query<StoredFile & { folder: string }>(THEIR_FILES, [ids])) {
    yield* add(`files/${file.folder}/${file.name}`, readBytes(database, file));
  }
  zip.end();
  yield* written;
}

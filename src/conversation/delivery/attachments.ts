import { randomBytes } from 'node:crypto';
import type { Transaction } from '../../handoff/queue.ts';
import type { Database } from '../../platform/database/database.ts';
import { UserError } from '../../platform/errors.ts';
import { text } from '../../platform/texts/text.ts';
import { DAY } from '../../platform/timing.ts';
import { extensionOf } from '../files/names.ts';
import { FILE_COLUMNS, type StoredFile } from '../files/store.ts';

/** The path from which a provider fetches an attached file, before its token. */
export const ATTACHMENTS_PATH = '/api/v1/attachments/';

/** Longer than the outbox's hour of attempts and the four hours for which Twilio may queue a message. */
const LINK_LIFE_MS = DAY;

const ATTACHED = `SELECT ${FILE_COLUMNS} FROM attachments JOIN files ON files.id = file_id`;

/** A row of `attachments`, and the `files` of its message. */
export interface Attachment {
  fileId: string;
  token: string;
  expiresAt: Date;
  files: { url: string; contentType: string; name: string }[];
}

export function newAttachment({ id: fileId, name, contentType }: StoredFile): Attachment {
  const token = randomBytes(32).toString('base64url');
  // Twilio wants the address of a template's file to end in its extension.
  const files = [{ url: `${ATTACHMENTS_PATH}${token}.${extensionOf(contentType)}`, contentType, name }];
  return { fileId, token, expiresAt: new Date(Date.now() + LINK_LIFE_MS), files };
}

/** Makes an outgoing message carry a stored file. Call it in the transaction that writes the message. */
export async function attachFile(tx: Transaction, messageId: bigint, file: StoredFile): Promise<void> {
  const { files, ...attachment } = newAttachment(file);
  await tx.attachment.create({ data: { messageId, ...attachment } });
  await tx.message.update({ where: { id: messageId }, data: { files } });
}

export async function findAttachment(database: Database, messageId: number | bigint): Promise<StoredFile | undefined> {
  const [file] = await database.query<StoredFile>(`${ATTACHED} WHERE attachments.message_id = $1`, [messageId]);
  return file;
}

export async function findPublicAttachment(database: Database, link: string): Promise<StoredFile> {
  const [token] = link.split('.');
  const [file] = await database.query<StoredFile>(`${ATTACHED} WHERE token = $1 AND expires_at > now()`, [token]);
  if (!file) throw new UserError(text('There is no such file, or its link has expired.'), 'not_found');
  return file;
}

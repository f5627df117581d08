import { randomBytes } from 'node:crypto';
import type { Transaction } from '../../handoff/queue.ts';
import type { Database } from '../../platform/database/database.ts';
import { UserError } from '../../platform/errors.ts';
import { text } from '../../platform/texts/text.ts';
import { DAY } from '../../platform/timing.ts';

export interface StaffFile {
  name: string;
  contentType: string;
  bytes: Uint8Array;
}

/** Longer than the outbox's hour of attempts and the four hours for which Twilio may queue a message. */
const LINK_LIFE_MS = DAY;

/** Keeps the file in the database, so that any replica can serve it when the channel comes for it. */
export async function storeAttachment(tx: Transaction, messageId: bigint, file: StaffFile): Promise<void> {
  const { name, contentType } = file;
  const token = randomBytes(32).toString('base64url');
  const expiresAt = new Date(Date.now() + LINK_LIFE_MS);
  await tx.attachment.create({
    data: { messageId, token, expiresAt, name, contentType, bytes: new Uint8Array(file.bytes) },
    select: { messageId: true },
  });
  const files = [{ url: `/api/v1/attachments/${token}`, contentType, name }];
  await tx.message.update({ where: { id: messageId }, data: { files } });
}

export async function readPublicAttachment({ prisma }: Database, token: string): Promise<StaffFile> {
  const file = await prisma.attachment.findUnique({ where: { token, expiresAt: { gt: new Date() } } });
  if (!file) throw new UserError(text('There is no such file, or its link has expired.'), 'not_found');
  return file;
}

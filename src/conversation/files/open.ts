import { mediaTypeOf } from '../../model/transcribe.ts';
import type { ChannelName } from '../../platform/channels.ts';
import type { Database } from '../../platform/database/database.ts';
import { UserError } from '../../platform/errors.ts';
import { text } from '../../platform/texts/text.ts';
import type { Channel, Channels, FileRef } from '../channel.ts';
import { findAttachment } from '../delivery/attachments.ts';
import { MAX_FILE_BYTES } from './limits.ts';
import { MISSING, markMissing } from './missing.ts';
import { nameOf } from './names.ts';
import { FILE_COLUMNS, type StoredFile, writeFile } from './store.ts';

export interface FileParts {
  database: Database;
  channels: Channels;
}

/** One of a message's files. */
export interface FilePlace {
  messageId: number;
  position: number;
}

async function findKept(database: Database, { messageId, position }: FilePlace): Promise<StoredFile | undefined> {
  const [file] = await database.query<StoredFile>(
    `SELECT ${FILE_COLUMNS} FROM files WHERE message_id = $1 AND position = $2 AND size IS NOT NULL`,
    [messageId, position],
  );
  return file;
}

async function fetchFile(
  database: Database,
  channel: Channel,
  file: FileRef,
  origin: FilePlace,
  signal: AbortSignal,
): Promise<StoredFile> {
  const { messageId, position } = origin;
  const contentType = mediaTypeOf(file.contentType);
  const name = nameOf(messageId, file.name, contentType);
  const ended = new AbortController();
  try {
    const bytes = await channel.download(file, AbortSignal.any([signal, ended.signal]));
    const kept = await writeFile(database, { name, contentType, maxBytes: MAX_FILE_BYTES, origin }, bytes);
    if (file.missing) await markMissing(database, messageId, position, null);
    return kept;
  } catch (error) {
    if (!(error instanceof UserError && error.code === 'too_large')) throw error;
    await markMissing(database, messageId, position, 'tooLarge');
    throw new UserError(MISSING.tooLarge, 'too_large');
  } finally {
    // Lets go of a download that was not read to its end.
    ended.abort();
  }
}

/** A message's file, whoever sent it. One that the desk does not have yet is fetched from the provider, and kept. */
export async function openFile(
  { database, channels }: FileParts,
  place: FilePlace,
  signal: AbortSignal,
): Promise<StoredFile> {
  const message = await database.prisma.message.findUnique({
    where: { id: place.messageId },
    select: { files: true, conversation: { select: { channel: true } } },
  });
  const file = (message?.files as FileRef[] | null | undefined)?.[place.position];
  if (!message || !file) throw new UserError(text('There is no such file.'), 'not_found');
  const kept = (await findKept(database, place)) ?? (await findAttachment(database, place.messageId));
  if (kept) return kept;
  if (file.missing === 'tooLarge') throw new UserError(MISSING.tooLarge, 'too_large');

  const channel = channels[message.conversation.channel as ChannelName];
  if (!channel) throw new UserError(text('This file is at a provider, and the desk is connected to none.'), 'conflict');
  try {
    return await fetchFile(database, channel, file, place, signal);
  } catch (error) {
    // Someone else may have fetched it meanwhile, and the database keeps only the first copy.
    const theirs = await findKept(database, place);
    if (theirs) return theirs;
    throw file.missing ? new UserError(MISSING[file.missing], 'not_found') : error;
  }
}

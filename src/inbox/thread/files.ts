import type { Channels, FileRef } from '../../conversation/channel.ts';
import type { StaffFile } from '../../conversation/delivery/attachments.ts';
import { MAX_FILE_BYTES } from '../../conversation/turn/media.ts';
import { mediaTypeOf } from '../../model/transcribe.ts';
import type { ChannelName } from '../../platform/channels.ts';
import type { Database } from '../../platform/database/database.ts';
import { messageOf, UserError } from '../../platform/errors.ts';
import { redact } from '../../platform/health/log.ts';
import { text } from '../../platform/texts/text.ts';
import { SECOND } from '../../platform/timing.ts';
import { extensionOf } from '../../whatsapp/attachment.ts';

export type ReadFile = (messageId: number, index: number) => Promise<StaffFile>;

const TIMEOUT_MS = 30 * SECOND;

/** A customer's files stay at the channel, which wants credentials, so the desk fetches them for staff. */
export function createFileReader({ prisma }: Database, channels: Channels): ReadFile {
  return async (id, index) => {
    const message = await prisma.message.findUnique({
      where: { id },
      select: { files: true, attachment: true, conversation: { select: { channel: true } } },
    });
    const file = (message?.files as FileRef[] | null | undefined)?.[index];
    if (!message || !file) throw new UserError(text('There is no such file.'), 'not_found');
    if (message.attachment) return message.attachment;

    const channel = channels[message.conversation.channel as ChannelName];
    if (!channel)
      throw new UserError(text('This file is at a provider, and the desk is connected to none.'), 'conflict');
    const bytes = await channel.download(file, MAX_FILE_BYTES, AbortSignal.timeout(TIMEOUT_MS)).catch((error) => {
      throw new UserError(
        text('The file could not be fetched. {cause}', { cause: redact(messageOf(error)) }),
        'upstream_failed',
      );
    });
    const contentType = mediaTypeOf(file.contentType);
    return { name: `file-${id}.${extensionOf(contentType) ?? 'bin'}`, contentType, bytes };
  };
}

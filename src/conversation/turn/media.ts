import { bulkhead } from 'cockatiel';
import { maskCardNumbers } from '../../language/card-numbers.ts';
import type { Models } from '../../model/chain.ts';
import { canTranscribe, mediaTypeOf, type Transcribe } from '../../model/transcribe.ts';
import type { Database } from '../../platform/database/database.ts';
import type { Log } from '../../platform/health/log.ts';
import { storable, truncate } from '../../platform/text.ts';
import { SECOND } from '../../platform/timing.ts';
import type { Settings } from '../../settings/schema.ts';
import type { Channel, FileRef } from '../channel.ts';
import { mayAnswer } from '../dialogue/decide.ts';
import type { CustomerMessage, Turn } from '../types.ts';

/** WhatsApp's own limits. */
export const MAX_FILE_BYTES = 16 * 2 ** 20;
export const MAX_IMAGE_BYTES = 5 * 2 ** 20;
const MAX_FILES_PER_TURN = 4;
const LONGEST_TRANSCRIPT = 8000;
const FILE_TIMEOUT_MS = 30 * SECOND;
const FILES_AT_ONCE = 8;

const IMAGE_TYPES = ['image/jpeg', 'image/png', 'image/webp'];

export interface MediaReader {
  /** Whether the bot can read every file that this turn has to answer, and there is one. */
  isNeeded(turn: Turn, settings: Settings): boolean;
  /** The turn with its files turned into text and images. Any that could not be read stay, and go to a person. */
  read(turn: Turn, channel: Channel, signal: AbortSignal): Promise<Turn>;
}

interface Parts {
  database: Database;
  models: Models;
  transcribe: Transcribe | undefined;
  log: Log;
}

const isImage = ({ contentType }: FileRef): boolean => IMAGE_TYPES.includes(mediaTypeOf(contentType));

export function createMediaReader({ database, models, transcribe, log }: Parts): MediaReader {
  const fewAtOnce = bulkhead(FILES_AT_ONCE, Number.POSITIVE_INFINITY);

  async function readMessage(
    message: CustomerMessage,
    channel: Channel,
    signal: AbortSignal,
  ): Promise<CustomerMessage> {
    const images: string[] = [];
    // Kept with the message, so that a turn which starts again does not pay for it again.
    const spoken = message.transcript ? [message.transcript] : [];
    for (const file of message.files) {
      if (isImage(file)) {
        const bytes = await channel.download(file, MAX_IMAGE_BYTES, signal);
        images.push(`data:${mediaTypeOf(file.contentType)};base64,${bytes.toString('base64')}`);
      } else if (transcribe && !message.transcript) {
        spoken.push(await transcribe(await channel.download(file, MAX_FILE_BYTES, signal), file.contentType, signal));
      }
    }
    const transcript = storable(truncate(maskCardNumbers(spoken.join('\n')), LONGEST_TRANSCRIPT));
    if (transcript && !message.transcript) {
      await database.query('UPDATE messages SET transcript = $2 WHERE id = $1', [message.id, transcript]);
    }
    return { ...message, text: [message.text, transcript].filter(Boolean).join('\n'), files: [], images };
  }

  return {
    isNeeded(turn, settings): boolean {
      const files = turn.unanswered.flatMap(({ kind, files }) => (kind === 'text' ? files : []));
      const isReadable = (file: FileRef): boolean =>
        isImage(file) ? settings.readImages : Boolean(transcribe) && canTranscribe(file.contentType);
      const isManageable = files.length > 0 && files.length <= MAX_FILES_PER_TURN && files.every(isReadable);
      return isManageable && mayAnswer(turn, settings) && models.available();
    },
    async read(turn, channel, signal): Promise<Turn> {
      const limited = AbortSignal.any([signal, AbortSignal.timeout(FILE_TIMEOUT_MS)]);
      const unanswered = turn.unanswered.map(async (message) => {
        if (message.kind !== 'text' || message.files.length === 0) return message;
        try {
          return await fewAtOnce.execute(() => readMessage(message, channel, limited));
        } catch (error) {
          signal.throwIfAborted();
          log.warn({ error, messageId: message.id }, 'a file could not be read, so it goes to a person');
          return message;
        }
      });
      return { ...turn, unanswered: await Promise.all(unanswered) };
    },
  };
}

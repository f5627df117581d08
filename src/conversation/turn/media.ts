import { buffer } from 'node:stream/consumers';
import { bulkhead } from 'cockatiel';
import { maskCardNumbers } from '../../language/card-numbers.ts';
import type { Models } from '../../model/chain.ts';
import { canTranscribe, mediaTypeOf, type Transcribe } from '../../model/transcribe.ts';
import type { Database } from '../../platform/database/database.ts';
import type { Log } from '../../platform/health/log.ts';
import type { CustomerKind } from '../../platform/message-kinds.ts';
import { storable, truncate } from '../../platform/text.ts';
import { SECOND } from '../../platform/timing.ts';
import type { Settings } from '../../settings/schema.ts';
import type { FileRef } from '../channel.ts';
import { readCommand, readOrdinaryWord } from '../dialogue/commands.ts';
import { mayAnswer } from '../dialogue/decide.ts';
import { MAX_IMAGE_BYTES, MAX_RECORDING_BYTES } from '../files/limits.ts';
import { type FileParts, type FilePlace, openFile } from '../files/open.ts';
import { readBytes, tooLarge } from '../files/store.ts';
import type { CustomerMessage, Turn } from '../types.ts';

const MAX_FILES_PER_TURN = 4;
const LONGEST_TRANSCRIPT = 8000;
const FILE_TIMEOUT_MS = 30 * SECOND;
const FILES_AT_ONCE = 8;

const IMAGE_TYPES = ['image/jpeg', 'image/png', 'image/webp'];

export interface MediaReader {
  /** Whether the bot can read every file that this turn has to answer, and there is one. */
  isNeeded(turn: Turn, settings: Settings): boolean;
  /**
   * The turn with its files turned into text and images. Any that could not be read stay, and go to a person.
   * If a voice note was a command, such as an opt-out, that has taken effect and the turn is out of date.
   */
  read(turn: Turn, settings: Settings, signal: AbortSignal): Promise<Turn | 'hasCommand'>;
}

interface Parts extends FileParts {
  models: Models;
  transcribe: Transcribe | undefined;
  log: Log;
}

type Wanted = FileRef & FilePlace;

const isImage = ({ contentType }: FileRef): boolean => IMAGE_TYPES.includes(mediaTypeOf(contentType));

/** "Do you have this one?" means nothing without the picture that it quotes, unless this turn reads that anyway. */
function quotedPicture({ quoted }: CustomerMessage, turn: Turn, { readImages }: Settings): Wanted[] {
  if (!readImages || !quoted?.fileType || turn.unanswered.some(({ id }) => String(id) === quoted.id)) return [];
  const file = { url: '', contentType: quoted.fileType };
  return isImage(file) ? [{ ...file, messageId: Number(quoted.id), position: 0 }] : [];
}

/** The files that the bot must read to answer a message. */
function filesFor(message: CustomerMessage, turn: Turn, settings: Settings): Wanted[] {
  if (message.kind !== 'text') return [];
  const own = message.files.map((file, position) => ({ ...file, messageId: message.id, position }));
  return [...quotedPicture(message, turn, settings), ...own];
}

/** Returns the message's kind. See prisma/functions/record_transcript.sql. */
async function keepTranscript(database: Database, { id, kind }: CustomerMessage, words: string): Promise<CustomerKind> {
  const [row] = await database.query<{ kind: CustomerKind | null }>(
    'SELECT record_transcript($1, $2, $3, $4) AS kind',
    [id, words, readCommand(words), readOrdinaryWord(words)],
  );
  return row?.kind ?? kind;
}

export function createMediaReader(parts: Parts): MediaReader {
  const { database, models, transcribe, log } = parts;
  const fewAtOnce = bulkhead(FILES_AT_ONCE, Number.POSITIVE_INFINITY);

  async function load({ messageId, position }: Wanted, maxBytes: number, signal: AbortSignal): Promise<Buffer> {
    const file = await openFile(parts, { messageId, position }, signal);
    if (file.size > maxBytes) throw tooLarge('The file', maxBytes);
    return buffer(readBytes(database, file));
  }

  async function readMessage(message: CustomerMessage, files: Wanted[], signal: AbortSignal): Promise<CustomerMessage> {
    const images: string[] = [];
    // Kept with the message, so that a turn which starts again does not pay for it again.
    const spoken = message.transcript ? [message.transcript] : [];
    for (const file of files) {
      if (isImage(file)) {
        const bytes = await load(file, MAX_IMAGE_BYTES, signal);
        images.push(`data:${mediaTypeOf(file.contentType)};base64,${bytes.toString('base64')}`);
      } else if (transcribe && !message.transcript) {
        spoken.push(await transcribe(await load(file, MAX_RECORDING_BYTES, signal), file.contentType, signal));
      }
    }
    const transcript = storable(truncate(maskCardNumbers(spoken.join('\n')), LONGEST_TRANSCRIPT));
    const kind = transcript && !message.transcript ? await keepTranscript(database, message, transcript) : message.kind;
    const text = [message.text, transcript].filter(Boolean).join('\n');
    return { ...message, kind, text, transcript: transcript || null, files: [], images };
  }

  return {
    isNeeded(turn, settings): boolean {
      const files = turn.unanswered.flatMap((message) => filesFor(message, turn, settings));
      const isReadable = (file: FileRef): boolean =>
        isImage(file) ? settings.readImages : Boolean(transcribe) && canTranscribe(file.contentType);
      const isManageable = files.length > 0 && files.length <= MAX_FILES_PER_TURN && files.every(isReadable);
      return isManageable && mayAnswer(turn, settings) && models.available();
    },
    async read(turn, settings, signal): Promise<Turn | 'hasCommand'> {
      const limited = AbortSignal.any([signal, AbortSignal.timeout(FILE_TIMEOUT_MS)]);
      const unanswered = turn.unanswered.map(async (message) => {
        const files = filesFor(message, turn, settings);
        if (files.length === 0) return message;
        try {
          return await fewAtOnce.execute(() => readMessage(message, files, limited));
        } catch (error) {
          signal.throwIfAborted();
          log.warn({ error, messageId: message.id }, 'a file could not be read, so it goes to a person');
          return { ...message, files };
        }
      });
      const read = await Promise.all(unanswered);
      return read.some(({ kind }, at) => kind !== turn.unanswered[at]?.kind)
        ? 'hasCommand'
        : { ...turn, unanswered: read };
    },
  };
}

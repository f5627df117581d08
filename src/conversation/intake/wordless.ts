import { readSmallTalk } from '../../language/small-talk.ts';
import { mediaTypeOf } from '../../model/transcribe.ts';
import type { FileRef, Inbound } from '../channel.ts';

const LONGEST_EMOJI_ROW = 200;
const ONLY_EMOJI = /^(?:\p{Extended_Pictographic}|\p{Emoji_Modifier}|\p{Regional_Indicator}|\p{Cf}|\p{Mn}|\s)+$/u;
const AN_EMOJI = /\p{Extended_Pictographic}|\p{Regional_Indicator}/u;

/** WhatsApp turns every photo into a JPEG, so a WebP is a sticker unless it was sent as a document. */
const isSticker = ({ contentType, isDocument }: FileRef): boolean =>
  mediaTypeOf(contentType) === 'image/webp' && !isDocument;

/** A sticker, or emoji alone. */
export function isWordless({ text, files }: Pick<Inbound, 'text' | 'files'>): boolean {
  if (files.length > 0) return !text.trim() && files.every(isSticker);
  return text.length <= LONGEST_EMOJI_ROW && AN_EMOJI.test(text) && ONLY_EMOJI.test(text);
}

/** A thumb up or down may answer the bot's question. */
export function isVerdict(text: string): boolean {
  const kind = readSmallTalk(text)?.kind;
  return kind === 'yes' || kind === 'no';
}

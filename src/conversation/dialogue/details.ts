import { asksForFile, readSteer, saysYesOutright } from '../../language/asking.ts';
import { fold, foldedWords } from '../../language/fold.ts';
import { hasTrait } from '../../platform/message-kinds.ts';
import { type OpenTicket, withAnswer } from '../ticket.ts';
import type { ReadMessage } from './reading.ts';

/** What the customer gave for the question at `place`. With no `text`, it has to be asked again. */
export interface Detail {
  is: 'detail';
  place: number;
  text: string | undefined;
  hasFile: boolean;
}

/** Stands in a ticket for a file, which is in the conversation. */
const FILE_MARK = '📎';
/** Words are compared by this many letters, so that "cancel" matches "cancellation". */
const STEM = 5;

/** A question that was quoted, or else the one that was asked last. */
function placeOf({ details, asked = 0 }: OpenTicket, messages: ReadMessage[]): number {
  const quotes = messages.flatMap(({ quoted }) => quoted?.text ?? []).map(fold);
  const quoted = details.findLastIndex(({ question }) => quotes.some((quote) => quote.includes(fold(question))));
  return quoted >= 0 ? quoted : asked;
}

function mayBeAnswer({ text, reading: { smallTalk, steer } }: ReadMessage): boolean {
  if (steer === 'pause') return false;
  return !smallTalk || smallTalk === 'no' || (smallTalk === 'yes' && saysYesOutright(text));
}

/** Where the ticket or its question is itself about cancelling, "cancel" is an answer. */
export function givesUp({ title, details, asked = 0 }: OpenTicket, { text, reading }: ReadMessage): boolean {
  if (reading.steer !== 'giveUp') return false;
  const subject = foldedWords(`${title} ${details[asked]?.question}`);
  return !foldedWords(text).some(
    (word) => readSteer(word) === 'giveUp' && subject.some((own) => own.slice(0, STEM) === word.slice(0, STEM)),
  );
}

export function readDetail(ticket: OpenTicket, all: ReadMessage[]): Detail | undefined {
  const messages = all.filter(({ kind }) => hasTrait(kind, 'freeText'));
  const worded = messages.filter(({ text }) => text.trim());
  const files = messages.flatMap(({ files }) => files);
  const hasFile = files.length > 0 || messages.some(({ images }) => images?.length);
  if (worded.length === 0 && !hasFile) return undefined;

  const place = placeOf(ticket, messages);
  const said = worded.filter((message) => ticket.wasRepeated || mayBeAnswer(message)).map(({ text }) => text.trim());
  // A voice note that could not be transcribed is all that some customers will send, and staff can listen to it.
  const isSpokenAgain = ticket.wasRepeated && files.some(({ contentType }) => contentType.startsWith('audio/'));
  const isFileTheAnswer = hasFile && (isSpokenAgain || asksForFile(ticket.details[place]?.question ?? ''));
  const text = [...(isFileTheAnswer ? [FILE_MARK] : []), ...said].join('\n');
  return { is: 'detail', place, text: text || undefined, hasFile };
}

export const withDetail = (ticket: OpenTicket, { place, text }: Detail): OpenTicket =>
  text ? withAnswer(ticket, place, text) : ticket;

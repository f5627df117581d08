import { findRequestForPerson } from '../../handoff/request/request.ts';
import { readSteer, type Steer } from '../../language/asking.ts';
import { soundsFrustrated } from '../../language/frustration.ts';
import type { Language } from '../../language/languages.ts';
import { readSmallTalk, type SmallTalk } from '../../language/small-talk.ts';
import type { CustomerMessage } from '../types.ts';

/** What a message says, whatever the bot has asked. meaning.ts puts the two together. */
export interface Reading {
  /** Set if it is nothing but a greeting, thanks, a yes, a no or the like. */
  smallTalk: SmallTalk['kind'] | undefined;
  /** Set if it asks for a person, with the language in which it does. */
  request: { language: Language } | undefined;
  isFrustrated: boolean;
  /** Set if it is nothing but "menu", "never mind" or "one moment". */
  steer: Steer | undefined;
}

export interface ReadMessage extends CustomerMessage {
  reading: Reading;
}

/** Each message is read once, after its voice note has been transcribed. Its command was read when it was stored. */
export function read(message: CustomerMessage): ReadMessage {
  const { text } = message;
  const reading = {
    smallTalk: readSmallTalk(text)?.kind,
    request: findRequestForPerson(text),
    isFrustrated: soundsFrustrated(text),
    steer: readSteer(text),
  };
  return { ...message, reading };
}

/** Whether there is something in it for the bot to answer. */
export const isQuestion = ({ kind, text, images }: CustomerMessage): boolean =>
  kind === 'text' && Boolean(text.trim() || images?.length);

export const textsOf = (messages: CustomerMessage[]): string[] => messages.map(({ text }) => text);

// How a conversation with the bot ended.

import { foldedWords } from '../language/fold.ts';
import { readSmallTalk } from '../language/small-talk.ts';
import type { MessageKind } from '../platform/message-kinds.ts';

export interface Said {
  /** Null for the bot. */
  text: string | null;
  kind: MessageKind;
  mood: string | null;
  /** Null for a reply that settles nothing, such as a greeting or a list of choices. */
  answered: boolean | null;
}

/** "Thanks, bye" reads as a goodbye, so the words before its end are tried too. */
function saysThanks(text: string): boolean {
  const kind = readSmallTalk(text)?.kind;
  if (kind !== 'goodbye') return kind === 'thanks';
  return foldedWords(text).some((_, at, words) => readSmallTalk(words.slice(0, at).join(' '))?.kind === 'thanks');
}

/** Reads back from the end, as far as the customer's last message that was more than small talk. */
export function readEnding(newestFirst: Said[]): { answeredLast: boolean; thanked: boolean } {
  const asked = newestFirst.findIndex(({ text, kind }) => text !== null && kind !== 'reaction' && !readSmallTalk(text));
  const closing = newestFirst.slice(0, Math.max(asked, 0));
  const at = closing.findLastIndex(({ answered }) => answered !== null);
  const answeredLast = closing[at]?.answered === true && closing[at].mood !== 'frustrated';
  const isPleased =
    closing.some(({ mood }) => mood === 'pleased') ||
    closing.slice(0, at).some(({ text }) => text !== null && saysThanks(text));
  // Thanks for "I don't know" is only good manners.
  return { answeredLast, thanked: answeredLast && isPleased };
}

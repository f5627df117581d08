// How a conversation with the bot ended.
import { foldedWords } from '../language/fold.ts';
import { soundsFrustrated } from '../language/frustration.ts';
import { REFUSING_EMOJI, readSmallTalk } from '../language/small-talk.ts';
import type { MessageKind } from '../platform/message-kinds.ts';

export interface Said {
  /** Null for the bot. */
  text: string | null;
  kind: MessageKind;
  mood: string | null;
  /** Null for a reply that settles nothing, such as a greeting or a list of choices. */
  answered: boolean | null;
  /** A model's reply that rests on no article, tool or instruction: it only chatted, or declined. */
  isAside: boolean | null;
}

/** "Thanks, bye" reads as a goodbye, so the words before its end are tried too. */
function saysThanks(text: string): boolean {
  const kind = readSmallTalk(text)?.kind;
  if (kind !== 'goodbye') return kind === 'thanks';
  return foldedWords(text).some((_, at, words) => readSmallTalk(words.slice(0, at).join(' '))?.kind === 'thanks');
}

const isUnhappy = ({ text, mood }: Said): boolean =>
  mood === 'frustrated' || (text !== null && (soundsFrustrated(text) || REFUSING_EMOJI.test(text)));

/** Reads back from the end, as far as the customer's last real question. */
export function readEnding(newestFirst: Said[]): { answeredLast: boolean; thanked: boolean } {
  const replyTo = (at: number): Said | undefined => newestFirst.slice(0, at).findLast(({ text }) => text === null);
  const asked = newestFirst.findIndex(
    ({ text, kind }, at) => text !== null && kind !== 'reaction' && !readSmallTalk(text) && !replyTo(at)?.isAside,
  );
  const closing = newestFirst.slice(0, Math.max(asked, 0));
  const at = closing.findLastIndex(({ answered, isAside }) => answered !== null && !isAside);
  // An insult that happens to match an article is no question that was answered.
  const isContent = !closing.some(isUnhappy) && !soundsFrustrated(newestFirst[asked]?.text ?? '');
  const answeredLast = closing[at]?.answered === true && isContent;
  const isPleased =
    closing.some(({ mood }) => mood === 'pleased') ||
    closing.slice(0, at).some(({ text }) => text !== null && saysThanks(text));
  // Thanks for "I don't know" is only good manners.
  return { answeredLast, thanked: answeredLast && isPleased };
}

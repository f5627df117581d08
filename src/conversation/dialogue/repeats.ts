// Going round in circles. The customer may be another machine: an auto-responder says the same to every reply, but for a ticket number or the time.

import { hash } from 'node:crypto';
import { fold, foldedWords } from '../../language/fold.ts';
import { readSmallTalk } from '../../language/small-talk.ts';
import type { Memory, Repeats } from '../memory.ts';
import { ask, type Outcome } from './outcome.ts';

const ROUNDS_TO_STOP = 5;
/** Another company's bot may cycle through a few different messages. */
const MESSAGES_SEEN = 3;
const LONGEST_SHORT_ANSWER = 2;
const CODE = /(?<![\w#-])[\w#-]*\d[\w#-]*|\p{Nd}+|https?:\S+/gu;

export const fingerprint = (text: string): string => hash('sha1', fold(text), 'base64url').slice(0, 10);

/**
 * What a message is compared by. A short one such as "yes" includes the reply that it answers, so that saying yes to
 * several questions is no loop.
 */
function gistOf(text: string, reply = ''): string {
  const words = foldedWords(text.replace(CODE, ' '));
  const isShort = words.length <= LONGEST_SHORT_ANSWER || readSmallTalk(text);
  return fingerprint(isShort ? `${words.join(' ') || text} ${reply}` : words.join(' '));
}

export function afterMessages({ seen, reply, rounds }: Repeats = { seen: [], rounds: 0 }, texts: string[]): Repeats {
  const gist = gistOf(texts.join('\n'), reply);
  const others = seen.filter((each) => each !== gist);
  return { seen: [...others, gist].slice(-MESSAGES_SEEN), reply, rounds: others.length < seen.length ? rounds + 1 : 0 };
}

/**
 * Messages are compared without their numbers. If a tool was used, the number did matter, as with several order
 * numbers, so the count starts again.
 */
export function afterReply(repeats: Repeats, text: string, usedTools: boolean | undefined): Repeats {
  return { seen: repeats.seen, reply: fingerprint(text), rounds: usedTools ? 0 : repeats.rounds };
}

export const isLoop = (repeats: Repeats | undefined): boolean => (repeats?.rounds ?? 0) >= ROUNDS_TO_STOP;

/**
 * Keeps the bot from giving the same answer twice running, unless it was picked. A customer who asks again wants more
 * than the article has.
 */
export function unlessRepeated(outcome: Outcome, { lastAnswer }: Memory): Outcome {
  if (outcome.type !== 'answer' || outcome.pickedFrom || !lastAnswer) return outcome;
  const { articleIds = [], usage, usedTools } = outcome.details;
  const hasNoNewArticle = articleIds.length > 0 && articleIds.every((id) => lastAnswer.articleIds.includes(id));
  // A model may find more in the same article.
  const isSame =
    hasNoNewArticle && (!usage || (!usedTools && fingerprint(outcome.body.text ?? '') === lastAnswer.said));
  return isSame
    ? ask('nothingMore', { for: 'person' }, { ...outcome.details, articleIds: [], answered: false })
    : outcome;
}

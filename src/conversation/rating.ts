import { type LockedConversation, type Transaction, updateConversation } from '../handoff/queue.ts';
import { fold } from '../language/fold.ts';
import { PACKS } from '../language/packs.ts';
import { readPhrases } from '../language/phrase-list.ts';
import type { SmallTalk } from '../language/small-talk.ts';
import type { Database } from '../platform/database/database.ts';
import type { Settings } from '../settings/schema.ts';
import { wordNotice } from '../settings/wording.ts';
import { findObstacle } from './delivery/obstacles.ts';
import type { Memory } from './memory.ts';
import type { CustomerMessage, Turn } from './types.ts';

const LONGEST_RATING = 20;
const STAR_WORDS = Object.values(PACKS).flatMap(({ stars }) => readPhrases(stars));
/** Folded, so "4/5" has become "4 5", and digits of other scripts are ASCII. */
const SCORE = new RegExp(`^([1-5])(?: 5| out of 5| ?(?:${STAR_WORDS.join('|')}))?$`);
const STARS = /^(?:[⭐★]\uFE0F?\s*){1,5}$/;
/** Folding would turn "4.5" into "4 5" too, and "-1" or "£1" into "1". */
const OTHER_NUMBER = /^-|\d[.,:\s-]+\d|[\p{Sc}%?]/u;

const SCORES = [5, 4, 3, 2, 1].map((score) => ({ label: `${score} ${'★'.repeat(score)}` }));

/** The score in a message that is nothing but a score. Whether one was asked for is settled when it is stored. */
export function readRating(message: string): number | undefined {
  const text = message.trim();
  if (text.length > LONGEST_RATING || OTHER_NUMBER.test(text)) return undefined;
  if (STARS.test(text)) return text.match(/[⭐★]/g)?.length;
  return Number(SCORE.exec(fold(text))?.[1]) || undefined;
}

export const isParting = (said: SmallTalk['kind'] | undefined): boolean => said === 'thanks' || said === 'goodbye';

/** Queues the request in the commit that resolves the conversation, if it is wanted and may be sent. */
export async function requestRating(
  tx: Transaction,
  conversation: LockedConversation,
  settings: Settings,
): Promise<void> {
  const kind = 'ratingRequest';
  if (!settings.askForRating || (await findObstacle(tx, conversation.id, kind))) return;
  const { id: conversationId, customerId, lastMessageAt } = conversation;
  const language = (conversation.memory as Memory).language ?? settings.language;
  const asking = { text: wordNotice(kind, language, settings), choices: SCORES, menu: PACKS[language].buttons.menu };
  await tx.message.create({
    data: { conversationId, customerId, author: 'bot', kind, ...asking, status: 'unsent', dueAt: lastMessageAt },
  });
  await updateConversation(tx, conversationId, { ratingAskedAt: new Date() });
}

/** A score that taps or quotes the request is for that conversation, even if it corrects one or follows other messages. */
export async function recordLateRatings(database: Database, turn: Turn): Promise<Turn> {
  const unanswered: CustomerMessage[] = [];
  for (const message of turn.unanswered) {
    const { id, kind, text, files, prompt } = message;
    const rating = kind === 'text' && files.length === 0 && prompt?.kind === 'ratingRequest' && readRating(text);
    if (rating) {
      await database.query('UPDATE conversations SET rating = $2 WHERE id = $1', [prompt.conversationId, rating]);
      await database.query(`UPDATE messages SET kind = 'rating' WHERE id = $1`, [id]);
    }
    unanswered.push(rating ? { ...message, kind: 'rating' } : message);
  }
  return { ...turn, unanswered };
}

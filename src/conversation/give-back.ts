import { type ConversationChange, type LockedConversation, type Transaction, UNASSIGNED } from '../handoff/queue.ts';
import type { HandoffReason } from '../handoff/reasons.ts';
import type { Memory } from './memory.ts';

/** After these, the notice of the handoff was all that the last question got. */
const LEFT_UNANSWERED: HandoffReason[] = ['request', 'unanswered', 'model_failed', 'turn_failed'];

/**
 * The change that gives a conversation to the bot, with a turn for the messages that nobody has answered.
 * A reply of the bot's that failed is sent again. See prisma/functions/give_back.sql.
 */
export async function giveBack(tx: Transaction, conversation: LockedConversation): Promise<ConversationChange> {
  const { id, answeredThrough, newestMessageId, lastMessageAt, handoffReason, customer } = conversation;
  const countsHandoff = !LEFT_UNANSWERED.some((reason) => reason === handoffReason);
  const [{ repliedThrough }] = await tx.$queryRaw<[{ repliedThrough: bigint }]>`
    SELECT last_reply(${id}::uuid, ${countsHandoff}) AS "repliedThrough"`;
  const [{ wasResent }] = await tx.$queryRaw<[{ wasResent: boolean }]>`
    SELECT resend_lost_replies(${id}::uuid) AS "wasResent"`;

  // A "yes" meant for staff must not accept something that the bot offered before them, unless it now asks again.
  const stored = conversation.memory as Memory;
  const memory: object = wasResent ? stored : { language: stored.language };
  const change = { ...UNASSIGNED, state: 'bot', queuedAt: null, needsPersonAt: null, memory } as const;
  // With the window closed, that turn puts a question back in the queue instead of dropping it.
  if (newestMessageId <= repliedThrough || customer.optedOut) return change;
  return {
    ...change,
    memory: { ...memory, waitedThrough: Number(newestMessageId) },
    answeredThrough: Math.min(Number(repliedThrough), Number(answeredThrough)),
    // Due at once, whatever the database's clock says.
    dueAt: lastMessageAt,
    takeovers: 0,
  };
}

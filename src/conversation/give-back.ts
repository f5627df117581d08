import { type ConversationChange, type LockedConversation, type Transaction, UNASSIGNED } from '../handoff/queue.ts';
import type { HandoffReason } from '../handoff/reasons.ts';
import { kindsWith } from '../platform/message-kinds.ts';
import type { Memory } from './memory.ts';

/** After these, the notice of the handoff was all that the last question got. */
const LEFT_UNANSWERED: HandoffReason[] = ['request', 'unanswered', 'model_failed', 'turn_failed'];

/** The change that gives a conversation to the bot, with a turn for the messages that nobody has answered. */
export async function giveBack(tx: Transaction, conversation: LockedConversation): Promise<ConversationChange> {
  const { id, answeredThrough, newestMessageId, lastMessageAt, handoffReason, customer } = conversation;
  // A "yes" meant for staff must not accept something that the bot offered before them.
  const { language } = conversation.memory as Memory;
  const change = { ...UNASSIGNED, state: 'bot', queuedAt: null, memory: { language } } as const;

  const noAnswers = kindsWith('answersNothing');
  if (LEFT_UNANSWERED.some((reason) => reason === handoffReason)) noAnswers.push('handoff');
  const lastReply = await tx.message.findFirst({
    where: {
      conversationId: id,
      OR: [{ author: { in: ['bot', 'staff'] }, kind: { notIn: noAnswers } }, { kind: 'released' }],
    },
    orderBy: { id: 'desc' },
    select: { id: true },
  });
  const repliedThrough = lastReply?.id ?? 0n;
  // With the window closed, that turn puts a question back in the queue instead of dropping it.
  if (newestMessageId <= repliedThrough || customer.optedOut) return change;
  return {
    ...change,
    memory: { language, waitedThrough: Number(newestMessageId) },
    answeredThrough: repliedThrough < answeredThrough ? repliedThrough : answeredThrough,
    // Due at once, whatever the database's clock says.
    dueAt: lastMessageAt,
    takeovers: 0,
  };
}

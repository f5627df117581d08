import { recordEvent } from '../handoff/events.ts';
import { type Queue, refuseUnlessTheirs, type Staff, takeOverWithin, updateConversation } from '../handoff/queue.ts';
import { DB_NULL } from '../platform/database/database.ts';
import { UserError } from '../platform/errors.ts';
import { text } from '../platform/texts/text.ts';
import { announceLateReply, type LateReplyTemplate } from './delivery/held.ts';
import { findObstacle, WINDOW_CLOSED } from './delivery/obstacles.ts';
import { giveBack } from './give-back.ts';
import type { Approval } from './types.ts';

interface Verdict {
  approve: boolean;
  /** Announces the bot's report, should the 24-hour window have closed while the action waited. */
  lateReply: LateReplyTemplate | undefined;
}

/** Approving only records that a turn is owed for the action, so that it runs even across a crash. */
export function decideAction(queue: Queue, id: string, staff: Staff, { approve, lateReply }: Verdict): Promise<void> {
  return queue.change(id, async (conversation, tx) => {
    const waiting = conversation.approval as Approval | null;
    if (!waiting || waiting.approved) throw new UserError(text('No action waits for approval here.'), 'conflict');
    refuseUnlessTheirs(conversation, staff);
    const { id: callId, tool, question } = waiting.action;
    const entry = { actorId: staff.id, actorName: staff.name, detail: { conversationId: id, callId, tool } };
    await tx.auditEvent.create({ data: { ...entry, action: approve ? 'action.approve' : 'action.decline' } });

    if (!approve) {
      await recordEvent(
        tx,
        conversation,
        staff,
        'declined',
        text('{name} declined: {question}', { name: staff.name, question }),
      );
      await takeOverWithin(tx, conversation, staff);
      // The customer has not been told of the refusal, so staff owe them a reply.
      await updateConversation(tx, id, {
        approval: DB_NULL,
        waitingSince: conversation.waitingSince ?? new Date(),
        snoozed: false,
        snoozedUntil: null,
      });
      return;
    }

    await recordEvent(
      tx,
      conversation,
      staff,
      'approved',
      text('{name} approved: {question}', { name: staff.name, question }),
    );
    // Whoever has begun to talk with the customer about it keeps the conversation.
    const lastReply = await tx.message.findFirst({
      where: { conversationId: id, OR: [{ author: 'staff' }, { kind: 'handoff' }] },
      orderBy: { id: 'desc' },
    });
    const change =
      conversation.state === 'staff' && lastReply?.author === 'staff' ? {} : await giveBack(tx, conversation);
    const hold = lateReply && (await findObstacle(tx, id, 'answer')) === WINDOW_CLOSED;
    if (hold) await announceLateReply(tx, conversation, staff, lateReply);
    const approval: object = { action: waiting.action, approved: true, hold } satisfies Approval;
    await updateConversation(tx, id, { ...change, approval, dueAt: conversation.lastMessageAt, takeovers: 0 });
  });
}

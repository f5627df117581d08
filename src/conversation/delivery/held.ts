// A held reply waits for the customer to open the 24-hour window. `release_held` in prisma/functions lets it go.

import { recordEvent } from '../../handoff/events.ts';
import {
  type LockedConversation,
  lockConversation,
  type Staff,
  type Transaction,
  updateConversation,
} from '../../handoff/queue.ts';
import { keepAsNotes } from '../../handoff/withdrawn.ts';
import type { Changes } from '../../platform/database/changes.ts';
import type { Database } from '../../platform/database/database.ts';
import { UserError } from '../../platform/errors.ts';
import { text } from '../../platform/texts/text.ts';
import type { TemplateUse } from '../channel.ts';

export interface LateReplyTemplate {
  template: TemplateUse;
  text: string;
}

/** Asks the customer to write, unless that has been asked since they last did. */
export async function announceLateReply(
  tx: Transaction,
  { id: conversationId, customerId, newestMessageId, lastMessageAt }: LockedConversation,
  staff: Staff,
  { template, text }: LateReplyTemplate,
): Promise<void> {
  const announced = await tx.message.count({
    where: {
      conversationId,
      id: { gt: newestMessageId },
      template: { path: ['id'], equals: template.id },
      status: { not: 'failed' },
    },
  });
  if (announced) return;
  await tx.message.create({
    data: {
      conversationId,
      customerId,
      author: 'staff',
      staffId: staff.id,
      staffName: staff.name,
      kind: 'template',
      text,
      template: { ...template },
      status: 'unsent',
      dueAt: lastMessageAt,
    },
  });
}

/** Takes back a reply that is still held, with all its parts. One's own is deleted, and a colleague's becomes a note. */
export async function withdrawReply(
  { database, changes }: { database: Database; changes: Changes },
  id: number,
  staff: Staff,
): Promise<void> {
  const found = await database.prisma.message.findUnique({ where: { id }, select: { conversationId: true } });
  if (!found) throw new UserError(text('There is no such message.'), 'not_found');
  const { conversationId } = found;

  await database.prisma.$transaction(async (tx) => {
    const conversation = await lockConversation(tx, conversationId);
    const held = await tx.message.findMany({ where: { conversationId, held: true }, orderBy: { id: 'asc' } });
    const first = held.findLast((message) => message.id <= id && message.kind !== 'continued');
    const next = held.find((message) => message.id > id && message.kind !== 'continued');
    const isHeld = held.some((message) => message.id === BigInt(id));
    if (!isHeld) throw new UserError(text('Only a reply that is still held can be withdrawn.'), 'conflict');
    const parts = { conversationId, held: true, id: { gte: first?.id ?? id, lt: next?.id } };
    if (first?.staffId === staff.id) await tx.message.deleteMany({ where: parts });
    else await keepAsNotes(tx, parts);

    // With nothing left to deliver, the customer is owed an answer again.
    const isAnyLeft = (await tx.message.count({ where: { conversationId, held: true } })) > 0;
    const isOwed = !isAnyLeft && conversation.state === 'staff' && !conversation.snoozed;
    await updateConversation(tx, conversationId, isOwed ? { waitingSince: new Date() } : {});
    await recordEvent(tx, conversation, staff, 'withdrawn', text('{name} withdrew a held reply', { name: staff.name }));
  });
  changes.announce(conversationId);
}

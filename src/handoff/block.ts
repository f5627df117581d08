import { REAL_CHANNEL } from '../platform/channels.ts';
import type { Changes } from '../platform/database/changes.ts';
import type { Database } from '../platform/database/database.ts';
import { DB_NULL } from '../platform/database/database.ts';
import { UserError } from '../platform/errors.ts';
import { text } from '../platform/texts/text.ts';
import { recordEvent } from './events.ts';
import {
  type LockedConversation,
  lockConversation,
  NO_CLOCK,
  type Staff,
  type Transaction,
  updateConversation,
} from './queue.ts';
import { keepAsNotes } from './withdrawn.ts';

interface Keys {
  phoneKey?: string;
  hiddenKey?: string;
}

/** A number may be blocked before it has written. */
async function findCustomer(tx: Transaction, { phoneKey, hiddenKey }: Keys, mayAdd: boolean): Promise<string> {
  const alias = await tx.alias.findUnique({ where: { key: phoneKey ?? hiddenKey } });
  if (alias) return alias.customerId;
  if (!mayAdd || !phoneKey || !/\+[1-9]\d{6,14}$/.test(phoneKey)) {
    throw new UserError(text('No customer has this address. Give a number with its country code.'), 'not_found');
  }
  const [added] = await tx.$queryRaw<
    { id: string }[]
  >`SELECT identify_customer(${phoneKey}, NULL, ${REAL_CHANNEL}) AS id`;
  return (await tx.customer.update({ where: { id: added?.id }, data: { address: phoneKey } })).id;
}

/** Says in the transcript which action the customer had confirmed, since nobody will now decide or report on it. */
async function noteDroppedAction(tx: Transaction, conversation: LockedConversation, staff: Staff): Promise<void> {
  const approval = conversation.approval as { action: { question: string }; approved?: boolean } | null;
  if (!approval) return;
  const { question } = approval.action;
  const line = approval.approved
    ? text('This approved action may not have run: {question}', { question })
    : text('{name} declined: {question}', { name: staff.name, question });
  await recordEvent(tx, conversation, staff, 'declined', line);
}

async function closeConversations(tx: Transaction, customerId: string, staff: Staff): Promise<string[]> {
  const open = await tx.conversation.findMany({ where: { customerId, state: { not: 'resolved' } } });
  for (const { id } of open) {
    const conversation = await lockConversation(tx, id);
    await updateConversation(tx, id, {
      ...NO_CLOCK,
      state: 'resolved',
      resolution: 'blocked',
      resolvedAt: new Date(),
      answeredThrough: conversation.newestMessageId,
      dueAt: null,
      approval: DB_NULL,
    });
    await noteDroppedAction(tx, conversation, staff);
    await recordEvent(tx, conversation, staff, 'blocked', text('{name} blocked the customer', { name: staff.name }));
  }
  // Otherwise they would be sent at the customer's first message after an unblocking, however much later.
  await keepAsNotes(tx, { customerId });
  return open.map(({ id }) => id);
}

/** A blocked customer's messages are logged, and get neither a turn nor a person. Returns the customer's id. */
export async function setBlocked(
  { database, changes }: { database: Database; changes: Changes },
  keys: Keys,
  blocked: boolean,
  staff: Staff,
): Promise<string> {
  const { customerId, closed } = await database.prisma.$transaction(async (tx) => {
    const customerId = await findCustomer(tx, keys, blocked);
    // This also waits for a message of theirs that is being stored.
    await tx.customer.update({ where: { id: customerId }, data: { blockedAt: blocked ? new Date() : null } });
    return { customerId, closed: blocked ? await closeConversations(tx, customerId, staff) : [] };
  });
  for (const id of closed) changes.announce(id);
  return customerId;
}

import { showHandoffs } from '../../handoff/events.ts';
import {
  claimWithin,
  lockConversation,
  NO_CLOCK,
  type Staff,
  settled,
  type Transaction,
  updateConversation,
} from '../../handoff/queue.ts';
import { maskCardNumbers } from '../../language/card-numbers.ts';
import type { ReplyKind } from '../../platform/message-kinds.ts';
import { MINUTE, SECOND } from '../../platform/timing.ts';
import type { Aside, Inbound } from '../channel.ts';
import { isForgotten } from './forgotten.ts';

/** WhatsApp does not say who holds the phone. A colleague in the console can take over from it, as from anyone. */
const PHONE_APP: Staff = { id: 'phone-app', name: 'Phone app', role: 'agent' };

/** Finds or creates the customer, under the locks that a message takes. Nothing if the echo is a copy, or was erased. */
async function identify(tx: Transaction, aside: Aside): Promise<string | undefined> {
  const { phoneKey = null, hiddenKey = null, channel, externalId, address, sender } = aside;
  const [{ id } = { id: '' }] = await tx.$queryRaw<{ id: string }[]>`
    SELECT identify_customer(${phoneKey}, ${hiddenKey}, ${channel})::text AS id`;
  const isNew = { id, address: '' };
  if ((await isForgotten(tx, aside)) || (await tx.message.count({ where: { externalId } }))) {
    await tx.customer.deleteMany({ where: isNew });
    return undefined;
  }
  await tx.customer.updateMany({ where: isNew, data: { address, sender } });
  return id;
}

/** Nobody reads a message and types a reply this fast. */
const AUTOMATIC_WITHIN_MS = 5 * SECOND;
/** In a chat that is already going on, a quick reply may be to the message before. */
const PAUSE_MS = 10 * MINUTE;

/** Whether the app sent this by itself, as a greeting or an away message, to a customer who is still owed a reply. */
async function isAutomatic(tx: Transaction, id: string, sentAt: Date): Promise<boolean> {
  const [{ openedAt }] = await tx.$queryRaw<[{ openedAt: Date | null }]>`
    SELECT min(m.created_at) AS "openedAt" FROM conversations c JOIN messages m ON m.conversation_id = c.id
    WHERE c.id = ${id}::uuid AND (c.state <> 'bot' OR c.due_at IS NOT NULL)
      AND m.author = 'customer' AND m.created_at > ${new Date(sentAt.getTime() - PAUSE_MS)}`;
  return openedAt !== null && Math.abs(sentAt.getTime() - openedAt.getTime()) < AUTOMATIC_WITHIN_MS;
}

async function takeFromBot(tx: Transaction, id: string, sentAt: Date): Promise<void> {
  const conversation = await lockConversation(tx, id);
  const { state, approval, lastInboundAt, waitingSince } = conversation;
  await showHandoffs(tx, id);
  if (state !== 'staff') await claimWithin(tx, conversation, PHONE_APP);
  // An echo can arrive after the customer's answer to it, and staff then do not have the last word.
  const isOwed = approval || (lastInboundAt && lastInboundAt.getTime() - sentAt.getTime() >= SECOND);
  await updateConversation(tx, id, {
    ...settled(conversation),
    ...(isOwed ? { waitingSince: waitingSince ?? new Date() } : NO_CLOCK),
    lastMessageAt: new Date(),
  });
}

/** Logs a reply that staff sent from the WhatsApp Business app, and gives them the conversation if they typed it. Returns its id. */
export async function storeEcho(
  tx: Transaction,
  aside: Aside,
  { text, files }: Pick<Inbound, 'text' | 'files'>,
): Promise<string | undefined> {
  const { channel, sender, externalId, sentAt } = aside;
  const customerId = await identify(tx, aside);
  if (!customerId) return undefined;

  const [latest] = await tx.$queryRaw<{ id: string; isOpen: boolean; holdsIt: boolean }[]>`
    SELECT c.id::text, state <> 'resolved' AS "isOpen",
           blocked_at IS NOT NULL OR date_trunc('second', resolved_at) > ${sentAt} AS "holdsIt"
    FROM conversations c JOIN customers u ON u.id = c.customer_id
    WHERE u.id = ${customerId}::uuid AND coalesce(c.sender, ${sender}) = ${sender}
    ORDER BY "isOpen" DESC, c.created_at DESC LIMIT 1 FOR NO KEY UPDATE OF c`;
  // A conversation that was resolved after it was sent, or is a blocked customer's, only logs it.
  const isHistory = latest && !latest.isOpen && latest.holdsIt;
  const { id } =
    latest && (latest.isOpen || isHistory)
      ? latest
      : await tx.conversation.create({ data: { customerId, channel, sender } });
  const kind: ReplyKind = (await isAutomatic(tx, id, sentAt)) ? 'autoReply' : 'text';
  if (!isHistory && kind === 'text') await takeFromBot(tx, id, sentAt);

  await tx.message.create({
    data: {
      conversationId: id,
      customerId,
      author: 'staff',
      kind,
      staffId: PHONE_APP.id,
      staffName: PHONE_APP.name,
      text: maskCardNumbers(text),
      files:
        files.length > 0
          ? files.map((file) => ({ ...file, name: file.name && maskCardNumbers(file.name) }))
          : undefined,
      externalId,
      status: 'sent',
      createdAt: sentAt,
    },
  });
  return id;
}

// A notification is a template that the business sends unasked. It answers nothing, and gives nobody the conversation.

import { isDeepStrictEqual } from 'node:util';
import { showHandoffs } from '../../handoff/events.ts';
import { lockConversation, type Queue, type Staff, type Transaction, updateConversation } from '../../handoff/queue.ts';
import type { Changes } from '../../platform/database/changes.ts';
import type { Database, Prisma } from '../../platform/database/database.ts';
import { UserError } from '../../platform/errors.ts';
import { joined, text, type Words } from '../../platform/texts/text.ts';
import { DAY } from '../../platform/timing.ts';
import type { TemplateUse } from '../channel.ts';
import type { StoredFile } from '../files/store.ts';
import { type Memory, withoutOpenQuestion } from '../memory.ts';
import { attachFile, findAttachment } from './attachments.ts';
import { findObstacle } from './obstacles.ts';
import { findRecipient, isRecipient, type Recipient } from './recipient.ts';

export interface Notification {
  to: Recipient;
  /** The business's number. */
  sender: string;
  /** With card numbers masked. */
  template: TemplateUse;
  /** What the customer will read. */
  text: string;
  /** The template's picture, video or document. */
  file?: StoredFile;
  /** A second notification with the same key is the same one, and is not sent again. */
  requestKey?: string;
  /** The failed one that this one stands in for. */
  retryOf?: bigint;
}

export interface NotificationParts {
  database: Database;
  changes: Changes;
  queue: Pick<Queue, 'wake'>;
}

interface Stored {
  id: bigint;
  conversationId: string;
}

const kind = 'notification';
/**
 * Notifications gather in one conversation for this long. Retention deletes only whole conversations, so one that never
 * ended would never be deleted.
 */
const GATHER_MS = 30 * DAY;

async function findRepeat(tx: Transaction, { requestKey, to, template }: Notification): Promise<Stored | undefined> {
  if (!requestKey) return undefined;
  // Advisory locks 1 and 2 belong to `identify_customer`. The kind is written out so that PostgreSQL can use its
  // partial index.
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(3, hashtext(${requestKey}))`;
  const [earlier] = await tx.$queryRaw<(Stored & { customerId: string; template: TemplateUse })[]>`
    SELECT id, conversation_id AS "conversationId", customer_id AS "customerId", template
    FROM messages WHERE kind = 'notification' AND request_key = ${requestKey}`;
  if (!earlier) return undefined;
  const refuse = (used: Words): UserError =>
    new UserError(joined([used, text('Give each message a key of its own.')]), 'conflict');
  if (!(await isRecipient(tx, to, earlier.customerId)))
    throw refuse(text('This requestKey has been used for another recipient.'));
  // The file is not compared: a script that repeats itself uploads it again.
  if (earlier.template.id !== template.id || !isDeepStrictEqual(earlier.template.variables, template.variables))
    throw refuse(text('This requestKey has been used with another template or other variables.'));
  return earlier;
}

/**
 * Adds to an open conversation without changing its state or its clocks. Raising its version makes a running turn start
 * again, and so see the notification.
 */
async function joinOpen(tx: Transaction, id: string): Promise<boolean> {
  const { state, memory, answeredThrough } = await lockConversation(tx, id);
  if (state === 'resolved') return false;
  await showHandoffs(tx, id);
  // From now on a bare "yes" answers the notification, and not the bot's last question. But a message that is still
  // unanswered was written before it, and was meant for the bot.
  const isOwed = await tx.message.count({
    where: { conversationId: id, author: 'customer', kind: 'text', id: { gt: answeredThrough } },
  });
  await updateConversation(tx, id, isOwed ? {} : { memory: withoutOpenQuestion(memory as Memory) as object });
  return true;
}

/** The customer's open conversation on this number, or else one that is resolved from the start. */
async function findPlace(tx: Transaction, customer: Prisma.CustomerModel, sender: string): Promise<string> {
  const theirs = { customerId: customer.id, OR: [{ sender }, { sender: null }] };
  const open = await tx.conversation.findFirst({ where: { ...theirs, state: { not: 'resolved' } } });
  if (open && (await joinOpen(tx, open.id))) return open.id;

  const latest = await tx.conversation.findFirst({ where: theirs, orderBy: { createdAt: 'desc' } });
  const now = new Date();
  if (latest?.resolution === 'notified' && now.getTime() - latest.createdAt.getTime() < GATHER_MS) {
    await updateConversation(tx, latest.id, { lastMessageAt: now, resolvedAt: now });
    return latest.id;
  }
  const { id } = await tx.conversation.create({
    data: {
      customerId: customer.id,
      channel: customer.channel,
      sender,
      // If this were null, `window_closes_at` would use the customer's last message to another of our numbers.
      lastInboundAt: sender === customer.sender ? customer.lastInboundAt : (latest?.lastInboundAt ?? new Date(0)),
      memory: { language: (latest?.memory as Memory | undefined)?.language },
      state: 'resolved',
      resolution: 'notified',
      resolvedAt: now,
    },
  });
  return id;
}

async function store(tx: Transaction, staff: Staff, notification: Notification): Promise<Stored> {
  const { to, sender, text, template, file, requestKey, retryOf } = notification;
  const customer = await findRecipient(tx, to, sender);
  const conversationId = await findPlace(tx, customer, sender);
  const obstacle = await findObstacle(tx, conversationId, kind, template);
  if (obstacle) throw new UserError(obstacle.cause, obstacle.code);
  if (retryOf) await tx.message.update({ where: { id: retryOf }, data: { retried: true } });
  // Dated by the database, as the messages around it are, and so due at once.
  const [stored] = await tx.$queryRaw<[Stored]>`
    INSERT INTO messages (conversation_id, customer_id, author, kind, text, template, request_key, staff_id, staff_name,
                          status, due_at)
    VALUES (${conversationId}::uuid, ${customer.id}::uuid, 'staff', ${kind}, ${text}, ${JSON.stringify(template)}::jsonb,
            ${requestKey ?? null}, ${staff.id}, ${staff.name}, 'unsent', now())
    RETURNING id, conversation_id AS "conversationId"`;
  if (file) await attachFile(tx, stored.id, file);
  return stored;
}

/** Queues it, also for a customer whom the desk does not know yet. A refusal leaves nothing behind. */
export async function sendNotification(
  { database, changes, queue }: NotificationParts,
  staff: Staff,
  notification: Notification,
): Promise<Stored> {
  const stored = await database.prisma.$transaction(
    async (tx) => (await findRepeat(tx, notification)) ?? store(tx, staff, notification),
  );
  changes.announce(stored.conversationId);
  queue.wake();
  return stored;
}

/** Sends a failed one again as a notification, where a staff reply would claim the conversation. */
export async function resendNotification(
  parts: NotificationParts,
  staff: Staff,
  { id, conversationId, text: said, template }: Prisma.MessageModel,
): Promise<bigint> {
  const { sender, customer } = await parts.database.prisma.conversation.findUniqueOrThrow({
    where: { id: conversationId },
    include: { customer: { include: { aliases: { orderBy: { hidden: 'desc' }, take: 1 } } } },
  });
  const [alias] = customer.aliases;
  if (!alias) throw new UserError(text('This customer’s number now belongs to someone else.'), 'conflict');
  const copy = await sendNotification(parts, staff, {
    to: alias.hidden ? { hiddenKey: alias.key } : { phoneKey: alias.key },
    sender: sender ?? customer.sender,
    template: template as unknown as TemplateUse,
    text: said,
    file: await findAttachment(parts.database, id),
    retryOf: id,
    requestKey: `retry:${id}`,
  });
  return copy.id;
}

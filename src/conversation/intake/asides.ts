// What happens in a chat besides a customer's message. It is logged or applied, and never answered.

import { storedLine } from '../../handoff/events.ts';
import { lockConversation, type Transaction } from '../../handoff/queue.ts';
import { maskCardNumbers } from '../../language/card-numbers.ts';
import type { Changes } from '../../platform/database/changes.ts';
import type { Database, Prisma } from '../../platform/database/database.ts';
import { storableJson, truncate } from '../../platform/text.ts';
import { text, type Words } from '../../platform/texts/text.ts';
import type { Aside, Inbound, Party } from '../channel.ts';
import { AMENDMENTS } from '../log/amendments.ts';
import { storeEcho } from './echo.ts';
import { isForgotten } from './forgotten.ts';
import type { Intake } from './intake.ts';

/** Rejects only if it could not be stored. A second copy changes nothing. */
export type ReceiveAside = (aside: Aside) => Promise<void>;

type Line = Pick<Prisma.MessageUncheckedCreateInput, 'author' | 'kind' | 'text' | 'description' | 'quoted'>;

const LONGEST_CITED = 1000;
const cite = (text: string): string => `“${truncate(text, LONGEST_CITED)}”`;
const keysIn = ({ phoneKey, hiddenKey }: Party): string[] => [hiddenKey, phoneKey].filter((key) => key !== undefined);

/**
 * If the phone number and the hidden id lead to different customers, the hidden id decides, as in `identify_customer`.
 */
async function findCustomer(tx: Transaction, party: Party): Promise<string | undefined> {
  const alias = await tx.alias.findFirst({ where: { key: { in: keysIn(party) } }, orderBy: { hidden: 'desc' } });
  return alias?.customerId;
}

async function changeNumber(tx: Transaction, customerId: string, becomes: Party): Promise<void> {
  const keys = keysIn(becomes);
  const taken = await tx.alias.findFirst({
    where: { key: becomes.hiddenKey ?? becomes.phoneKey, customerId: { not: customerId } },
  });
  if (taken) {
    // They have written from it already.
    await tx.$executeRaw`SELECT inherit_consent(${taken.customerId}::uuid, ${customerId}::uuid)`;
    return;
  }
  for (const key of keys) {
    const alias = { key, hidden: key === becomes.hiddenKey, customerId };
    await tx.alias.upsert({ where: { key }, create: alias, update: alias });
  }
  await tx.customer.update({ where: { id: customerId }, data: { address: becomes.address } });
}

/** The log keeps what was first said, since a reply may have gone to that. The bot goes by what now stands. */
async function amend(tx: Transaction, aside: Aside, original: Prisma.MessageModel | null): Promise<Line> {
  const { event, author, sentAt } = aside;
  const text = event.kind === 'edit' ? maskCardNumbers(event.text) : undefined;
  const line = (words: Words): Line => ({
    author: 'system',
    kind: text === undefined ? 'deleted' : 'edited',
    ...storedLine(words),
    quoted: original ? { externalId: original.externalId, id: String(original.id), text: null } : undefined,
  });
  if (original?.author !== author)
    return line(text ? AMENDMENTS.editedTo(author, cite(text)) : AMENDMENTS.deleted(author));

  const { id, conversationId } = original;
  const isOvertaken = await tx.message.count({
    where: { conversationId, kind: 'edited', createdAt: { gt: sentAt }, quoted: { path: ['id'], equals: String(id) } },
  });
  if (text !== undefined && !isOvertaken) await tx.message.update({ where: { id }, data: { text } });
  if (text === undefined && author === 'customer' && original.kind === 'text') {
    await tx.message.update({ where: { id }, data: { kind: 'handled' } });
  }
  // A running turn starts again, and the copy of the history is dropped.
  await tx.conversation.update({ where: { id: conversationId }, data: { version: { increment: 1 } } });
  if (text === original.text) return line(AMENDMENTS.editedTo(author, cite(text)));
  if (text === undefined)
    return line(original.text ? AMENDMENTS.deletedText(author, cite(original.text)) : AMENDMENTS.deleted(author));
  return line(
    isOvertaken ? AMENDMENTS.hadEditedTo(author, cite(text)) : AMENDMENTS.edited(author, cite(original.text)),
  );
}

/** Returns the conversation that changed. With no customer in the log, there is nothing for it to be about. */
async function store(tx: Transaction, aside: Aside): Promise<string | undefined> {
  const { event, externalId, sender, sentAt, author } = aside;
  if (event.kind === 'echo') return storeEcho(tx, aside, event);
  const customerId = await findCustomer(tx, aside);
  if (!customerId || (event.kind === 'reaction' && author === 'staff')) return undefined;
  await tx.$executeRaw`SELECT lock_aliases(ARRAY[${customerId}::uuid])`;
  if (await tx.message.count({ where: { externalId } })) return undefined;
  if (await isForgotten(tx, aside)) return undefined;
  if (event.kind === 'identity' && event.becomes) await changeNumber(tx, customerId, event.becomes);

  const about = 'about' in event ? event.about : undefined;
  const original = about ? await tx.message.findUnique({ where: { externalId: about, customerId } }) : null;
  const latest = await tx.conversation.findFirst({
    where: { customerId, OR: [{ sender }, { sender: null }] },
    orderBy: { createdAt: 'desc' },
  });
  const conversationId = original?.conversationId ?? latest?.id;
  if (!conversationId) return undefined;
  await lockConversation(tx, conversationId);

  let line: Line;
  if (event.kind === 'reaction') {
    const quoted = original ? { externalId: about, id: String(original.id), text: original.text } : undefined;
    line = { author: 'customer', kind: 'reaction', text: event.text, quoted };
  } else if (event.kind === 'identity') {
    line = {
      author: 'system',
      kind: 'changed',
      ...storedLine(event.text ?? text('The customer’s WhatsApp account has changed')),
    };
  } else {
    line = await amend(tx, aside, original);
  }
  await tx.message.create({
    data: { ...line, conversationId, customerId, externalId, status: 'received', createdAt: sentAt },
  });
  return conversationId;
}

/**
 * Webhooks come in any order, so an edit or a deletion may be here before its message. It then stands in for that
 * message, under the message's own id, and the original is a duplicate when it comes.
 */
async function findStandIn({ prisma }: Database, { event, author, ...from }: Aside): Promise<Inbound | undefined> {
  if (author !== 'customer' || (event.kind !== 'edit' && event.kind !== 'revoke') || !event.about) return undefined;
  if (await prisma.message.count({ where: { externalId: event.about } })) return undefined;
  const content =
    event.kind === 'edit' ? { text: event.text, files: event.files } : { text: '', files: [], notOurs: true };
  return { ...from, ...content, externalId: event.about };
}

export function createAsideReceiver(
  database: Database,
  changes: Pick<Changes, 'announce'>,
  intake: Intake,
): ReceiveAside {
  return async (given) => {
    const aside: Aside = { ...JSON.parse(storableJson(given)), sentAt: given.sentAt };
    const standIn = await findStandIn(database, aside);
    const startTurn = standIn && (await intake.hold(standIn));
    const conversationId = await database.prisma
      .$transaction(async (tx) => {
        const id = await store(tx, aside);
        if (id) await tx.conversation.update({ where: { id }, data: { amendedAt: new Date() }, select: { id: true } });
        return id;
      })
      .finally(startTurn);
    if (conversationId) changes.announce(conversationId);
  };
}

import type { Changes } from '../platform/changes.ts';
import type { Database, Prisma } from '../platform/database.ts';
import { UserError } from '../platform/errors.ts';
import { recordEvent, showHandoffs } from './events.ts';

/** Who is acting. */
export interface Staff {
  id: string;
  name: string;
  role: 'admin' | 'agent';
}

export type Transaction = Prisma.TransactionClient;
export type LockedConversation = Prisma.ConversationGetPayload<{ include: { customer: true } }>;

export interface Queue {
  /** Runs `work` on an open conversation that nothing else can change meanwhile. */
  change<Result>(
    id: string,
    work: (conversation: LockedConversation, tx: Transaction) => Promise<Result>,
  ): Promise<Result>;
  claim(id: string, staff: Staff): Promise<void>;
  /** Gives it to a colleague or, with none, back to the queue. */
  transfer(id: string, staff: Staff, to: Staff | undefined): Promise<void>;
  /** Gives it back to the bot. */
  release(id: string, staff: Staff): Promise<void>;
  /** `seenThrough` is the last message that the caller has seen: a newer one from the customer refuses the call. */
  resolve(id: string, staff: Staff, seenThrough?: number): Promise<void>;
}

interface Parts {
  database: Database;
  changes: Changes;
  /** Runs in the commit that resolves a conversation, and may queue a last message. */
  onResolve(tx: Transaction, conversation: LockedConversation): Promise<void>;
  outbox: { wake(): void };
}

const UNASSIGNED = { assigneeId: null, assigneeName: null };

function refuseIfTaken({ state, assigneeId, assigneeName }: LockedConversation, staff: Staff): void {
  if (state === 'staff' && assigneeId !== staff.id) {
    throw new UserError(`${assigneeName} has this conversation.`, 'conflict');
  }
}

/** Every change raises the version, which makes a running turn drop its draft. */
export async function updateConversation(
  tx: Transaction,
  id: string,
  data: Prisma.ConversationUncheckedUpdateInput,
): Promise<void> {
  await tx.conversation.update({ where: { id }, data: { ...data, version: { increment: 1 } }, select: { id: true } });
}

export async function claimWithin(tx: Transaction, conversation: LockedConversation, staff: Staff): Promise<void> {
  refuseIfTaken(conversation, staff);
  if (conversation.state === 'staff') return;
  await updateConversation(tx, conversation.id, { state: 'staff', assigneeId: staff.id, assigneeName: staff.name });
  await recordEvent(tx, conversation, staff, 'claimed', `${staff.name} took the conversation`);
}

async function assign(tx: Transaction, conversation: LockedConversation, staff: Staff, to: Staff): Promise<void> {
  if (conversation.assigneeId === to.id) return;
  await updateConversation(tx, conversation.id, { state: 'staff', assigneeId: to.id, assigneeName: to.name });
  await recordEvent(tx, conversation, staff, 'transferred', `${staff.name} transferred it to ${to.name}`);
}

async function requeue(tx: Transaction, conversation: LockedConversation, staff: Staff): Promise<void> {
  const { id, state } = conversation;
  if (state === 'queued') return;
  await updateConversation(tx, id, { state: 'queued', handoffReason: 'transfer', queuedAt: new Date(), ...UNASSIGNED });
  await tx.handoff.create({ data: { conversationId: id, reason: 'transfer', inTranscript: true } });
  await recordEvent(tx, conversation, staff, 'transferred', `${staff.name} put it back in the queue`);
}

/** The change by which a person takes on the messages that the bot has not answered. */
export const settled = ({ newestMessageId }: LockedConversation): Prisma.ConversationUncheckedUpdateInput => ({
  answeredThrough: newestMessageId,
  dueAt: null,
  takeovers: 0,
});

export function createQueue({ database, changes, onResolve, outbox }: Parts): Queue {
  const change: Queue['change'] = async (id, work) => {
    const result = await database.prisma.$transaction(async (tx) => {
      await tx.$queryRaw`SELECT 1 FROM conversations WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
      const conversation = await tx.conversation.findUnique({ where: { id }, include: { customer: true } });
      if (!conversation) throw new UserError('There is no such conversation.', 'not_found');
      if (conversation.state === 'resolved') throw new UserError('This conversation is resolved.', 'conflict');
      await showHandoffs(tx, id);
      return work(conversation, tx);
    });
    changes.announce(id);
    return result;
  };

  return {
    change,
    claim: (id, staff) => change(id, (conversation, tx) => claimWithin(tx, conversation, staff)),
    async transfer(id, staff, to): Promise<void> {
      await change(id, (conversation, tx) => {
        if (staff.role !== 'admin') refuseIfTaken(conversation, staff);
        return to ? assign(tx, conversation, staff, to) : requeue(tx, conversation, staff);
      });
      if (to && to.id !== staff.id) changes.announce(id, 'transfer');
    },
    release: (id, staff) =>
      change(id, async (conversation, tx) => {
        if (staff.role !== 'admin') refuseIfTaken(conversation, staff);
        if (conversation.state === 'bot') return;
        // A "yes" meant for staff must not accept something that the bot offered before them.
        const { language } = conversation.memory as { language?: string };
        await updateConversation(tx, id, { state: 'bot', queuedAt: null, memory: { language }, ...UNASSIGNED });
        await recordEvent(tx, conversation, staff, 'released', `${staff.name} gave it back to the bot`);
      }),
    async resolve(id, staff, seenThrough): Promise<void> {
      await change(id, async (conversation, tx) => {
        if (staff.role !== 'admin') refuseIfTaken(conversation, staff);
        if (seenThrough !== undefined && conversation.newestMessageId > seenThrough) {
          throw new UserError('The customer has written again. Read their message first.', 'conflict');
        }
        await updateConversation(tx, id, {
          ...settled(conversation),
          state: 'resolved',
          resolution: 'staff',
          resolvedAt: new Date(),
        });
        await recordEvent(tx, conversation, staff, 'resolved', `${staff.name} resolved the conversation`);
        await onResolve(tx, conversation);
      });
      outbox.wake();
    },
  };
}

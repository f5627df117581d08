import type { Changes } from '../platform/database/changes.ts';
import type { Database, Prisma } from '../platform/database/database.ts';
import { UserError } from '../platform/errors.ts';
import { type Text, text } from '../platform/texts/text.ts';
import { recordEvent, showHandoffs } from './events.ts';

/** Who is acting. */
export interface Staff {
  id: string;
  name: string;
  role: 'admin' | 'agent';
}

export type Transaction = Prisma.TransactionClient;
export type LockedConversation = Prisma.ConversationGetPayload<{ include: { customer: true } }>;

export type ConversationChange = Prisma.ConversationUncheckedUpdateInput;

/** What the caller had on their screen. A move that was decided on it is refused if it is no longer so. */
export interface Seen {
  /** The customer's last message. */
  seenThrough?: number;
  /** Who had the conversation, or null for nobody. */
  seenAssignee?: string | null;
}

export interface Queue {
  /** Runs `work` on an open conversation that nothing else can change meanwhile. */
  change<Result>(
    id: string,
    work: (conversation: LockedConversation, tx: Transaction) => Promise<Result>,
  ): Promise<Result>;
  claim(id: string, staff: Staff): Promise<void>;
  /** Claims it even if a colleague has it. */
  takeOver(id: string, staff: Staff): Promise<void>;
  /** Gives it to a colleague or, with none, back to the queue. */
  transfer(id: string, staff: Staff, to: Staff | undefined, seen?: Seen): Promise<void>;
  /** Gives it back to the bot. */
  release(id: string, staff: Staff, seen?: Seen): Promise<void>;
  resolve(id: string, staff: Staff, seen?: Seen): Promise<void>;
  /** Gives a resolved conversation to the caller. */
  reopen(id: string, staff: Staff): Promise<void>;
  /** Starts the turns and sends that a change has made due. */
  wake(): void;
}

interface Parts extends Pick<Queue, 'wake'> {
  database: Database;
  changes: Changes;
  /** Runs in the commit that resolves a conversation, and may queue a last message. */
  onResolve(tx: Transaction, conversation: LockedConversation): Promise<void>;
  /** What else changes when the bot gets a conversation back. */
  onRelease(tx: Transaction, conversation: LockedConversation): Promise<ConversationChange>;
}

/** Staff owe the customer nothing for now. */
export const NO_CLOCK = { waitingSince: null, waitAlert: null, snoozed: false, snoozedUntil: null } as const;
export const UNASSIGNED = { assigneeId: null, assigneeName: null, ...NO_CLOCK } as const;

/** The clock runs from the moment that someone gets a conversation until they write. */
const heldBy = ({ id, name }: Staff): ConversationChange => ({
  ...NO_CLOCK,
  state: 'staff',
  assigneeId: id,
  assigneeName: name,
  waitingSince: new Date(),
});

function refuseIfTaken({ state, assigneeId, assigneeName }: LockedConversation, staff: Staff): void {
  if (state === 'staff' && assigneeId !== staff.id) {
    throw new UserError(text('{name} has this conversation.', { name: assigneeName ?? '' }), 'conflict');
  }
}

/** An admin may move a colleague's conversation, but not one that the colleague took after the admin had looked. */
export function refuseUnlessTheirs(conversation: LockedConversation, staff: Staff, { seenAssignee }: Seen = {}): void {
  const isTakenSince = seenAssignee !== undefined && seenAssignee !== conversation.assigneeId;
  if (staff.role !== 'admin' || isTakenSince) refuseIfTaken(conversation, staff);
}

const isApproved = (approval: unknown): boolean => Boolean((approval as { approved?: boolean } | null)?.approved);

function refuseIfActionWaits({ approval }: LockedConversation): void {
  if (!approval) return;
  const cause = isApproved(approval)
    ? text('The approved action is still running.')
    : text('An action waits. Approve or decline it first.');
  throw new UserError(cause, 'conflict');
}

export async function lockConversation(tx: Transaction, id: string): Promise<LockedConversation> {
  await tx.$queryRaw`SELECT 1 FROM conversations WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
  const conversation = await tx.conversation.findUnique({ where: { id }, include: { customer: true } });
  if (!conversation) throw new UserError(text('There is no such conversation.'), 'not_found');
  return conversation;
}

/** Every change raises the version, which makes a running turn drop its draft. */
export async function updateConversation(tx: Transaction, id: string, data: ConversationChange): Promise<void> {
  await tx.conversation.update({ where: { id }, data: { ...data, version: { increment: 1 } }, select: { id: true } });
}

export async function claimWithin(tx: Transaction, conversation: LockedConversation, staff: Staff): Promise<void> {
  refuseIfTaken(conversation, staff);
  if (conversation.state === 'staff') return;
  await updateConversation(tx, conversation.id, heldBy(staff));
  await recordEvent(tx, conversation, staff, 'claimed', text('{name} took the conversation', { name: staff.name }));
}

export async function takeOverWithin(tx: Transaction, conversation: LockedConversation, staff: Staff): Promise<void> {
  const { id, state, assigneeId, assigneeName } = conversation;
  if (state !== 'staff' || assigneeId === staff.id) return claimWithin(tx, conversation, staff);
  await updateConversation(tx, id, heldBy(staff));
  await recordEvent(
    tx,
    conversation,
    staff,
    'tookOver',
    text('{name} took over from {other}', { name: staff.name, other: assigneeName ?? '' }),
  );
}

async function assign(tx: Transaction, conversation: LockedConversation, staff: Staff, to: Staff): Promise<void> {
  if (conversation.assigneeId === to.id) return;
  await updateConversation(tx, conversation.id, heldBy(to));
  await recordEvent(
    tx,
    conversation,
    staff,
    'transferred',
    text('{name} transferred it to {other}', { name: staff.name, other: to.name }),
  );
}

/** `since` is when the customer's wait began, if they are to keep their place. */
export async function transferToQueue(
  tx: Transaction,
  conversation: { id: string; customerId: string },
  by: Pick<Staff, 'id' | 'name'>,
  line: Text,
  since: Date | null = null,
): Promise<void> {
  await tx.$executeRaw`SELECT put_in_queue(${conversation.id}::uuid, 'transfer', ${since}, has_own_line => true)`;
  await recordEvent(tx, conversation, by, 'transferred', line);
}

async function requeue(tx: Transaction, conversation: LockedConversation, staff: Staff): Promise<void> {
  if (conversation.state === 'queued') return;
  await transferToQueue(tx, conversation, staff, text('{name} put it back in the queue', { name: staff.name }));
}

async function reopen(tx: Transaction, id: string, staff: Staff): Promise<void> {
  // Takes the locks that storing a message takes, in the same order, so that no message opens a new conversation
  // meanwhile.
  await tx.$executeRaw`SELECT lock_aliases(ARRAY(SELECT customer_id FROM conversations WHERE id = ${id}::uuid))`;
  const conversation = await lockConversation(tx, id);
  const { customerId, customer, state } = conversation;
  const sender = conversation.sender ?? customer.sender;
  if (state !== 'resolved') throw new UserError(text('This conversation is open.'), 'conflict');
  if (customer.blockedAt) throw new UserError(text('The customer is blocked. Unblock them first.'), 'conflict');
  if (
    await tx.conversation.count({
      where: { customerId, state: { not: 'resolved' }, OR: [{ sender }, { sender: null }] },
    })
  ) {
    throw new UserError(
      text('The customer has written again, and has a newer open conversation. Go on there.'),
      'conflict',
    );
  }
  await updateConversation(tx, id, {
    ...heldBy(staff),
    sender,
    resolution: null,
    resolvedAt: null,
    lastMessageAt: new Date(),
  });
  await recordEvent(
    tx,
    conversation,
    staff,
    'reopened',
    text('{name} reopened the conversation', { name: staff.name }),
  );
}

/** The change by which a person takes on the messages that the bot has not answered. An approved action keeps its turn. */
export const settled = ({ newestMessageId, approval }: LockedConversation): ConversationChange => ({
  answeredThrough: newestMessageId,
  takeovers: 0,
  ...(!isApproved(approval) && { dueAt: null }),
});

const UNDELIVERED = text(
  'A reply did not reach the customer. Send it again, or resolve once more to close without it.',
);

/**
 * Staff often resolve right after they reply, before they could see that the reply failed. So their first attempt is
 * refused.
 */
async function noteIfUndelivered(tx: Transaction, id: string): Promise<boolean> {
  const noted = await tx.$executeRaw`
    SELECT note_undelivered(id) FROM conversations c WHERE id = ${id}::uuid AND find_debt(c) = 'undelivered'`;
  return noted > 0;
}

export function createQueue({ database, changes, onResolve, onRelease, wake }: Parts): Queue {
  const change: Queue['change'] = async (id, work) => {
    const result = await database.prisma.$transaction(async (tx) => {
      const conversation = await lockConversation(tx, id);
      if (conversation.state === 'resolved') throw new UserError(text('This conversation is resolved.'), 'conflict');
      await showHandoffs(tx, id);
      return work(conversation, tx);
    });
    changes.announce(id);
    wake();
    return result;
  };

  return {
    change,
    wake,
    claim: (id, staff) => change(id, (conversation, tx) => claimWithin(tx, conversation, staff)),
    takeOver: (id, staff) => change(id, (conversation, tx) => takeOverWithin(tx, conversation, staff)),
    async transfer(id, staff, to, seen): Promise<void> {
      await change(id, (conversation, tx) => {
        refuseUnlessTheirs(conversation, staff, seen);
        return to ? assign(tx, conversation, staff, to) : requeue(tx, conversation, staff);
      });
      if (to && to.id !== staff.id) changes.announce(id, 'transfer');
    },
    release: (id, staff, seen) =>
      change(id, async (conversation, tx) => {
        refuseUnlessTheirs(conversation, staff, seen);
        if (conversation.state === 'bot') return;
        refuseIfActionWaits(conversation);
        await updateConversation(tx, id, await onRelease(tx, conversation));
        await recordEvent(
          tx,
          conversation,
          staff,
          'released',
          text('{name} gave it back to the bot', { name: staff.name }),
        );
      }),
    async resolve(id, staff, seen = {}): Promise<void> {
      const isResolved = await change(id, async (conversation, tx) => {
        refuseUnlessTheirs(conversation, staff, seen);
        refuseIfActionWaits(conversation);
        if (seen.seenThrough !== undefined && conversation.newestMessageId > seen.seenThrough) {
          throw new UserError(text('The customer has written again. Read their message first.'), 'conflict');
        }
        if (await noteIfUndelivered(tx, id)) return false;
        await updateConversation(tx, id, {
          ...settled(conversation),
          ...NO_CLOCK,
          state: 'resolved',
          resolution: 'staff',
          resolvedAt: new Date(),
        });
        await recordEvent(
          tx,
          conversation,
          staff,
          'resolved',
          text('{name} resolved the conversation', { name: staff.name }),
        );
        await onResolve(tx, conversation);
        return true;
      });
      if (!isResolved) throw new UserError(UNDELIVERED, 'conflict');
    },
    async reopen(id, staff): Promise<void> {
      await database.prisma.$transaction((tx) => reopen(tx, id, staff));
      changes.announce(id);
    },
  };
}

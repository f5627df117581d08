import { z } from 'zod';
import type { Database, Prisma } from '../../platform/database/database.ts';
import { UserError } from '../../platform/errors.ts';
import { type Page, toPage } from '../../platform/paging.ts';
import { text } from '../../platform/texts/text.ts';
import { ticketSchema } from '../ticket.ts';
import { type Approval, PRIORITIES, STATES, type State } from '../types.ts';

export const conversationSchema = z.object({
  id: z.string(),
  state: z.enum(STATES),
  channel: z.string().describe('`whatsapp`, or `simulator` or `sample` for one that is not real.'),
  customer: z.object({
    id: z.string(),
    name: z.string().nullable(),
    address: z.string(),
    optedOut: z.boolean(),
    blocked: z.boolean(),
  }),
  sender: z.string().describe('The business’s number. A customer has one open conversation with each.'),
  handoffReason: z.string().nullable().describe('Why it last went to a person.'),
  assigneeId: z.string().nullable(),
  assigneeName: z.string().nullable(),
  priority: z.enum(PRIORITIES),
  topic: z.string().nullable(),
  ticket: ticketSchema.nullable().describe('The details that the bot has taken.'),
  needsAttention: z.boolean().describe('It is waiting, and a step of its triage failed.'),
  rating: z.int().nullable().describe('The customer’s, from 1 to 5.'),
  failedMessages: z.int().describe('Those that were not delivered, and have not been sent again.'),
  heldMessages: z.int().describe('Those that wait for the customer to write.'),
  waitingSince: z.date().nullable().describe('Since when the customer has waited, in the queue or for whoever has it.'),
  snoozed: z.object({ until: z.date().nullable() }).nullable().describe('It also ends when the customer writes.'),
  approval: z
    .object({ question: z.string(), tool: z.string(), arguments: z.unknown() })
    .nullable()
    .describe('The action that waits for staff to decide.'),
  windowClosesAt: z.date().describe('After this, only a template can be sent.'),
  queuedAt: z.date().nullable(),
  resolvedAt: z.date().nullable(),
  lastMessageAt: z.date(),
  createdAt: z.date(),
});

export type ConversationView = z.infer<typeof conversationSchema>;

export interface ConversationFilter {
  state?: State;
  aliasKey?: string;
  failed?: boolean;
  cursor?: string;
  limit: number;
}

const FAILED = { status: 'failed', retried: false } as const;

const WINDOWS = `
  SELECT c.id, window_closes_at(c, u) AS "closesAt"
  FROM conversations c JOIN customers u ON u.id = c.customer_id WHERE c.id = ANY($1)`;

export async function findConversations(
  database: Database,
  query: Pick<Prisma.ConversationFindManyArgs, 'where' | 'orderBy' | 'take'>,
): Promise<ConversationView[]> {
  const include = { customer: true, messages: { where: { OR: [FAILED, { held: true }] }, select: { held: true } } };
  const rows = await database.prisma.conversation.findMany({ ...query, include });
  const windows = await database.query<{ id: string; closesAt: Date }>(WINDOWS, [rows.map(({ id }) => id)]);
  const closingTimes = new Map(windows.map(({ id, closesAt }) => [id, closesAt]));
  return rows.map((row) => {
    const { state, customer, messages } = row;
    const approval = row.approval as Approval | null;
    const heldMessages = messages.filter(({ held }) => held).length;
    return conversationSchema.parse({
      ...row,
      customer: { ...customer, name: customer.givenName ?? customer.name, blocked: customer.blockedAt !== null },
      sender: row.sender ?? customer.sender,
      needsAttention: row.needsAttention && state === 'queued',
      failedMessages: messages.length - heldMessages,
      heldMessages,
      waitingSince: { queued: row.queuedAt, staff: row.waitingSince, bot: null, resolved: null }[state],
      snoozed: row.snoozed && state === 'staff' ? { until: row.snoozedUntil } : null,
      approval: approval && !approval.approved ? approval.action : null,
      // It has none if it was erased a moment ago.
      windowClosesAt: closingTimes.get(row.id) ?? new Date(0),
    });
  });
}

/** The business's number in a conversation. */
export async function senderOf({ prisma }: Database, id: string): Promise<string> {
  const found = await prisma.conversation.findUnique({ where: { id }, include: { customer: true } });
  if (!found) throw new UserError(text('There is no such conversation.'), 'not_found');
  return found.sender ?? found.customer.sender;
}

export async function getConversation(database: Database, id: string): Promise<ConversationView> {
  const [conversation] = await findConversations(database, { where: { id } });
  if (!conversation) throw new UserError(text('There is no such conversation.'), 'not_found');
  return conversation;
}

/** A place in a list that is ordered by a time, then by id. */
export const writeCursor = (at: Date | null, id: string): string => `${at?.getTime() ?? 0}_${id}`;

export const badCursor = (): UserError => new UserError(text('cursor: must be the `next` of an earlier page'));

export function readCursor(cursor: string): { at: Date; id: string } {
  const [, time, id = ''] = /^(\d{1,14})_([0-9a-f-]{36})$/.exec(cursor) ?? [];
  if (!z.guid().safeParse(id).success) throw badCursor();
  return { at: new Date(Number(time)), id };
}

export function olderThan(
  column: 'createdAt' | 'lastMessageAt' | 'resolvedAt',
  cursor: string | undefined,
): Prisma.ConversationWhereInput {
  if (!cursor) return {};
  const { at, id } = readCursor(cursor);
  return { [column]: { lte: at }, OR: [{ [column]: { lt: at } }, { id: { lt: id } }] };
}

/** Newest first, by when they began: that order never changes, so paging skips and repeats nothing. */
export async function listConversations(
  database: Database,
  { state, aliasKey, failed, cursor, limit }: ConversationFilter,
  among?: string[],
): Promise<Page<ConversationView>> {
  const rows = await findConversations(database, {
    where: {
      id: among && { in: among },
      state,
      customer: aliasKey ? { aliases: { some: { key: aliasKey } } } : undefined,
      messages: failed ? { some: FAILED } : undefined,
      ...olderThan('createdAt', cursor),
    },
    orderBy: [{ createdAt: 'desc' }, { id: 'desc' }],
    take: limit + 1,
  });
  return toPage(rows, limit, ({ createdAt, id }) => writeCursor(createdAt, id));
}

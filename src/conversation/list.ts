import { z } from 'zod';
import type { Database, Prisma } from '../platform/database.ts';
import { UserError } from '../platform/errors.ts';
import { type Page, toPage } from '../platform/paging.ts';
import { STATES, type State } from './types.ts';
import { windowClosesAt } from './window.ts';

export const conversationSchema = z.object({
  id: z.string(),
  state: z.enum(STATES),
  channel: z.string(),
  customer: z.object({ id: z.string(), name: z.string().nullable(), address: z.string(), optedOut: z.boolean() }),
  handoffReason: z.string().nullable().describe('Why it last went to a person.'),
  assigneeId: z.string().nullable(),
  assigneeName: z.string().nullable(),
  failedMessages: z.int(),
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
  /** Found in a message, or in the customer's name or address. */
  text?: string;
  failed?: boolean;
  cursor?: string;
  limit: number;
}

const include = { customer: true, messages: { where: { status: 'failed' }, select: { id: true } } } as const;

function view(row: Prisma.ConversationGetPayload<{ include: typeof include }>): ConversationView {
  const derived = { failedMessages: row.messages.length, windowClosesAt: windowClosesAt(row.customer.lastInboundAt) };
  return conversationSchema.parse({ ...row, ...derived });
}

export async function getConversation({ prisma }: Database, id: string): Promise<ConversationView> {
  const row = await prisma.conversation.findUnique({ where: { id }, include });
  if (!row) throw new UserError('There is no such conversation.', 'not_found');
  return view(row);
}

function olderThan(cursor: string): Prisma.ConversationWhereInput {
  const [, time, id] = /^(\d{1,14})_([0-9a-f-]{36})$/.exec(cursor) ?? [];
  if (!z.guid().safeParse(id).success) throw new UserError('cursor: must be the `next` of an earlier page');
  const createdAt = new Date(Number(time));
  return { createdAt: { lte: createdAt }, OR: [{ createdAt: { lt: createdAt } }, { id: { lt: id } }] };
}

function mentioning(text: string): Prisma.ConversationWhereInput {
  const match = { contains: text.replace(/[\\%_]/g, '\\$&'), mode: 'insensitive' } as const;
  return { OR: [{ customer: { OR: [{ name: match }, { address: match }] } }, { messages: { some: { text: match } } }] };
}

/** Newest first, by when they began: that order never changes, so paging skips and repeats nothing. */
export async function listConversations(
  { prisma }: Database,
  filter: ConversationFilter,
): Promise<Page<ConversationView>> {
  const { state, aliasKey, text, failed, cursor, limit } = filter;
  const rows = await prisma.conversation.findMany({
    where: {
      state,
      customer: aliasKey ? { aliases: { some: { key: aliasKey } } } : undefined,
      messages: failed ? { some: { status: 'failed' } } : undefined,
      AND: [cursor ? olderThan(cursor) : {}, text ? mentioning(text) : {}],
    },
    include,
    orderBy: [{ createdAt: 'desc' }, { id: 'desc' }],
    take: limit + 1,
  });
  return toPage(rows.map(view), limit, ({ createdAt, id }) => `${createdAt.getTime()}_${id}`);
}

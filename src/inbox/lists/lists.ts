import { z } from 'zod';
import {
  badCursor,
  type ConversationView,
  conversationSchema,
  findConversations,
  olderThan,
  readCursor,
  writeCursor,
} from '../../conversation/log/list.ts';
import { PRIORITIES } from '../../conversation/types.ts';
import type { Staff } from '../../handoff/queue.ts';
import type { Database, Prisma } from '../../platform/database/database.ts';
import { type Page, toPage } from '../../platform/paging.ts';
import { MINUTE } from '../../platform/timing.ts';
import type { SettingsStore } from '../../settings/store.ts';
import { findMatches, matchSchema } from '../search/matches.ts';
import { searchConversations } from '../search/search.ts';
import { choosePreview, LINES, type Line, previewSchema } from './preview.ts';

/** `snoozed` is what has left `mine` for a while, and `team` is what colleagues have. `all` is for searching. */
export const LISTS = ['waiting', 'mine', 'snoozed', 'team', 'bot', 'resolved', 'all'] as const;
export type ListName = (typeof LISTS)[number];

export const inboxItemSchema = conversationSchema.extend({
  preview: previewSchema
    .nullable()
    .describe('The last message while the bot or staff are talking with the customer, and otherwise their problem.'),
  match: matchSchema.nullable().describe('The message by which a search found it.'),
  newestMessageId: z.string().describe('The customer’s, to pass as `seenThrough` when resolving.'),
  unread: z.int().describe('The customer’s messages that you have not read, while it is waiting or with staff.'),
  overdue: z.boolean().describe('The customer has waited longer than the target, in the queue or for staff.'),
});

export type InboxItem = z.infer<typeof inboxItemSchema>;

export interface ListQuery {
  list: ListName;
  q?: string;
  topic?: string;
  customerId?: string;
  cursor?: string;
  limit: number;
}

interface Parts {
  database: Database;
  settings: SettingsStore;
}

const STATE_OF = {
  waiting: 'queued',
  mine: 'staff',
  snoozed: 'staff',
  team: 'staff',
  bot: 'bot',
  resolved: 'resolved',
  all: undefined,
} as const;
const TIME_OF = {
  mine: 'lastMessageAt',
  snoozed: 'lastMessageAt',
  team: 'lastMessageAt',
  bot: 'lastMessageAt',
  resolved: 'resolvedAt',
  all: 'createdAt',
} as const;

/**
 * Filtered by time and not by state, so that PostgreSQL uses the index of times. A conversation that holds only
 * notifications is left out, since nobody resolved it.
 */
const RESOLVED = { resolvedAt: { not: null }, OR: [{ resolution: null }, { resolution: { not: 'notified' } }] };

interface Glance {
  id: string;
  newestMessageId: string;
  lines: Line[];
  unread: number;
}

const GLANCES = `
  SELECT c.id, c.newest_message_id::text AS "newestMessageId", ${LINES} AS lines,
    (SELECT count(*) FROM messages
     WHERE c.state IN ('queued', 'staff') AND conversation_id = c.id AND id > coalesce(r.through, 0)
       AND author = 'customer') AS unread
  FROM conversations c LEFT JOIN read_marks r ON r.conversation_id = c.id AND r.staff_id = $2
  WHERE c.id = ANY($1)`;

function behindInQueue(cursor: string): Prisma.ConversationWhereInput {
  const rank = PRIORITIES.findIndex((priority) => cursor.startsWith(`${priority}_`));
  const priority = PRIORITIES[rank];
  if (!priority) throw badCursor();
  const { at, id } = readCursor(cursor.slice(priority.length + 1));
  const lower = { priority: { in: PRIORITIES.slice(0, rank) } };
  return { OR: [lower, { priority, queuedAt: { gt: at } }, { priority, queuedAt: at, id: { gt: id } }] };
}

async function listWaiting(database: Database, query: ListQuery): Promise<Page<ConversationView>> {
  const { topic, customerId, cursor, limit } = query;
  const rows = await findConversations(database, {
    where: { state: 'queued', topic, customerId, ...(cursor && behindInQueue(cursor)) },
    orderBy: [{ priority: 'desc' }, { queuedAt: 'asc' }, { id: 'asc' }],
    take: limit + 1,
  });
  return toPage(rows, limit, ({ priority, queuedAt, id }) => `${priority}_${writeCursor(queuedAt, id)}`);
}

async function findPage(database: Database, staff: Staff, query: ListQuery): Promise<Page<ConversationView>> {
  const { list, q, topic, customerId, cursor, limit } = query;
  const state = STATE_OF[list];
  const isOwn = list === 'mine' || list === 'snoozed';
  const [assigneeId, notAssigneeId] = [isOwn ? staff.id : undefined, list === 'team' ? staff.id : undefined];
  const narrowing = { topic, customerId, snoozed: isOwn ? list === 'snoozed' : undefined };
  if (q) return searchConversations(database, q, { ...narrowing, state, assigneeId, notAssigneeId, cursor, limit });
  if (list === 'waiting') return listWaiting(database, query);

  const time = TIME_OF[list];
  const rows = await findConversations(database, {
    where: {
      ...(list === 'resolved' ? { AND: RESOLVED } : { state }),
      assigneeId: { equals: assigneeId, not: notAssigneeId },
      ...narrowing,
      ...olderThan(time, cursor),
    },
    orderBy: [{ [time]: 'desc' }, { id: 'desc' }],
    take: limit + 1,
  });
  return toPage(rows, limit, (row) => writeCursor(row[time], row.id));
}

export async function toInboxItems(
  { database, settings }: Parts,
  staff: Staff,
  conversations: ConversationView[],
): Promise<InboxItem[]> {
  const ids = conversations.map(({ id }) => id);
  const rows = await database.query<Glance>(GLANCES, [ids, staff.id]);
  const glances = new Map(rows.map((row) => [row.id, row]));
  const overdueSince = Date.now() - settings.current().targetWaitMinutes * MINUTE;
  return conversations.map((conversation) => {
    const { lines = [], unread = 0, newestMessageId = '0' } = glances.get(conversation.id) ?? {};
    const { state, waitingSince } = conversation;
    const overdue = waitingSince !== null && waitingSince.getTime() < overdueSince;
    return { ...conversation, preview: choosePreview(state, lines), match: null, newestMessageId, unread, overdue };
  });
}

export async function readList(parts: Parts, staff: Staff, query: ListQuery): Promise<Page<InboxItem>> {
  const page = await findPage(parts.database, staff, query);
  const items = await toInboxItems(parts, staff, page.items);
  if (!query.q) return { items, next: page.next };
  const ids = items.map(({ id }) => id);
  const matches = await findMatches(parts.database, ids, query.q);
  return { items: items.map((item) => ({ ...item, match: matches.get(item.id) ?? null })), next: page.next };
}

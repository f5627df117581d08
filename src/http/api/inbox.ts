import { z } from 'zod';
import { roleSchema } from '../../accounts/user.ts';
import { browseArticles, readArticle, readableSchema } from '../../inbox/assistance/articles.ts';
import { inboxItemSchema, LISTS, readList } from '../../inbox/lists/lists.ts';
import { countLists, inboxCountsSchema, markRead } from '../../inbox/lists/unread.ts';
import { panelSchema, readPanel } from '../../inbox/thread/panel.ts';
import { translateMessage } from '../../inbox/thread/translate.ts';
import { findRinging, ownTopicsSchema, readOwnTopics, setOwnTopics } from '../../inbox/topics.ts';
import { customerRoutes } from './customers.ts';
import { byId, limit, pageSchema, rowId } from './paging.ts';
import { routeUsing } from './route.ts';

const route = routeUsing<'accounts' | 'database' | 'knowledge' | 'models' | 'settings'>();

const someIds = z.object({ ids: z.array(z.guid()).max(500) });

export const inboxRoutes = [
  route({
    method: 'get',
    path: '/inbox',
    summary: 'Read one of your lists. Waiting is by priority, then longest wait; the others are latest first',
    access: 'staff',
    query: z.object({
      list: z.enum(LISTS).default('all').describe('`snoozed` is your own, and `team` is what colleagues have.'),
      q: z
        .string()
        .trim()
        .max(200)
        .optional()
        .describe('Words of a message, a name or a number. Results are newest first.'),
      topic: z.string().max(60).optional(),
      customerId: z.guid().optional(),
      cursor: z.string().optional(),
      limit,
    }),
    returns: pageSchema(inboxItemSchema),
    handle: ({ desk, staff, query }) => readList(desk, staff, query),
  }),
  route({
    method: 'get',
    path: '/inbox/counts',
    summary: 'Count the conversations in each of your lists',
    access: 'staff',
    returns: inboxCountsSchema,
    handle: ({ desk, staff }) => countLists(desk.database, staff),
  }),
  route({
    method: 'post',
    path: '/inbox/ringing',
    summary: 'Find which of these conversations are waiting and, going by their topics, ring you',
    access: 'staff',
    body: someIds,
    returns: someIds,
    handle: async ({ desk, staff, body }) => ({ ids: await findRinging(desk.database, staff, body.ids) }),
  }),
  route({
    method: 'get',
    path: '/session/topics',
    summary: 'Read the topics that you look after, and those that there are',
    access: 'staff',
    returns: ownTopicsSchema,
    handle: ({ desk, staff }) => readOwnTopics(desk, staff),
  }),
  route({
    method: 'put',
    path: '/session/topics',
    summary: 'Choose the topics that you look after. Their handoffs ring you first',
    access: 'staff',
    body: z.object({ topics: z.array(z.string().trim().min(1).max(200)).max(200) }),
    handle: ({ desk, staff, body }) => setOwnTopics(desk.database, staff, body.topics),
  }),
  route({
    method: 'get',
    path: '/staff',
    summary: 'List the people to whom a conversation can be transferred',
    access: 'staff',
    returns: pageSchema(z.object({ id: z.string(), name: z.string(), role: roleSchema })),
    handle: async ({ desk }) => ({ items: await desk.accounts.listStaff(), next: null }),
  }),
  route({
    method: 'post',
    path: '/conversations/:id/read',
    summary: 'Mark a conversation as read by you',
    access: 'staff',
    params: byId,
    body: z.object({ through: rowId.optional().describe('The last message that you have seen. By default, all.') }),
    handle: ({ desk, params, staff, body }) => markRead(desk.database, params.id, staff, body.through),
  }),
  route({
    method: 'get',
    path: '/conversations/:id/panel',
    summary: 'Read a conversation’s triage, the customer’s other conversations, related articles and similar cases',
    access: 'staff',
    params: byId,
    returns: panelSchema,
    handle: ({ desk, params, staff, locale }) => readPanel(desk, params.id, staff, locale),
  }),
  route({
    method: 'get',
    path: '/topics',
    summary: 'List the topics by which a list can be filtered',
    access: 'staff',
    returns: pageSchema(z.string()),
    handle: async ({ desk }) => ({ items: desk.settings.current().topics, next: null }),
  }),
  route({
    method: 'post',
    path: '/messages/:id/translation',
    summary: 'Translate a message. It sends and stores nothing',
    access: 'staff',
    params: z.object({ id: rowId }),
    body: z.object({ language: z.string().max(40).optional().describe('Such as `pt-BR`. By default, the desk’s.') }),
    returns: z.object({ text: z.string() }),
    handle: async ({ desk, params, body }) => ({
      text: await translateMessage(desk, params.id, body.language ?? desk.settings.current().language),
    }),
  }),
  route({
    method: 'get',
    path: '/articles',
    summary: 'Read the articles that the bot answers from, by title or as the bot would find them',
    access: 'staff',
    query: z.object({ q: z.string().trim().max(500).optional(), cursor: rowId.default(0), limit }),
    returns: pageSchema(readableSchema),
    handle: ({ desk, query }) => browseArticles(desk.knowledge, query),
  }),
  route({
    method: 'get',
    path: '/articles/:id',
    summary: 'Read one of the articles that the bot answers from',
    access: 'staff',
    params: z.object({ id: z.string() }),
    returns: readableSchema,
    handle: async ({ desk, params }) => readArticle(desk.knowledge, params.id),
  }),
  ...customerRoutes,
];

import { z } from 'zod';
import { conversationSchema, getConversation, listConversations } from '../../conversation/list.ts';
import { STATES } from '../../conversation/types.ts';
import { aliasKeyOf } from '../../whatsapp/address.ts';
import { byId, limit, pageSchema, rowId } from './paging.ts';
import { type Route, route } from './route.ts';

const onConversation = { access: 'staff', params: byId, returns: conversationSchema } as const;

export const conversationRoutes: Route[] = [
  route({
    method: 'get',
    path: '/conversations',
    summary: 'List conversations, newest first',
    access: 'staff',
    query: z.object({
      state: z.enum(STATES).optional(),
      address: z.string().max(300).optional().describe('Any of the customer’s numbers or ids.'),
      q: z.string().trim().max(200).optional().describe('Text in a message, a name or a number.'),
      failed: z.stringbool().optional().describe('Only those with a message that was not delivered.'),
      cursor: z.string().optional(),
      limit,
    }),
    returns: pageSchema(conversationSchema),
    handle: ({ desk, query: { address, q, ...filter } }) =>
      listConversations(desk.database, { ...filter, aliasKey: address && aliasKeyOf(address), text: q }),
  }),
  route({
    ...onConversation,
    method: 'get',
    path: '/conversations/:id',
    summary: 'Read a conversation',
    handle: ({ desk, params }) => getConversation(desk.database, params.id),
  }),
  route({
    ...onConversation,
    method: 'post',
    path: '/conversations/:id/claim',
    summary: 'Take a conversation. 409 if someone else has it',
    async handle({ desk, params, staff }) {
      await desk.queue.claim(params.id, staff);
      return getConversation(desk.database, params.id);
    },
  }),
  route({
    ...onConversation,
    method: 'post',
    path: '/conversations/:id/release',
    summary: 'Give a conversation back to the bot',
    async handle({ desk, params, staff }) {
      await desk.queue.release(params.id, staff);
      return getConversation(desk.database, params.id);
    },
  }),
  route({
    ...onConversation,
    method: 'post',
    path: '/conversations/:id/resolve',
    summary: 'Resolve a conversation. The customer’s next message opens a new one',
    body: z.object({
      seenThrough: rowId
        .optional()
        .describe('The last message that you have seen. 409 if the customer wrote after it.'),
    }),
    async handle({ desk, params, staff, body }) {
      await desk.queue.resolve(params.id, staff, body.seenThrough);
      return getConversation(desk.database, params.id);
    },
  }),
];

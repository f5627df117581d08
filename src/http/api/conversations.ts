import { z } from 'zod';
import { decideAction } from '../../conversation/approval.ts';
import { conversationSchema, getConversation, listConversations, senderOf } from '../../conversation/log/list.ts';
import { PRIORITIES, STATES } from '../../conversation/types.ts';
import { setBlocked } from '../../handoff/block.ts';
import { setPriority } from '../../handoff/priority.ts';
import { snooze, unsnooze } from '../../handoff/snooze.ts';
import { searchConversations } from '../../inbox/search/search.ts';
import { UserError } from '../../platform/errors.ts';
import { forPrograms, text } from '../../platform/texts/text.ts';
import { aliasKeyOf, keysOf } from '../../whatsapp/address.ts';
import { findLateReplyTemplate } from '../../whatsapp/templates.ts';
import { byId, flag, limit, pageSchema, rowId } from './paging.ts';
import { routeUsing } from './route.ts';

const route = routeUsing<'accounts' | 'changes' | 'database' | 'listTemplates' | 'queue' | 'settings'>();

const onConversation = { access: 'staff', params: byId, returns: conversationSchema } as const;

const seenAssignee = z
  .string()
  .nullish()
  .describe('The `assigneeId` that you have seen. 409 if another colleague has taken the conversation since.');

export const conversationRoutes = [
  route({
    method: 'get',
    path: '/conversations',
    summary: 'List conversations, newest first',
    access: 'staff',
    query: z.object({
      state: z.enum(STATES).optional(),
      address: z.string().max(300).optional().describe('Any of the customer’s numbers or ids.'),
      q: z.string().trim().max(200).optional().describe('Text in a message, a name or a number.'),
      failed: flag.optional().describe('Only those with a message that was not delivered.'),
      cursor: z.string().optional(),
      limit,
    }),
    returns: pageSchema(conversationSchema),
    handle: ({ desk, query: { address, q, ...rest } }) => {
      const filter = { ...rest, aliasKey: address && aliasKeyOf(address) };
      return q ? searchConversations(desk.database, q, filter) : listConversations(desk.database, filter);
    },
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
    summary: 'Take a conversation. 409 if someone else has it, unless you take over',
    body: z.object({ takeOver: z.boolean().default(false) }),
    async handle({ desk, params, staff, body }) {
      await (body.takeOver ? desk.queue.takeOver : desk.queue.claim)(params.id, staff);
      return getConversation(desk.database, params.id);
    },
  }),
  route({
    ...onConversation,
    method: 'post',
    path: '/conversations/:id/transfer',
    summary: 'Give a conversation to a colleague, or back to the queue',
    body: z.object({ to: z.string().nullable().describe('An id from /staff, or null for the queue.'), seenAssignee }),
    async handle({ desk, params, staff, body }) {
      const to = (await desk.accounts.listStaff()).find(({ id }) => id === body.to);
      if (body.to !== null && !to)
        throw new UserError(
          forPrograms(
            'to: nobody who can sign in has this id. See /api/v1/staff.',
            text('That person can no longer sign in. Choose someone else.'),
          ),
        );
      await desk.queue.transfer(params.id, staff, to, body);
      return getConversation(desk.database, params.id);
    },
  }),
  route({
    ...onConversation,
    method: 'post',
    path: '/conversations/:id/release',
    summary: 'Give a conversation back to the bot',
    body: z.object({ seenAssignee }),
    async handle({ desk, params, staff, body }) {
      await desk.queue.release(params.id, staff, body);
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
      seenAssignee,
    }),
    async handle({ desk, params, staff, body }) {
      await desk.queue.resolve(params.id, staff, body);
      return getConversation(desk.database, params.id);
    },
  }),
  route({
    ...onConversation,
    method: 'post',
    path: '/conversations/:id/reopen',
    summary: 'Take a resolved conversation up again. 409 if the customer has a newer open one',
    async handle({ desk, params, staff }) {
      await desk.queue.reopen(params.id, staff);
      return getConversation(desk.database, params.id);
    },
  }),
  route({
    ...onConversation,
    method: 'patch',
    path: '/conversations/:id',
    summary: 'Change a conversation’s priority',
    body: z.strictObject({ priority: z.enum(PRIORITIES) }),
    async handle({ desk, params, staff, body }) {
      await setPriority(desk.queue, params.id, staff, body.priority);
      return getConversation(desk.database, params.id);
    },
  }),
  route({
    ...onConversation,
    method: 'post',
    path: '/conversations/:id/snooze',
    summary: 'Claim a conversation and put it aside, until the customer writes',
    body: z.object({
      until: z.iso.datetime({ offset: true }).nullable().default(null).describe('When it ends at the latest.'),
    }),
    async handle({ desk, params, staff, body }) {
      const until = body.until ? new Date(body.until) : null;
      await snooze(desk.queue, params.id, staff, { until, timeZone: desk.settings.current().timeZone });
      return getConversation(desk.database, params.id);
    },
  }),
  route({
    ...onConversation,
    method: 'delete',
    path: '/conversations/:id/snooze',
    summary: 'End a snooze',
    async handle({ desk, params, staff }) {
      await unsnooze(desk.queue, params.id, staff);
      return getConversation(desk.database, params.id);
    },
  }),
  route({
    ...onConversation,
    method: 'post',
    path: '/conversations/:id/approval',
    summary: 'Decide the action that waits. Declining gives you the conversation. 409 if none waits',
    body: z.object({ approve: z.boolean() }),
    async handle({ desk, params, staff, body: { approve } }) {
      const sender = await senderOf(desk.database, params.id);
      // The action must not wait for the provider's list of templates.
      const lateReply = await findLateReplyTemplate(desk.listTemplates, desk.settings.current(), sender).catch(
        () => undefined,
      );
      await decideAction(desk.queue, params.id, staff, { approve, lateReply });
      return getConversation(desk.database, params.id);
    },
  }),
  ...(['block', 'unblock'] as const).map((verb) =>
    route({
      method: 'post',
      path: `/customers/${verb}`,
      summary: verb === 'block' ? 'Block a sender: their messages are logged, and nothing more' : 'Lift a block',
      access: 'staff',
      body: z.object({ address: z.string().trim().min(1).max(300) }),
      returns: z.object({ customerId: z.string(), blocked: z.boolean() }),
      audit: { action: `customer.${verb}`, detail: (_, { customerId }) => ({ customerIds: [customerId] }) },
      async handle({ desk, body, staff }) {
        const blocked = verb === 'block';
        return { customerId: await setBlocked(desk, keysOf(body.address), blocked, staff), blocked };
      },
    }),
  ),
];

import { z } from 'zod';
import { withdrawReply } from '../../conversation/delivery/held.ts';
import { retryMessage } from '../../conversation/delivery/retry.ts';
import type { StaffReply } from '../../conversation/delivery/staff-reply.ts';
import { getConversation, senderOf } from '../../conversation/log/list.ts';
import { getMessage, messageSchema, readTranscript } from '../../conversation/log/transcript.ts';
import type { Staff } from '../../handoff/queue.ts';
import { addNote } from '../../inbox/thread/notes.ts';
import { UserError } from '../../platform/errors.ts';
import { forPrograms, text } from '../../platform/texts/text.ts';
import { translate } from '../../platform/texts/translate.ts';
import { findLateReplyTemplate, templateSchema } from '../../whatsapp/templates.ts';
import type { Desk } from '../desk.ts';
import { byId, limit, pageSchema, rowId } from './paging.ts';
import { routeUsing } from './route.ts';
import { fillAsRequested, templateRequestSchema } from './template-request.ts';

const route = routeUsing<
  'changes' | 'database' | 'inbox' | 'knowledge' | 'listTemplates' | 'queue' | 'sendStaffReply' | 'settings'
>();

export const requestKey = z
  .string()
  .min(1)
  .max(100)
  .optional()
  .describe('A request repeated with the same key takes effect once.');

export const HOLD =
  'Outside the 24-hour window, hold the reply until the customer writes, and send `lateReplyTemplate`.';

/** Sends the reply or, if only the closed window keeps it back and that is wanted, holds it. */
export async function sendOrHold(
  {
    database,
    sendStaffReply,
    listTemplates,
    settings,
  }: Pick<Desk, 'database' | 'sendStaffReply' | 'listTemplates' | 'settings'>,
  conversationId: string,
  staff: Staff,
  { hold, ...reply }: StaffReply & { hold: boolean },
): Promise<bigint> {
  try {
    return await sendStaffReply(conversationId, staff, reply);
  } catch (error) {
    if (!hold || !(error instanceof UserError) || error.code !== 'window_closed') throw error;
    const holdBehind = await findLateReplyTemplate(
      listTemplates,
      settings.current(),
      await senderOf(database, conversationId),
    );
    return sendStaffReply(conversationId, staff, { ...reply, holdBehind });
  }
}

const replySchema = z.object({
  text: z.string().max(10_000).optional().describe('In WhatsApp’s formatting. A long text goes as several messages.'),
  template: templateRequestSchema
    .optional()
    .describe('An approved template, in place of the text. It may be sent outside the 24-hour window.'),
  hold: z.boolean().default(false).describe(HOLD),
  requestKey,
});

async function readReply(
  desk: Pick<Desk, 'database' | 'inbox' | 'listTemplates'>,
  conversationId: string,
  { text: typed, template, requestKey }: z.infer<typeof replySchema>,
): Promise<StaffReply> {
  if (typed !== undefined && !template) return { text: typed, requestKey };
  if (typed !== undefined || !template) throw new UserError(text('Give either `text` or `template`.'));
  const approved = (await desk.listTemplates(await senderOf(desk.database, conversationId))).find(
    ({ id }) => id === template.id,
  );
  if (!approved)
    throw new UserError(
      forPrograms(
        'template.id: this conversation’s number has no approved template with this id. See /api/v1/templates.',
        text('This template is not approved for this number. Choose another.'),
      ),
    );
  return { ...(await fillAsRequested(desk, approved, template)), requestKey };
}

const unsendableSchema = templateSchema
  .pick({ id: true, name: true, language: true, sender: true })
  .extend({ reason: z.string() });

export const messageRoutes = [
  route({
    method: 'get',
    path: '/conversations/:id/messages',
    summary: 'Read a conversation’s messages, oldest first',
    access: 'staff',
    params: byId,
    query: z.object({
      from: z
        .enum(['oldest', 'newest'])
        .default('oldest')
        .describe(
          'With `newest`, the first page is the end of the conversation and `next` goes back. Each page is oldest first.',
        ),
      cursor: rowId.optional(),
      limit,
    }),
    returns: pageSchema(messageSchema),
    async handle({ desk, params, query, locale }) {
      await getConversation(desk.database, params.id);
      return readTranscript(desk, params.id, query, locale);
    },
  }),
  route({
    method: 'post',
    path: '/conversations/:id/messages',
    summary: 'Reply as staff, which also claims the conversation',
    access: 'staff',
    params: byId,
    body: replySchema,
    status: 201,
    returns: messageSchema,
    async handle({ desk, params, staff, body }) {
      const reply = await readReply(desk, params.id, body);
      return getMessage(desk, await sendOrHold(desk, params.id, staff, { ...reply, hold: body.hold }));
    },
  }),
  route({
    method: 'post',
    path: '/conversations/:id/notes',
    summary: 'Add a private note, which neither the customer nor the bot sees',
    access: 'staff',
    params: byId,
    body: z.object({ text: z.string().trim().min(1, 'the note is empty').max(10_000), requestKey }),
    status: 201,
    returns: messageSchema,
    handle: async ({ desk, params, staff, body }) => getMessage(desk, await addNote(desk, params.id, staff, body)),
  }),
  route({
    method: 'post',
    path: '/messages/:id/retry',
    summary: 'Send a failed message again, as a new staff reply. Repeating the request sends nothing more',
    access: 'staff',
    params: z.object({ id: rowId }),
    status: 201,
    returns: messageSchema,
    handle: async ({ desk, params, staff }) => getMessage(desk, await retryMessage(desk, params.id, staff)),
  }),
  route({
    method: 'delete',
    path: '/messages/:id',
    summary: 'Withdraw a reply that is held. A colleague’s stays as their private note. 409 once it has left',
    access: 'staff',
    params: z.object({ id: rowId }),
    handle: ({ desk, params, staff }) => withdrawReply(desk, params.id, staff),
  }),
  route({
    method: 'get',
    path: '/templates',
    summary: 'List the templates that can be sent, and those that cannot with the reason',
    access: 'staff',
    query: z.object({ conversation: z.uuid().optional().describe('Only those that its number can send.') }),
    returns: pageSchema(templateSchema).extend({
      unsendable: z.array(unsendableSchema),
      lateReplyTemplate: z.string().nullable(),
    }),
    async handle({ desk, query: { conversation }, locale }) {
      const templates = await desk.listTemplates(conversation && (await senderOf(desk.database, conversation)));
      return {
        items: templates.filter(({ problem }) => !problem).map((each) => templateSchema.parse(each)),
        unsendable: templates.flatMap(({ problem, ...template }) =>
          problem ? [unsendableSchema.parse({ ...template, reason: translate(problem, locale) })] : [],
        ),
        next: null,
        lateReplyTemplate: desk.settings.current().lateReplyTemplate,
      };
    },
  }),
];

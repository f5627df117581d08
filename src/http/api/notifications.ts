import { z } from 'zod';
import { sendNotification } from '../../conversation/delivery/notification.ts';
import { getMessage, messageSchema } from '../../conversation/log/transcript.ts';
import { UserError } from '../../platform/errors.ts';
import { forPrograms, text } from '../../platform/texts/text.ts';
import { readRecipient } from '../../whatsapp/recipient.ts';
import { requestKey } from './messages.ts';
import { routeUsing } from './route.ts';
import { fillAsRequested, templateRequestSchema } from './template-request.ts';

const route = routeUsing<'changes' | 'database' | 'inbox' | 'knowledge' | 'listTemplates' | 'queue'>();

export const notificationRoutes = [
  route({
    method: 'post',
    path: '/messages',
    summary: 'Write first: send an approved template to any number, without claiming a conversation',
    access: 'staff',
    body: z.object({
      to: z
        .string()
        .max(200)
        .describe('A phone number with its country code, in any spelling, or a customer’s address.'),
      template: templateRequestSchema,
      requestKey,
    }),
    status: 201,
    returns: messageSchema.extend({ conversationId: z.string() }),
    async handle({ desk, staff, body }) {
      const templates = await desk.listTemplates();
      const template = templates.find(({ id }) => id === body.template.id);
      if (!template)
        throw new UserError(
          forPrograms(
            'template.id: no approved template has this id. See /api/v1/templates.',
            text('This template is not approved for this number. Choose another.'),
          ),
        );
      const ownNumbers = templates.map(({ sender }) => sender);
      const { id, conversationId } = await sendNotification(desk, staff, {
        ...(await fillAsRequested(desk, template, body.template)),
        to: await readRecipient(body.to, template.sender, ownNumbers),
        sender: template.sender,
        requestKey: body.requestKey,
      });
      return { ...(await getMessage(desk, id)), conversationId };
    },
  }),
];

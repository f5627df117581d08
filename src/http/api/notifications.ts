import { z } from 'zod';
import { sendNotification } from '../../conversation/delivery/notification.ts';
import { getMessage, messageSchema } from '../../conversation/log/transcript.ts';
import { maskCardNumbersIn } from '../../language/card-numbers.ts';
import { UserError } from '../../platform/errors.ts';
import { fault, text } from '../../platform/texts/text.ts';
import { readRecipient } from '../../whatsapp/recipient.ts';
import { fillTemplate } from '../../whatsapp/templates.ts';
import { requestKey } from './messages.ts';
import { routeUsing } from './route.ts';

const route = routeUsing<'changes' | 'database' | 'knowledge' | 'listTemplates' | 'queue'>();

/** A shop's order number or total is as likely to be a JSON number. */
const variable = z.union(
  [z.string().max(1024), z.number()],
  fault(text('must be a number, or text of up to 1,024 characters')),
);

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
      template: z.object({ id: z.string(), variables: z.record(z.string(), variable).default({}) }),
      requestKey,
    }),
    status: 201,
    returns: messageSchema.extend({ conversationId: z.string() }),
    async handle({ desk, staff, body }) {
      const approved = (await desk.listTemplates()).find(({ id }) => id === body.template.id);
      if (!approved) throw new UserError(text('template.id: no approved template has this id. See /api/v1/templates.'));
      const given = Object.entries(body.template.variables).map(([name, value]) => [name, String(value)]);
      // Filled again once they are masked, so that the log says just what the customer reads.
      const masked = maskCardNumbersIn(fillTemplate(approved, Object.fromEntries(given)).variables);
      const { text: filled, variables } = fillTemplate(approved, masked);
      const { id, conversationId } = await sendNotification(desk, staff, {
        to: await readRecipient(body.to),
        sender: approved.sender,
        template: { id: approved.id, variables },
        text: filled,
        requestKey: body.requestKey,
      });
      return { ...(await getMessage(desk, id)), conversationId };
    },
  }),
];

import { z } from 'zod';
import { questionSchema } from '../../whatsapp/meta/connect.ts';
import { routeUsing } from './route.ts';

const route = routeUsing<'connections'>();

const connectionsSchema = z.object({
  publicUrl: z.string().nullable(),
  meta: z
    .object({
      wabaId: z.string(),
      phoneNumberId: z.string(),
      hasReceived: z.boolean().describe('The newest message came from Meta, after `startedAt`.'),
    })
    .nullable(),
  twilio: z.object({ number: z.string() }).nullable(),
  model: z.string().nullable(),
  canChange: z.boolean().describe('False if the desk cannot write its `.env`.'),
  fixed: z.array(z.string()).describe('Variables that the environment sets, which `.env` cannot change.'),
  startedAt: z.string().describe('When the desk last read its variables.'),
});

const given = z.string().max(2000).optional();

const metaRequestSchema = z.object({
  accessToken: given.describe('Left out, it stays as it is. So do the secret and the address.'),
  appSecret: given,
  publicUrl: given,
  wabaId: given,
  phoneNumberId: given,
  pin: z
    .string()
    .regex(/^\d{6}$/)
    .optional()
    .describe('Registers the number, if it needs that.'),
  replace: z.boolean().optional().describe('Takes the callback from another system.'),
});

const outcomeSchema = z.object({
  number: z.string().optional().describe('It is connected, and the desk is starting again.'),
  question: questionSchema.optional().describe('Nothing has changed. Call again, adding the field that it `needs`.'),
});

export type MetaRequest = z.infer<typeof metaRequestSchema>;

export interface Connections {
  describe(): Promise<z.infer<typeof connectionsSchema>>;
  connectMeta(request: MetaRequest): Promise<z.infer<typeof outcomeSchema>>;
}

export const connectionRoutes = [
  route({
    method: 'get',
    path: '/connections',
    summary: 'See what is connected, with no secret',
    access: 'admin',
    returns: connectionsSchema,
    handle: ({ desk }) => desk.connections.describe(),
  }),
  route({
    method: 'post',
    path: '/connections/meta',
    summary: 'Find the account and the number at Meta, point Meta at this desk, save the keys and go live',
    access: 'admin',
    body: metaRequestSchema,
    returns: outcomeSchema,
    audit: { action: 'settings.connect', detail: (_input, { number }) => (number ? { provider: 'Meta' } : null) },
    handle: ({ desk, body }) => desk.connections.connectMeta(body),
  }),
];

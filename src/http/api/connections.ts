import { z } from 'zod';
import { translateAll } from '../../platform/texts/translate.ts';
import { metaRequestSchema, moveSchema, outcomeSchema } from '../../whatsapp/connecting.ts';
import { lateTemplateSchema } from '../../whatsapp/late-template.ts';
import { connectionsSchema, keysOutcomeSchema, keysRequestSchema, SERVICE_NAMES } from '../connections.ts';
import { routeUsing } from './route.ts';

const route = routeUsing<'connections' | 'lateTemplate'>();

const onLateTemplate = { path: '/connections/late-template', access: 'admin', returns: lateTemplateSchema } as const;

export const connectionRoutes = [
  route({
    method: 'get',
    path: '/connections',
    summary: 'See what is connected, with no secret',
    access: 'admin',
    returns: connectionsSchema,
    handle: ({ desk, locale }) => desk.connections.describe(locale),
  }),
  route({
    method: 'post',
    path: '/connections/meta',
    summary: 'Find the account and the number at Meta, point Meta at this desk, save the keys and go live',
    access: 'admin',
    body: metaRequestSchema,
    returns: outcomeSchema,
    audit: {
      action: 'settings.connect',
      detail: (_input, { number, changed }) => (number ? { service: 'meta', variables: changed } : null),
    },
    handle: ({ desk, body }) => desk.connections.connectMeta(body),
  }),
  route({
    method: 'get',
    path: '/connections/meta/move',
    summary: 'Ask Meta whether it still calls a former address of the desk',
    access: 'admin',
    query: z.object({
      openedAt: z.string().max(2000).optional().describe('An address at which the desk answers now.'),
    }),
    returns: z.object({ move: moveSchema.nullable() }),
    handle: async ({ desk, query }) => ({ move: await desk.connections.findMove(query.openedAt) }),
  }),
  route({
    method: 'put',
    path: '/connections/:service',
    summary: 'Test the keys of Twilio, the model or a shop, save them, and put them into effect',
    access: 'admin',
    params: z.object({ service: z.enum(SERVICE_NAMES) }),
    body: keysRequestSchema,
    returns: keysOutcomeSchema,
    audit: {
      action: 'settings.connect',
      detail: ({ params, body }, { changed, movedTools }) => {
        if (changed.length === 0 && !movedTools) return null;
        const tools = movedTools && { settings: ['tools'] };
        return { service: params.service, variables: changed, passed: !body.anyway, ...tools };
      },
    },
    handle: async ({ desk, params, body, locale }) =>
      translateAll(await desk.connections.connectService(params.service, body), locale),
  }),
  route({
    ...onLateTemplate,
    method: 'get',
    summary: 'Follow the review of the template for late replies',
    handle: async ({ desk, locale }) => translateAll(await desk.lateTemplate.follow(), locale),
  }),
  route({
    ...onLateTemplate,
    method: 'post',
    summary: 'Submit a template for late replies in the desk’s language. It is chosen once it is approved',
    audit: { action: 'settings.submit-template' },
    handle: async ({ desk, locale }) => translateAll(await desk.lateTemplate.submit(), locale),
  }),
];

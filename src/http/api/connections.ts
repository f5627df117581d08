import { connectionsSchema, metaRequestSchema, outcomeSchema } from '../../whatsapp/connecting.ts';
import { routeUsing } from './route.ts';

const route = routeUsing<'connections'>();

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

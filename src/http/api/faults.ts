import { z } from 'zod';
import { listWaiting, waitingSchema } from '../../conversation/delivery/cut-off.ts';
import { translateAll } from '../../platform/texts/translate.ts';
import { routeUsing } from './route.ts';

const route = routeUsing<'faults' | 'database'>();

const faultSchema = z.object({
  key: z.string().describe('What is wrong. It is the `reason` of its alert.'),
  id: z.string().describe('New each time that it comes back.'),
  verdict: z.enum(['warning', 'failed']),
  cause: z.string(),
  cure: z.string(),
  raisedAt: z.date(),
});

const faultListSchema = z.object({
  items: z.array(faultSchema),
  waiting: waitingSchema.describe('Conversations whose reply is kept until a provider can send again.'),
});

export const faultRoutes = [
  route({
    method: 'get',
    path: '/faults',
    summary: 'List what is wrong with the whole desk, and who is waiting because of it',
    access: 'staff',
    returns: faultListSchema,
    handle: async ({ desk, locale }) => ({
      items: translateAll(await desk.faults.list(), locale),
      waiting: await listWaiting(desk.database),
    }),
  }),
  route({
    method: 'delete',
    path: '/faults/:key',
    summary: 'Mark a fault as mended. If it is not, it is raised again when the desk next meets it',
    access: 'admin',
    params: z.object({ key: z.string().max(200) }),
    handle: ({ desk, params }) => desk.faults.clear(params.key),
  }),
];

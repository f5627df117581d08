import { z } from 'zod';
import {
  changeCustomer,
  customerChangeSchema,
  customerSchema,
  getCustomer,
  listCustomers,
  listTags,
} from '../../inbox/customers.ts';
import { byId, flag, limit, pageSchema } from './paging.ts';
import { routeUsing } from './route.ts';

const route = routeUsing<'changes' | 'database'>();

const onCustomer = { path: '/customers/:id', access: 'staff', params: byId, returns: customerSchema } as const;

export const customerRoutes = [
  route({
    method: 'get',
    path: '/customers',
    summary: 'List customers, those who wrote last first',
    access: 'staff',
    query: z.object({
      q: z.string().trim().max(200).optional().describe('Words of a name, a tag or the notes, or a number.'),
      tag: z.string().max(40).optional(),
      blocked: flag.optional(),
      cursor: z.string().optional(),
      limit,
    }),
    returns: pageSchema(customerSchema),
    handle: ({ desk, query }) => listCustomers(desk.database, query),
  }),
  route({
    ...onCustomer,
    method: 'get',
    summary: 'Read a customer’s record',
    handle: ({ desk, params }) => getCustomer(desk.database, params.id),
  }),
  route({
    ...onCustomer,
    method: 'patch',
    summary: 'Change a customer’s name, notes or tags',
    body: customerChangeSchema,
    handle: ({ desk, params, body }) => changeCustomer(desk, params.id, body),
  }),
  route({
    method: 'get',
    path: '/tags',
    summary: 'List the tags that customers have, commonest first',
    access: 'staff',
    returns: pageSchema(z.string()),
    handle: async ({ desk }) => ({ items: await listTags(desk.database), next: null }),
  }),
];

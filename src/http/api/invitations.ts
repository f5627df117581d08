import { z } from 'zod';
import { invitationSchema } from '../../accounts/invitations.ts';
import { roleSchema } from '../../accounts/user.ts';
import { routeUsing } from './route.ts';

const route = routeUsing<'accounts' | 'config'>();

export const invitationRoutes = [
  route({
    method: 'get',
    path: '/invitations',
    summary: 'List the invitations that can still be used',
    access: 'admin',
    returns: z.object({ items: z.array(invitationSchema) }),
    handle: async ({ desk }) => ({ items: await desk.accounts.invitations.list() }),
  }),
  route({
    method: 'post',
    path: '/invitations',
    summary: 'Make a link with which one colleague creates their account, within a week',
    access: 'admin',
    body: z.object({ role: roleSchema.default('agent') }),
    returns: invitationSchema.extend({ link: z.string().describe('It is never shown again.') }),
    status: 201,
    audit: { action: 'user.invite', detail: (_, { id, role }) => ({ invitationId: id, role }) },
    handle({ desk, staff, body, request }) {
      const origin = desk.config.publicUrl ?? request.get('origin') ?? `${request.protocol}://${request.get('host')}`;
      return desk.accounts.invitations.create(body.role, staff, origin);
    },
  }),
  route({
    method: 'delete',
    path: '/invitations/:id',
    summary: 'Withdraw an invitation',
    access: 'admin',
    params: z.object({ id: z.uuid() }),
    audit: { action: 'user.withdraw-invitation', detail: ({ params }) => ({ invitationId: params.id }) },
    handle: ({ desk, params }) => desk.accounts.invitations.revoke(params.id),
  }),
];

import type { Request } from 'express';
import { z } from 'zod';
import type { Sessions } from '../../accounts/sessions.ts';
import { subscriptionSchema } from '../../inbox/push/subscriptions.ts';
import { UserError } from '../../platform/errors.ts';
import { text } from '../../platform/texts/text.ts';
import { routeUsing } from './route.ts';

const route = routeUsing<'accounts' | 'inbox'>();

async function requireSession(sessions: Sessions, request: Request): Promise<{ id: string; email: string }> {
  const session = await sessions.find(request.get('cookie') ?? '');
  if (!session) throw new UserError(text('ADMIN_TOKEN has no browser to notify. Sign in as a user.'));
  return { id: session.id, email: session.user.email };
}

export const pushRoutes = [
  route({
    method: 'get',
    path: '/push/key',
    summary: 'Get the key for which a browser subscribes to Web Push',
    access: 'staff',
    returns: z.object({ publicKey: z.string() }),
    handle: async ({ desk }) => ({ publicKey: await desk.inbox.subscriptions.publicKey() }),
  }),
  route({
    method: 'put',
    path: '/push/subscription',
    summary: 'Have this browser notified for as long as its session lasts. A new subscription gets a push at once',
    access: 'staff',
    body: subscriptionSchema,
    handle: async ({ desk, request, body, locale }) =>
      desk.inbox.subscriptions.add(await requireSession(desk.accounts.sessions, request), body, locale),
  }),
  route({
    method: 'delete',
    path: '/push/subscription',
    summary: 'Stop notifying this browser',
    access: 'staff',
    handle: async ({ desk, request }) =>
      desk.inbox.subscriptions.remove((await requireSession(desk.accounts.sessions, request)).id),
  }),
];

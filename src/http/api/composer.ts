import { z } from 'zod';
import { getConversation } from '../../conversation/log/list.ts';
import { actionSchema } from '../../inbox/actions/composer.ts';
import { savedReplySchema } from '../../settings/schema.ts';
import { byId, pageSchema } from './paging.ts';
import { routeUsing } from './route.ts';

const route = routeUsing<'database' | 'inbox' | 'settings'>();

export const composerRoutes = [
  route({
    method: 'get',
    path: '/saved-replies',
    summary: 'List the saved replies',
    access: 'staff',
    returns: pageSchema(savedReplySchema),
    handle: async ({ desk }) => ({ items: desk.settings.current().savedReplies, next: null }),
  }),
  route({
    method: 'get',
    path: '/actions',
    summary: 'List the composer’s actions',
    access: 'staff',
    returns: pageSchema(actionSchema),
    handle: async ({ desk, locale }) => ({ items: desk.inbox.composer.listActions(locale), next: null }),
  }),
  route({
    method: 'post',
    path: '/conversations/:id/actions/:action',
    summary: 'Draft or reword a reply. It sends and stores nothing',
    access: 'staff',
    params: byId.extend({ action: z.string() }),
    body: z.object({ text: z.string().max(10_000).default(''), choice: z.string().optional() }),
    returns: z.object({ text: z.string() }),
    async handle({ desk, params, body, locale }) {
      await getConversation(desk.database, params.id);
      return { text: await desk.inbox.composer.runAction(params.action, params.id, body, locale) };
    },
  }),
];

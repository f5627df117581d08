import { z } from 'zod';
import { accountRoutes } from './accounts.ts';
import { conversationRoutes } from './conversations.ts';
import { knowledgeRoutes } from './knowledge.ts';
import { knowledgeImportRoutes } from './knowledge-import.ts';
import { messageRoutes } from './messages.ts';
import { describeApi } from './openapi.ts';
import { type Route, route } from './route.ts';
import { settingsRoutes } from './settings.ts';

let description: object | undefined;

export const ROUTES: Route[] = [
  ...accountRoutes,
  ...conversationRoutes,
  ...messageRoutes,
  ...knowledgeRoutes,
  ...knowledgeImportRoutes,
  ...settingsRoutes,
  route({
    method: 'get',
    path: '/openapi.json',
    summary: 'Describe this API',
    access: 'public',
    returns: z.custom<object>(),
    async handle() {
      description ??= describeApi(ROUTES);
      return description;
    },
  }),
];

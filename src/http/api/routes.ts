import { z } from 'zod';
import { accountRoutes } from './accounts.ts';
import { composerRoutes } from './composer.ts';
import { connectionRoutes } from './connections.ts';
import { conversationRoutes } from './conversations.ts';
import { faultRoutes } from './faults.ts';
import { fileRoutes } from './files.ts';
import { inboxRoutes } from './inbox.ts';
import { insightRoutes } from './insights.ts';
import { knowledgeRoutes } from './knowledge.ts';
import { knowledgeDoubtRoutes } from './knowledge-doubts.ts';
import { knowledgeImportRoutes } from './knowledge-import.ts';
import { liveRoutes } from './live.ts';
import { messageRoutes } from './messages.ts';
import { notificationRoutes } from './notifications.ts';
import { describeApi } from './openapi.ts';
import { privacyRoutes } from './privacy.ts';
import { reviewRoutes } from './review.ts';
import { routeUsing } from './route.ts';
import { settingsRoutes } from './settings.ts';
import { simulatorRoutes } from './simulator.ts';

const route = routeUsing();

let description: object | undefined;

export const ROUTES = [
  ...accountRoutes,
  ...conversationRoutes,
  ...messageRoutes,
  ...notificationRoutes,
  ...fileRoutes,
  ...inboxRoutes,
  ...liveRoutes,
  ...composerRoutes,
  ...simulatorRoutes,
  ...knowledgeRoutes,
  ...knowledgeImportRoutes,
  ...knowledgeDoubtRoutes,
  ...insightRoutes,
  ...reviewRoutes,
  ...privacyRoutes,
  ...settingsRoutes,
  ...connectionRoutes,
  ...faultRoutes,
  route({
    method: 'get',
    path: '/openapi.json',
    summary: 'Describe this API',
    access: 'public',
    returns: z.custom<object>(),
    async handle(): Promise<object> {
      description ??= describeApi(ROUTES);
      return description;
    },
  }),
];

type Call = NonNullable<(typeof ROUTES)[number]['call']>;

/** Each route's query, body and result, under a name such as `GET /conversations/:id`. The console is typed by it. */
export type Calls = { [Each in Call as Each['name']]: Each };

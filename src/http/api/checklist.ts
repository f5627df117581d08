import { z } from 'zod';
import { checklistSchema, readChecklist, setMark } from '../../accounts/checklist.ts';
import { routeUsing } from './route.ts';

const route = routeUsing<'database' | 'settings'>();

const onChecklist = { path: '/checklist', access: 'admin', returns: checklistSchema } as const;

export const checklistRoutes = [
  route({
    ...onChecklist,
    method: 'get',
    summary: 'See which of a new desk’s first steps are done',
    handle: ({ desk }) => readChecklist(desk),
  }),
  route({
    ...onChecklist,
    method: 'patch',
    summary: 'Put the first steps away, or bring them back, for every admin',
    body: z.object({ putAway: z.boolean() }),
    async handle({ desk, body }) {
      await setMark(desk.database, 'put-away', body.putAway);
      return readChecklist(desk);
    },
  }),
];

import { z } from 'zod';
import { getConversation } from '../../conversation/log/list.ts';
import { checkArticles } from '../../review/quality/article-check.ts';
import { filterSchema } from '../../review/quality/filter.ts';
import { examineArticles, healthSchema } from '../../review/quality/health.ts';
import { loggedSchema, readLog } from '../../review/quality/log.ts';
import { flagReply, markReply, markSchema, readMarks, unmarkReply, verdictSchema } from '../../review/quality/marks.ts';
import { modelReviewSchema, readModelReview } from '../../review/quality/model-review.ts';
import { evalRoutes } from './eval.ts';
import { byId, limit, pageSchema, rowId } from './paging.ts';
import { routeUsing } from './route.ts';

const route = routeUsing<'articles' | 'config' | 'database' | 'knowledge' | 'models' | 'settings'>();

const onMark = { path: '/messages/:id/mark', access: 'admin', params: z.object({ id: rowId }) } as const;

export const reviewRoutes = [
  route({
    method: 'get',
    path: '/review/conversations',
    summary: 'Filter and search every logged conversation, newest first',
    access: 'admin',
    query: filterSchema.extend({ cursor: z.string().optional(), limit }),
    returns: pageSchema(loggedSchema),
    handle: ({ desk, query }) => readLog(desk, query),
  }),
  route({
    method: 'get',
    path: '/review/conversations/:id',
    summary: 'Read the marks on a conversation’s replies, and the model’s review of it',
    access: 'admin',
    params: byId,
    returns: z.object({ marks: z.array(markSchema), modelReview: modelReviewSchema.nullable() }),
    async handle({ desk: { database }, params: { id } }) {
      await getConversation(database, id);
      return { marks: await readMarks(database, id), modelReview: await readModelReview(database, id) };
    },
  }),
  route({
    method: 'get',
    path: '/review/options',
    summary: 'List the articles that the log can be filtered by, and say whether a model can review it',
    access: 'admin',
    returns: z.object({
      articles: z.array(z.object({ id: z.string(), title: z.string() })),
      modelAvailable: z.boolean(),
    }),
    async handle({ desk }) {
      const articles = desk.knowledge.articles().map(({ id, title }) => ({ id, title }));
      articles.sort((a, b) => a.title.localeCompare(b.title));
      return { articles, modelAvailable: desk.models.available() };
    },
  }),
  route({
    ...onMark,
    method: 'put',
    summary: 'Mark a reply of the bot as good or bad',
    body: verdictSchema,
    returns: markSchema,
    handle: ({ desk, params, body, staff }) => markReply(desk.database, params.id, body, staff.name),
  }),
  route({
    ...onMark,
    method: 'delete',
    summary: 'Take the mark off a reply',
    handle: ({ desk, params }) => unmarkReply(desk.database, params.id),
  }),
  route({
    method: 'post',
    path: '/messages/:id/flag',
    summary: 'Flag a wrong reply of the bot, which marks it as bad for the admins’ review',
    access: 'staff',
    params: onMark.params,
    body: verdictSchema.pick({ note: true }),
    handle: ({ desk, params, body, staff }) => flagReply(desk.database, params.id, body.note, staff.name),
  }),
  route({
    method: 'get',
    path: '/conversations/:id/flags',
    summary: 'List the ids of a conversation’s replies that are marked as bad',
    access: 'staff',
    params: byId,
    returns: pageSchema(z.string()),
    async handle({ desk, params }) {
      const marks = await readMarks(desk.database, params.id);
      return { items: marks.filter(({ good }) => !good).map(({ messageId }) => messageId), next: null };
    },
  }),
  route({
    method: 'get',
    path: '/knowledge/health',
    summary: 'List what is wrong with the articles, each with a suggestion',
    access: 'admin',
    returns: healthSchema,
    handle: ({ desk, locale }) => examineArticles(desk, locale),
  }),
  route({
    method: 'post',
    path: '/knowledge/health/check',
    summary: 'Ask the model whether a few more articles answer the questions that lead to them',
    access: 'admin',
    returns: z.object({ checked: z.int(), left: z.int().describe('Call again for these.') }),
    handle: ({ desk }) => checkArticles(desk),
  }),
  ...evalRoutes,
];

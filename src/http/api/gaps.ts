import { z } from 'zod';
import { draftArticle, draftSchema } from '../../review/gaps/draft.ts';
import { findGaps, gapSchema, MOST_QUESTIONS } from '../../review/gaps/gaps.ts';
import { dismissGap, mendGap } from '../../review/gaps/mend.ts';
import { rowId } from './paging.ts';
import { routeUsing } from './route.ts';

const route = routeUsing<'config' | 'database' | 'knowledge' | 'models' | 'settings'>();

const ofGap = z.object({ messageIds: z.array(rowId).min(1).max(MOST_QUESTIONS).describe('The gap’s questions.') });
const questions = z.array(z.string().max(1000)).max(100);
const mended = z.object({ articleId: z.string() });
const byAdmin = { method: 'post', access: 'admin' } as const;

export const gapRoutes = [
  route({
    method: 'get',
    path: '/gaps',
    summary: 'List the questions that the bot could not answer, grouped and ranked',
    access: 'admin',
    returns: z.object({ items: z.array(gapSchema) }),
    handle: async ({ desk }) => ({ items: await findGaps(desk) }),
  }),
  route({
    ...byAdmin,
    path: '/gaps/draft',
    summary: 'Draft an article from what staff answered. Nothing is stored',
    body: ofGap,
    returns: draftSchema,
    handle: ({ desk, body }) => draftArticle(desk, body.messageIds),
  }),
  route({
    ...byAdmin,
    path: '/gaps/approve',
    summary: 'Publish an article, and close the gap',
    body: ofGap.extend({ title: z.string().max(1000), body: z.string(), questions: questions.default([]) }),
    returns: mended,
    status: 201,
    audit: { action: 'article.approve', detail: (_input, { articleId }) => ({ id: articleId }) },
    handle: async ({ desk, body: { messageIds, ...mend } }) => ({ articleId: await mendGap(desk, messageIds, mend) }),
  }),
  route({
    ...byAdmin,
    path: '/gaps/attach',
    summary: 'Add ways of asking to an existing article, and close the gap',
    body: ofGap.extend({ articleId: z.string().max(1000), questions }),
    returns: mended,
    audit: { action: 'article.extend', detail: (_input, { articleId }) => ({ id: articleId }) },
    handle: async ({ desk, body: { messageIds, ...mend } }) => ({ articleId: await mendGap(desk, messageIds, mend) }),
  }),
  route({
    ...byAdmin,
    path: '/gaps/dismiss',
    summary: 'Close a gap without an article',
    body: ofGap,
    audit: { action: 'gap.dismiss', detail: ({ body }) => ({ questions: body.messageIds.length }) },
    handle: ({ desk, body }) => dismissGap(desk, body.messageIds),
  }),
];

import { z } from 'zod';
import { extrasSchema } from '../../knowledge/article-fields.ts';
import { describeSource } from '../../knowledge/import/audit-details.ts';
import { Outcome } from '../../knowledge/import/outcome.ts';
import { listWebSources, refreshSource } from '../../knowledge/import/refresh.ts';
import { maskCardNumbers } from '../../language/card-numbers.ts';
import { UserError } from '../../platform/errors.ts';
import { Text, text } from '../../platform/texts/text.ts';
import { translate } from '../../platform/texts/translate.ts';
import { limit, pageSchema, rowId } from './paging.ts';
import { routeUsing } from './route.ts';

const route = routeUsing<'articles' | 'faults' | 'importer' | 'knowledge'>();

const wording = { title: z.string(), body: z.string().describe('Markdown'), questions: z.array(z.string()) };

const articleSchema = z.object({
  id: z.string(),
  ...wording,
  ...extrasSchema.shape,
  version: z.int().describe('Grows with every change'),
  source: z.string().nullable().describe('Null unless it was imported'),
  url: z.string().nullable().describe('The page that it was read from'),
  updatedAt: z.date(),
});

const editSchema = z.object({
  ...wording,
  body: wording.body.default(''),
  questions: wording.questions.default([]),
  ...extrasSchema.partial().shape,
});
const version = z
  .int32()
  .optional()
  .describe('The version that was read. If the article has changed since, the answer is 409');

const countsSchema = Outcome.pick({ added: true, updated: true, removed: true, unchanged: true });
const columns = z.array(z.string()).optional();

const sourceSchema = z.object({
  source: z.string(),
  articles: z.number(),
  updatedAt: z.date(),
  address: z.string().nullable().describe('Where it is fetched from again each day'),
  options: z.object({
    question: columns,
    answer: columns,
    include: columns,
    exclude: columns,
    encoding: z.string().optional(),
  }),
  checkedAt: z.date().nullable().describe('When it was last imported or tried'),
  result: countsSchema.nullable().describe('Of its last import'),
  failure: z.string().nullable().describe('Why a refresh since then changed nothing'),
});
export type ListedSource = z.infer<typeof sourceSchema>;

const onArticles = { path: '/knowledge/articles', access: 'admin' } as const;
const onArticle = { path: '/knowledge/articles/:id', access: 'admin', params: z.object({ id: z.string() }) } as const;
const onSources = { path: '/knowledge/sources', access: 'admin' } as const;

export const knowledgeRoutes = [
  route({
    ...onArticles,
    method: 'get',
    summary: 'List articles by title',
    query: z.object({
      q: z.string().max(500).optional().describe('Words that an article must contain'),
      source: z.string().optional(),
      cursor: rowId.default(0),
      limit,
    }),
    returns: pageSchema(articleSchema).extend({ total: z.number() }),
    async handle({ desk, query }) {
      const { items, total } = await desk.articles.list({ ...query, offset: query.cursor });
      const end = query.cursor + query.limit;
      return { items, total, next: end < total ? String(end) : null };
    },
  }),
  route({
    ...onArticles,
    method: 'post',
    summary: 'Write an article',
    body: editSchema,
    returns: articleSchema,
    status: 201,
    audit: { action: 'article.add', detail: (_, { id }) => ({ id }) },
    handle: ({ desk, body }) => desk.articles.save(body),
  }),
  route({
    ...onArticle,
    method: 'get',
    summary: 'Read an article',
    returns: articleSchema,
    handle: ({ desk, params }) => desk.articles.get(params.id),
  }),
  route({
    ...onArticle,
    method: 'put',
    summary: "Replace an article's text. Importing its source again keeps the edit",
    body: editSchema.extend({ version }),
    returns: articleSchema,
    audit: { action: 'article.change', detail: ({ params }) => params },
    handle: ({ desk, params, body }) => desk.articles.save({ ...body, id: params.id }),
  }),
  route({
    ...onArticle,
    method: 'delete',
    summary: 'Delete an article',
    audit: { action: 'article.delete', detail: ({ params }) => params },
    handle: ({ desk, params }) => desk.articles.delete(params.id),
  }),
  route({
    ...onSources,
    method: 'get',
    summary: 'List the files, pages and sitemaps that articles came from',
    returns: z.object({ items: z.array(sourceSchema) }),
    handle: async ({ desk, locale }) => ({
      items: (await desk.articles.sources()).map(({ failure, ...source }) => ({
        ...source,
        failure: failure && translate(new Text(failure), locale),
      })),
    }),
  }),
  route({
    method: 'post',
    path: '/knowledge/sources/refresh',
    summary: 'Fetch a web source again, as the daily job does. If it fails or has lost most articles, nothing changes',
    access: 'admin',
    body: z.object({ source: z.string() }),
    returns: countsSchema.extend({ conflicts: z.int().describe('They wait in Health') }),
    audit: {
      action: 'article.import',
      detail: ({ body }, { added, updated, removed }) => ({
        sources: [describeSource(body.source)],
        added,
        updated,
        removed,
      }),
    },
    async handle({ desk, body }) {
      const source = (await listWebSources(desk.articles)).find((each) => each.source === body.source);
      if (!source) throw new UserError(text('There is no web source "{source}".', body), 'not_found');
      const refreshed = await refreshSource(desk, source);
      if ('failure' in refreshed) throw new UserError(refreshed.failure, 'conflict');
      return { ...refreshed.counts, conflicts: refreshed.conflicts };
    },
  }),
  route({
    ...onArticle,
    method: 'post',
    path: '/knowledge/articles/:id/settle',
    summary: 'Settle the conflict between an article and its source, which Health lists',
    body: z.object({ choice: z.enum(['keep', 'replace']) }),
    audit: { action: 'article.change', detail: ({ params }) => params },
    handle: ({ desk, params, body }) => desk.articles.settle(params.id, body.choice),
  }),
  route({
    ...onSources,
    method: 'delete',
    summary: "Delete a source's articles",
    query: z.object({ source: z.string() }),
    returns: z.object({ removed: z.number() }),
    audit: {
      action: 'article.delete',
      detail: ({ query }, { removed }) => ({ source: describeSource(query.source), removed }),
    },
    handle: async ({ desk, query }) => ({ removed: await desk.articles.deleteSource(query.source) }),
  }),
  route({
    method: 'get',
    path: '/knowledge/search',
    summary: 'Show what the bot would find for a message',
    access: 'admin',
    query: z.object({ q: z.string().max(4096), limit: z.coerce.number<number>().int().min(1).max(50).default(5) }),
    returns: z.object({
      confident: z.boolean().describe('The first hit would be sent even with no model'),
      hits: z.array(z.object({ id: z.string(), ...wording, score: z.number() })),
    }),
    async handle({ desk, query }) {
      const { confident, hits } = await desk.knowledge.search(maskCardNumbers(query.q), { limit: query.limit });
      return { confident, hits: hits.map(({ article, score }) => ({ ...article, score })) };
    },
  }),
];

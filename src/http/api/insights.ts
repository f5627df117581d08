import { z } from 'zod';
import { behindSchema, listBehind } from '../../insights/behind.ts';
import { FIGURE_NAMES } from '../../insights/definitions.ts';
import { computeInsights } from '../../insights/insights.ts';
import { commonQuestionsSchema, findCommonQuestions } from '../../insights/questions/common-questions.ts';
import { datesSchema } from '../../insights/range.ts';
import { insightsSchema } from '../../insights/schema.ts';
import { gapRoutes } from './gaps.ts';
import { limit, rowId } from './paging.ts';
import { routeUsing } from './route.ts';

const route = routeUsing<'config' | 'database' | 'knowledge' | 'settings'>();

const forAdmins = { method: 'get', access: 'admin' } as const;

export const insightRoutes = [
  route({
    ...forAdmins,
    path: '/insights',
    summary: 'Compute the figures for a range of days',
    query: datesSchema,
    returns: insightsSchema,
    handle: ({ desk, query }) => computeInsights(desk, query),
  }),
  route({
    ...forAdmins,
    path: '/insights/conversations',
    summary: 'List the conversations behind a figure',
    query: datesSchema.extend({
      figure: z.enum(FIGURE_NAMES),
      value: z
        .string()
        .max(1000)
        .optional()
        .describe('One of the `reasons`, `topics`, `articles` or `ratings`, or the id of one of the `agents`.'),
      cursor: rowId.default(0),
      limit,
    }),
    returns: behindSchema,
    handle: ({ desk, query }) => listBehind(desk, query),
  }),
  route({
    ...forAdmins,
    path: '/insights/questions',
    summary: 'Group what customers asked in a range of days, most asked first',
    query: datesSchema,
    returns: commonQuestionsSchema,
    handle: ({ desk, query }) => findCommonQuestions(desk, query),
  }),
  ...gapRoutes,
];

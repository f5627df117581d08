import { z } from 'zod';
import { settleDoubt } from '../../knowledge/import/doubts/store.ts';
import { ModelReading } from '../../knowledge/import/formats/model-reading.ts';
import { MODEL_READING_LIMITS, readWithModel } from '../../review/model-reading/read-with-model.ts';
import { routeUsing } from './route.ts';

const route = routeUsing<'config' | 'database' | 'models'>();

export const knowledgeDoubtRoutes = [
  route({
    method: 'delete',
    path: '/knowledge/doubts/:id',
    summary: 'Say that an article which its import doubted is right',
    access: 'admin',
    params: z.object({ id: z.string() }),
    handle: ({ desk, params }) => settleDoubt(desk.database, params.id),
  }),
  route({
    method: 'get',
    path: '/knowledge/import/model',
    summary: 'Say where a file would be sent for a model to read it',
    access: 'admin',
    returns: z.object({ hosts: z.array(z.string()).describe('Empty while no model can be asked') }),
    async handle({ desk: { config, models } }) {
      const hosts = new Set(config.providers.map(({ baseUrl }) => new URL(baseUrl).hostname));
      return { hosts: models.available() ? [...hosts] : [] };
    },
  }),
  route({
    method: 'post',
    path: '/knowledge/import/model',
    summary: 'Send the PDF or photo in the body to the model’s provider. Nothing changes until the result is imported',
    access: 'admin',
    upload: { maxBytes: MODEL_READING_LIMITS.bytes },
    returns: ModelReading,
    handle({ desk, request, response }) {
      const caller = new AbortController();
      response.once('close', () => caller.abort());
      return readWithModel(desk.models, request.body ?? Buffer.alloc(0), caller.signal);
    },
  }),
];

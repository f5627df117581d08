import { z } from 'zod';
import { countSamples, loadSamples, removeSamples } from '../../inbox/samples/samples.ts';
import {
  readSimulation,
  restartSimulation,
  simulateMessage,
  simulationSchema,
} from '../../inbox/simulator/simulation.ts';
import { UserError } from '../../platform/errors.ts';
import { fault, text } from '../../platform/texts/text.ts';
import type { Desk } from '../desk.ts';
import { requestKey } from './messages.ts';
import { rowId } from './paging.ts';
import { routeUsing } from './route.ts';

const route = routeUsing<'changes' | 'config' | 'database' | 'history' | 'intake' | 'knowledge'>();

const samplesSchema = z.object({
  available: z.boolean().describe('True in demo mode.'),
  conversations: z.int().describe('How many are loaded.'),
});

type SamplesView = z.infer<typeof samplesSchema>;

async function describeSamples({ config, database }: Pick<Desk, 'config' | 'database'>): Promise<SamplesView> {
  return { available: config.demo, conversations: config.demo ? await countSamples(database) : 0 };
}

const onSamples = { path: '/samples', returns: samplesSchema } as const;

export const simulatorRoutes = [
  route({
    method: 'get',
    path: '/simulator',
    summary: 'Read your simulated customer’s phone',
    access: 'staff',
    returns: simulationSchema,
    handle: ({ desk, staff }) => readSimulation(desk, staff),
  }),
  route({
    method: 'post',
    path: '/simulator/messages',
    summary: 'Write as your simulated customer. The answer follows, and nothing goes to WhatsApp',
    access: 'staff',
    body: z.object({
      text: z
        .string()
        .trim()
        .min(1, fault(text('the message is empty')))
        .max(4096),
      quotes: rowId.optional().describe('The id of a message on the phone, to reply to.'),
      requestKey,
    }),
    status: 202,
    returns: simulationSchema,
    async handle({ desk, staff, body, locale }) {
      await simulateMessage(desk, staff, body, locale);
      return readSimulation(desk, staff);
    },
  }),
  route({
    method: 'delete',
    path: '/simulator',
    summary: 'Delete your simulated customer and their conversations, to start again',
    access: 'staff',
    handle: ({ desk, staff }) => restartSimulation(desk, staff),
  }),
  route({
    ...onSamples,
    method: 'get',
    summary: 'Tell whether sample conversations can be loaded, and how many are',
    access: 'staff',
    handle: ({ desk }) => describeSamples(desk),
  }),
  route({
    ...onSamples,
    method: 'post',
    summary: 'Load a week of sample conversations, in demo mode',
    access: 'admin',
    async handle({ desk }) {
      if (!desk.config.demo) throw new UserError(text('Samples are for demo mode, and this desk is live.'), 'conflict');
      await loadSamples(desk);
      return describeSamples(desk);
    },
  }),
  route({
    ...onSamples,
    method: 'delete',
    summary: 'Remove the sample conversations',
    access: 'admin',
    async handle({ desk }) {
      await removeSamples(desk);
      return describeSamples(desk);
    },
  }),
];

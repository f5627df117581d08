import { z } from 'zod';
import { findingSchema } from '../../platform/health/finding.ts';
import { providerSetUpSchema } from '../../whatsapp/provider.ts';
import { routeUsing } from './route.ts';

const route = routeUsing<'checkUp'>();

const checkUpSchema = z.object({
  webhookUrl: z.string().nullable().describe('That of the last of `providers`.'),
  providers: z.array(providerSetUpSchema).describe('Those that are set or, in demo mode, all.'),
  findings: z.array(findingSchema),
});

export const doctorRoutes = [
  route({
    method: 'get',
    path: '/doctor',
    summary: 'Check everything that the desk depends on, as `deskhand doctor` does',
    access: 'admin',
    returns: checkUpSchema,
    async handle({ desk, locale }) {
      const { providers, findings } = await desk.checkUp(locale);
      return { webhookUrl: providers.at(-1)?.webhookUrl ?? null, providers, findings };
    },
  }),
];

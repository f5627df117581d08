import { z } from 'zod';
import { fault, text } from '../../platform/texts/text.ts';
import { httpToolSchema } from '../../settings/tools.ts';
import { triedSchema, tryTool } from '../../tools/try-tool.ts';
import { pageSchema } from './paging.ts';
import { routeUsing } from './route.ts';

const route = routeUsing<'config'>();

const phone = z
  .string()
  .transform((typed) => typed.replace(/[\s().\p{Pd}\p{Cf}]/gu, '').replace(/^00/, '+'))
  .pipe(z.string().regex(/^\+\d{6,15}$/, fault(text('must start with + and the country code, such as +15550100123'))));

export const toolRoutes = [
  route({
    method: 'get',
    path: '/tools/variables',
    summary: 'List the names of the TOOL_ variables that are set',
    access: 'admin',
    returns: pageSchema(z.object({ name: z.string() })),
    handle: async ({ desk }) => ({ items: Object.keys(desk.config.toolSecrets).map((name) => ({ name })), next: null }),
  }),
  route({
    method: 'post',
    path: '/tools/try',
    summary: 'Try a tool that need not be saved. A request that would change something is shown, and not sent',
    access: 'admin',
    body: z.strictObject({
      tool: httpToolSchema,
      arguments: z.looseObject({}).default({}),
      phone: phone.optional().describe('The customer to ask as. Without it, one who hides their number.'),
    }),
    returns: triedSchema,
    // It can show any customer's order.
    audit: { action: 'settings.try-tool', detail: ({ body }) => ({ tool: body.tool.name }) },
    handle: ({ desk, body, locale }) => tryTool(body, desk.config.toolSecrets, locale),
  }),
];

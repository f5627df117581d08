import { z } from 'zod';
import { fault, text } from '../../platform/texts/text.ts';
import { fixedAddress, httpToolFields, httpToolSchema, variable } from '../../settings/tools.ts';
import { askService } from '../../tools/ask-service.ts';
import { listOffers, offerSchema } from '../../tools/mcp/offers.ts';
import { previewSheet, sheetPreviewSchema } from '../../tools/sheet/preview.ts';
import { triedSchema, tryTool } from '../../tools/try-tool.ts';
import { pageSchema } from './paging.ts';
import { routeUsing } from './route.ts';

const route = routeUsing<'config' | 'connections'>();

const phone = z
  .string()
  .transform((typed) => typed.replace(/[\s().\p{Pd}\p{Cf}]/gu, '').replace(/^00/, '+'))
  .pipe(z.string().regex(/^\+\d{6,15}$/, fault(text('must start with + and the country code, such as +15550100123'))));

const token = z
  .string()
  .max(8000)
  .transform((pasted) => pasted.trim().replace(/^Bearer\s+/i, ''))
  .pipe(z.string().regex(/^[!-~]+$/, fault(text('must be the token alone, with no space or accent'))));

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
    method: 'put',
    path: '/tools/variables/:name',
    summary: 'Save a token in .env as a TOOL_ variable. Other replicas have it once they restart',
    access: 'admin',
    params: z.object({ name: variable }),
    body: z.strictObject({ value: token }),
    audit: { action: 'settings.tool-key', detail: ({ params }) => ({ variable: params.name }) },
    handle: ({ desk, params, body }) => desk.connections.saveToolKey(params.name, body.value),
  }),
  route({
    method: 'post',
    path: '/tools/mcp',
    summary: 'List the tools of an MCP server, each as it would stand in the settings. It saves nothing',
    access: 'admin',
    body: httpToolFields.pick({ auth: true, headers: true }).extend({
      url: fixedAddress,
      token: token.optional().describe('A bearer token to use in place of `auth`, for this request only.'),
    }),
    returns: pageSchema(offerSchema),
    handle: async ({ desk, body }) => ({
      items: await askService(body.url, (signal) => listOffers(body, desk.config.toolSecrets, signal)),
      next: null,
    }),
  }),
  route({
    method: 'post',
    path: '/tools/sheet',
    summary: 'Read the names of a published sheet’s columns. It saves nothing',
    access: 'admin',
    body: z.strictObject({ url: fixedAddress }),
    returns: sheetPreviewSchema,
    handle: ({ body }) => askService(body.url, (signal) => previewSheet(body.url, signal)),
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

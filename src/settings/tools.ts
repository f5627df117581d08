import { z } from 'zod';
import { fault, type Text, text } from '../platform/texts/text.ts';
import { CUSTOMER_PLACEHOLDERS, placeholdersIn } from './placeholders.ts';
import { SHOP_JOBS, SHOPS } from './shops.ts';
import { toolDescriptionSchema } from './tool-description.ts';
import { faultsOfGuards, VARIABLE } from './tool-rules.ts';

export const variable = z
  .string()
  .regex(VARIABLE, fault(text('must name an environment variable that starts with TOOL_')));

/** They say where a request goes, how it is framed or who is writing, none of which is for the model to choose. */
const RESERVED_HEADER = /^(host|connection|content-.*|transfer-encoding|idempotency-key|x-customer-(id|phone))$/i;

const LONGEST_BODY = 10_000;

function isShortJson(value: unknown): boolean {
  try {
    return typeof value === 'object' && value !== null && JSON.stringify(value).length <= LONGEST_BODY;
  } catch {
    return false;
  }
}

const address = z
  .string()
  .max(2000)
  .refine(
    (url) => /^https?:\/\/[^/{}@\s]+(\/\S*)?$/.test(url) && URL.canParse(url),
    fault(text('must be an http or https URL, with placeholders only after the host')),
  );

export const fixedAddress = z
  .string()
  .max(2000)
  .refine(
    (url) => address.safeParse(url).success && !url.includes('{'),
    fault(text('must be an http or https URL, with no password or placeholder')),
  );

export const httpToolFields = z.strictObject({
  ...toolDescriptionSchema.shape,
  method: z.enum(['GET', 'POST', 'PUT', 'PATCH', 'DELETE']).optional(),
  url: address.optional(),
  mcp: z
    .strictObject({
      url: fixedAddress,
      tool: z.string().min(1).max(200),
      accepted: z.string().max(64).optional().describe('Tells which of the server’s definitions was accepted.'),
    })
    .optional()
    .describe('A tool of an MCP server, in place of `url` and `method`.'),
  sheet: z.literal(true).optional().describe('`url` is a published sheet, which is told nothing of the customer.'),
  headers: z
    .record(
      z.string().regex(/^[\w-]+$/),
      z
        .string()
        .max(500)
        .refine(
          (value) => VARIABLE.test(value) || placeholdersIn(value).length > 0,
          fault(
            text('must name an environment variable that starts with TOOL_, or hold a {placeholder}', {
              placeholder: '{placeholder}',
            }),
          ),
        ),
    )
    .optional(),
  auth: z
    .discriminatedUnion('type', [
      z.strictObject({ type: z.literal('bearer'), token: variable }),
      z.strictObject({ type: z.literal('basic'), user: variable, password: variable }),
    ])
    .optional(),
  body: z
    .unknown()
    .refine(isShortJson, {
      ...fault(text('must be a JSON object or list of up to {most} characters', { most: LONGEST_BODY })),
      abort: true,
    })
    .optional()
    .describe('A JSON body, or an MCP tool’s arguments. Its texts may hold placeholders.'),
  readyMade: z
    .strictObject({ shop: z.enum(SHOPS), job: z.enum(SHOP_JOBS) })
    .optional()
    .describe('Deskhand makes the requests itself, and `url` is the shop’s address.'),
});

export type HttpToolSettings = z.infer<typeof httpToolFields>;

function faultsOfRequest(tool: HttpToolSettings): (Text | false)[] {
  const { url, mcp, method = 'GET', confirmation, headers = {}, body, parameters = {} } = tool;
  const isKnown = (name: string): boolean => Object.hasOwn(parameters, name) || CUSTOMER_PLACEHOLDERS.includes(name);
  return [
    ...placeholdersIn([url, confirmation, headers, body]).map(
      (name) =>
        !isKnown(name) &&
        text('{placeholder} is neither a parameter nor one of {known}', {
          placeholder: `{${name}}`,
          known: CUSTOMER_PLACEHOLDERS.join(', '),
        }),
    ),
    ...Object.entries(headers).map(
      ([name, value]) =>
        RESERVED_HEADER.test(name) && !VARIABLE.test(value) && text('{name} cannot hold a placeholder', { name }),
    ),
    body !== undefined && !mcp && method === 'GET' && text('a GET has no body'),
    !url && !mcp && text('it needs a url, or mcp'),
  ];
}

function faultsOfMcp(tool: HttpToolSettings): (Text | false)[] {
  if (!tool.mcp) return [];
  return [
    ...(['url', 'method', 'readyMade', 'sheet'] as const).map(
      (field) => tool[field] !== undefined && text('an MCP tool has no {field}', { field }),
    ),
    Array.isArray(tool.body) && text('the body of an MCP tool holds its arguments by name, so it cannot be a list'),
  ];
}

function faultsOfSheet(tool: HttpToolSettings): (Text | false)[] {
  const { sheet, url, owner, countryCode, parameters = {}, changes } = tool;
  if (!sheet) return [];
  return [
    ...(['method', 'headers', 'auth', 'body', 'readyMade'] as const).map(
      (field) => tool[field] !== undefined && text('a sheet has no {field}', { field }),
    ),
    !owner && text('a sheet needs owner, the column with the phone number, or every customer would see every row'),
    !countryCode && text('a sheet needs countryCode, or a stranger abroad with the same digits would see the row'),
    Boolean(changes || Object.keys(parameters).length > 0 || placeholdersIn(url).length > 0) &&
      text('a sheet is only read, so it takes no parameter or placeholder, and changes nothing'),
  ];
}

function faultsOfReadyMade(tool: HttpToolSettings): (Text | false)[] {
  const { readyMade, url = '', parameters, changes = false } = tool;
  if (!readyMade) return [];
  return [
    ...(['method', 'headers', 'auth', 'body', 'owner', 'countryCode'] as const).map(
      (field) => tool[field] !== undefined && text('a ready-made tool sees to {field} itself', { field }),
    ),
    /[?#{]/.test(url) && text('the url of a ready-made tool is only the shop’s address'),
    readyMade.job !== 'recent_orders' && !parameters?.orderNumber && text('it needs the parameter orderNumber'),
    changes !== (readyMade.job === 'cancel_order') && text('changes must be {value}', { value: String(!changes) }),
  ];
}

function report(faults: (Text | false)[], context: z.RefinementCtx): void {
  for (const words of faults) if (words) context.addIssue({ code: 'custom', ...fault(words) });
}

export const httpToolSchema = httpToolFields.superRefine((tool, context) =>
  report([...faultsOfRequest(tool), ...faultsOfMcp(tool), ...faultsOfSheet(tool), ...faultsOfReadyMade(tool)], context),
);

export const httpToolsSchema = z
  .array(httpToolSchema)
  .max(50)
  .superRefine((tools, context) => {
    const names = new Set(tools.map(({ name }) => name));
    const missing = tools.map(({ name, requires }) =>
      requires && !names.has(requires)
        ? text('{name} requires {requires}, and there is no such tool', { name, requires })
        : false,
    );
    report(
      [names.size < tools.length && text('two tools have the same name'), ...missing, ...faultsOfGuards(tools)],
      context,
    );
  });

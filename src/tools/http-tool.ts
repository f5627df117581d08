import { placeholdersIn } from '../settings/placeholders.ts';
import { addressOf, asksFirst, VARIABLE } from '../settings/tool-rules.ts';
import type { HttpToolSettings } from '../settings/tools.ts';
import type { Arguments } from './arguments.ts';
import {
  basicAuthorization,
  type Connection,
  failureOf,
  type ServiceAnswer,
  type ServiceRequest,
  secretNamed,
} from './service.ts';
import { asText, fillBody, fillFrom, fillHeader, fillUrl } from './template.ts';
import type { Tool, ToolContext } from './tool.ts';

/** The statuses whose body the model may see, since they are about the customer's case. Any other is a failure. */
const REFUSALS = [400, 403, 404, 409, 410, 422];

export function credentialsOf(
  { headers = {}, auth }: Pick<HttpToolSettings, 'headers' | 'auth'>,
  secrets: Connection['secrets'],
): Record<string, string> {
  const credentials = Object.fromEntries(
    Object.entries(headers)
      .filter(([, value]) => VARIABLE.test(value))
      .map(([name, variable]) => [name.toLowerCase(), secretNamed(variable, secrets)]),
  );
  if (auth?.type === 'bearer') credentials.authorization = `Bearer ${secretNamed(auth.token, secrets)}`;
  if (auth?.type === 'basic') credentials.authorization = basicAuthorization(auth.user, auth.password, secrets);
  return credentials;
}

export function requestFor(
  settings: HttpToolSettings,
  args: Arguments,
  { customer, callId, signal }: ToolContext,
): Omit<ServiceRequest, 'credentials'> {
  const { method = 'GET', headers = {}, body: template } = settings;
  const fill = fillFrom(args, customer);
  const url = fillUrl(addressOf(settings), fill);
  const placed = placeholdersIn([settings.url, headers]);
  const others = Object.entries(args).filter(([name]) => !placed.includes(name));

  const hasBody = template !== undefined || (method !== 'GET' && method !== 'DELETE');
  for (const [name, value] of hasBody ? [] : others) {
    if (url.searchParams.has(name)) continue;
    for (const entry of [value].flat()) url.searchParams.append(name, asText(entry));
  }
  const filled = Object.entries(headers)
    .filter(([, value]) => !VARIABLE.test(value))
    .map(([name, value]) => [name.toLowerCase(), fillHeader(value, fill)]);

  return {
    method,
    url,
    signal,
    changes: asksFirst(settings),
    body: hasBody ? JSON.stringify(template ? fillBody(template, fill) : Object.fromEntries(others)) : undefined,
    headers: {
      accept: 'application/json',
      ...Object.fromEntries(filled),
      ...(hasBody && { 'content-type': 'application/json' }),
      'idempotency-key': callId,
      'x-customer-id': customer.id,
      ...(customer.phone && { 'x-customer-phone': customer.phone }),
    },
  };
}

/** A tool whose request an admin has described in the settings. */
export function httpTool(settings: HttpToolSettings, { secrets, send }: Connection): Tool<Arguments> {
  return {
    ...settings,
    changes: asksFirst(settings),
    async run(args, context): Promise<ServiceAnswer> {
      const request = requestFor(settings, args, context);
      const answer = await send({ ...request, credentials: credentialsOf(settings, secrets) });
      if (answer.status >= 300 && !REFUSALS.includes(answer.status)) throw failureOf(request.url, answer);
      return answer;
    },
  };
}

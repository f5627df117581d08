import { type ParsedUrlQueryInput, stringify } from 'node:querystring';
import type twilio from 'twilio';
import type { TwilioConfig } from '../../config/config.ts';
import { exchange } from '../../platform/network/exchange.ts';
import { onFirstUse } from '../../platform/on-first-use.ts';
import { SECOND } from '../../platform/timing.ts';

export type TwilioClient = twilio.Twilio;

export const twilioSdk = onFirstUse<typeof twilio>('twilio');

const REQUEST_TIMEOUT_MS = 8 * SECOND;

type RequestOptions = Parameters<twilio.RequestClient['request']>[0];

const encode = (fields: unknown): string => stringify(fields as ParsedUrlQueryInput);

function parseBody(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // Such as a proxy's error page. The SDK then reports the status alone.
    return {};
  }
}

/**
 * The SDK's transport. Its own has no base-URL option, costs several times as much for each request,
 * and times out only on silence.
 */
async function send(apiUrl: string | undefined, options: RequestOptions): Promise<object> {
  const { method, uri, params, data, headers, username, password } = options;
  const query = encode(params);
  const url = (apiUrl ? uri.replace(/^https?:\/\/[^/]+/, apiUrl) : uri) + (query && `?${query}`);
  const response = await exchange(url, {
    method: method.toUpperCase(),
    headers: { ...headers, authorization: `Basic ${btoa(`${username}:${password}`)}` },
    body: data ? (headers?.['Content-Type'] === 'application/json' ? JSON.stringify(data) : encode(data)) : undefined,
    timeoutMs: REQUEST_TIMEOUT_MS,
  });
  return { statusCode: response.status, headers: response.headers, body: parseBody(response.text) };
}

export function createTwilioClient({ accountSid, authToken, apiUrl }: TwilioConfig): TwilioClient {
  const httpClient = { request: (options: RequestOptions) => send(apiUrl, options) } as twilio.RequestClient;
  return twilioSdk()(accountSid, authToken, { httpClient });
}

/** The parts of a failure that tell Twilio's refusals from trouble on the way. */
export function inspectError(error: unknown): { status?: number; code?: number | string } {
  return error instanceof Error ? (error as { status?: number; code?: number | string }) : {};
}

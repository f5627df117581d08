import { request } from 'undici';
import { UserError } from '../platform/errors.ts';
import { readCapped } from '../platform/network/download.ts';
import { text } from '../platform/texts/text.ts';

/** How much of an answer is read. It is filtered before it is cut to what the model may see. */
const MAX_ANSWER_MB = 5;

/** The call had no effect, for a reason that the model may pass on. */
export class NotCalled extends Error {}

export interface ServiceRequest {
  method: string;
  url: URL;
  headers: Record<string, string>;
  /** Headers that nobody may be shown. */
  credentials: Record<string, string>;
  /** The same, for the query. They join the address only as it is sent, so that `url` may be shown. */
  queryCredentials?: Record<string, string>;
  body?: string;
  /** Whether sending it would change something, which its method does not tell. */
  changes: boolean;
  /** It only opens or ends a session, so Try it does not show it. */
  isHandshake?: boolean;
  signal: AbortSignal;
}

/** It is a class so that `instanceof` can tell it from any plain value that a tool in code returns. */
export class ServiceAnswer {
  readonly status: number;
  /** As they came, since a table may be in any encoding. */
  readonly bytes: Buffer;
  readonly text: string;
  readonly cut: boolean;
  readonly headers: Record<string, string>;

  constructor(status: number, body: string | Buffer, cut: boolean, headers: Record<string, string> = {}) {
    this.status = status;
    this.bytes = typeof body === 'string' ? Buffer.from(body) : body;
    this.text = String(body);
    this.cut = cut;
    this.headers = headers;
  }
}

export type Send = (request: ServiceRequest) => Promise<ServiceAnswer>;

/** It follows no redirect, so credentials stay with their host. */
export const sendRequest: Send = async ({ method, url, headers, credentials, queryCredentials = {}, body, signal }) => {
  const address = new URL(url);
  for (const [name, value] of Object.entries(queryCredentials)) address.searchParams.set(name, value);
  const answer = await request(address, { method, body, signal, headers: { ...headers, ...credentials } });
  const { bytes, cut } = await readCapped(answer.body, MAX_ANSWER_MB * 2 ** 20);
  const received = Object.entries(answer.headers).map(([name, value]) => [name, String(value)]);
  return new ServiceAnswer(answer.statusCode, bytes, cut, Object.fromEntries(received));
};

/** What an HTTP tool needs of the desk. */
export interface Connection {
  /** The `TOOL_` variables. */
  secrets: Record<string, string>;
  send: Send;
}

export function secretNamed(variable: string, secrets: Connection['secrets']): string {
  const secret = secrets[variable];
  if (!secret) throw new UserError(text('{variable} is not set', { variable }));
  return secret;
}

export function basicAuthorization(user: string, password: string, secrets: Connection['secrets']): string {
  return `Basic ${Buffer.from(`${secretNamed(user, secrets)}:${secretNamed(password, secrets)}`).toString('base64')}`;
}

export const tooLong = (): UserError =>
  new UserError(text('the answer is over {megabytes} MB', { megabytes: MAX_ANSWER_MB }));

/**
 * The error for a status that is a failure. It leaves out the answer's body, which may say too much about the service.
 */
export function failureOf({ host }: URL, { status }: Pick<ServiceAnswer, 'status'>): Error {
  if ([401, 403].includes(status))
    return new UserError(text('{host} answered {status}: check the keys', { host, status }));
  if (/^3/.test(`${status}`))
    return new UserError(text('{host} answered {status}: it is at another address', { host, status }));
  if (status === 404)
    return new UserError(text('{host} answered {status}: there is nothing at this address', { host, status }));
  if (status === 429)
    return new UserError(
      text('{host} answered {status}: it has had too many requests. Try again later', { host, status }),
    );
  if (status >= 500)
    return new UserError(
      text('{host} answered {status}: it has a fault of its own. Try again later', { host, status }),
    );
  return new UserError(text('{host} answered {status}: it did not accept the request', { host, status }));
}

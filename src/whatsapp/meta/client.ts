import type { Readable } from 'node:stream';
import { request } from 'undici';
import type { MetaConfig } from '../../config/config.ts';
import { exchange } from '../../platform/network/exchange.ts';
import { MINUTE, SECOND } from '../../platform/timing.ts';

const GRAPH = 'https://graph.facebook.com';
const VERSION = 'v27.0';
const METAS_HOST = /\.(facebook\.com|fbsbx\.com|fbcdn\.net|whatsapp\.net)$/;
const REQUEST_TIMEOUT_MS = 8 * SECOND;
const UPLOAD_TIMEOUT_MS = 5 * MINUTE;

/** An answer other than success. It has no `code` if it is not Meta's own, such as a proxy's error page. */
export class MetaError extends Error {
  readonly status: number;
  readonly code: number | undefined;
  /** It often names the cause that the code does not. */
  readonly details: string | undefined;

  constructor(status: number, { code, message, error_data: more }: Record<string, unknown> = {}) {
    super(typeof message === 'string' ? message : `Meta answered ${status}`);
    this.status = status;
    this.code = Number(code) || undefined;
    this.details = Object(more).details?.toString();
  }
}

export interface MetaClient {
  /** `target` is a path under the API's version, or a whole URL that Meta gave. */
  get(target: string, signal?: AbortSignal): Promise<unknown>;
  post(path: string, body: object): Promise<unknown>;
  /** `described` has the form's type and length. */
  upload(path: string, form: Readable, described: Record<string, string>): Promise<unknown>;
  /** Where to ask for an address that Meta gave. It throws for any other host, which must never see the token. */
  locate(url: string): string;
  headers: Record<string, string>;
}

function readAnswer(status: number, text: string): unknown {
  let body: { error?: object } | null;
  try {
    body = JSON.parse(text);
  } catch {
    throw new MetaError(status);
  }
  if (status >= 300 || body?.error) throw new MetaError(status, Object(body?.error));
  return body;
}

export function createMetaClient({ accessToken, apiUrl }: Pick<MetaConfig, 'accessToken' | 'apiUrl'>): MetaClient {
  const base = `${apiUrl ?? GRAPH}/${VERSION}`;
  const headers = { authorization: `Bearer ${accessToken}`, 'user-agent': 'Deskhand' };

  /** Meta quotes a token that it cannot parse, and an error's words reach the log and the console. */
  const read = (status: number, text: string): unknown =>
    readAnswer(status, status < 300 ? text : text.replaceAll(accessToken, '…'));

  function locate(given: string): string {
    const url = new URL(given);
    if (apiUrl && url.origin === new URL(apiUrl).origin) return url.href;
    if (url.protocol !== 'https:' || !METAS_HOST.test(url.host)) throw new Error('The address is not at Meta.');
    return apiUrl ? apiUrl + url.pathname + url.search : url.href;
  }

  return {
    headers,
    locate,
    async get(target, signal = AbortSignal.timeout(REQUEST_TIMEOUT_MS)): Promise<unknown> {
      const url = target.startsWith('/') ? base + target : locate(target);
      const { status, text } = await exchange(url, { method: 'GET', headers, signal });
      return read(status, text);
    },
    async post(path, body): Promise<unknown> {
      const { status, text } = await exchange(base + path, {
        method: 'POST',
        headers: { 'content-type': 'application/json', ...headers },
        body: JSON.stringify(body),
        timeoutMs: REQUEST_TIMEOUT_MS,
      });
      return read(status, text);
    },
    async upload(path, form, described): Promise<unknown> {
      const signal = AbortSignal.timeout(UPLOAD_TIMEOUT_MS);
      const options = { method: 'POST', headers: { ...described, ...headers }, body: form, signal } as const;
      const { statusCode, body } = await request(base + path, options);
      return read(statusCode, await body.text());
    },
  };
}

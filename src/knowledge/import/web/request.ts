import http from 'node:http';
import https from 'node:https';
import { pipeline, type Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { type RequestFilteringAgentOptions, useAgent } from 'request-filtering-agent';
import { messageOf, UserError } from '../../../platform/errors.ts';
import { text } from '../../../platform/texts/text.ts';
import { LIMITS, megabytes, overLimit } from '../limits.ts';
import { LONGEST_URL } from '../tidy.ts';

export const USER_AGENT = 'Deskhand';

/** Which addresses may be connected to. By default, only public ones. */
export type Network = RequestFilteringAgentOptions & Pick<http.AgentOptions, 'lookup'>;

export interface Answer {
  status: number;
  location: string | undefined;
  contentType: string;
  bytes: Buffer;
}

/** A web address without its fragment, or an error that says what is wrong with it. */
export function parseUrl(address: string, base?: URL): URL {
  const url = URL.canParse(address, base?.href) ? new URL(address, base) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) throw new UserError(text('It is not an http or https address.'));
  if (url.username || url.password) throw new UserError(text('An address with a password in it cannot be imported.'));
  if (url.href.length > LONGEST_URL)
    throw overLimit(text('The address is too long.'), text('{count} characters', { count: LONGEST_URL }));
  url.hash = '';
  return url;
}

/** A GET through any redirects. `beforeHop` may refuse an address, or wait. */
export async function follow(
  address: URL,
  network: Network,
  beforeHop?: (url: URL) => Promise<void>,
): Promise<Answer & { url: URL }> {
  let url = address;
  for (let hop = 0; hop <= LIMITS.redirects; hop++) {
    await beforeHop?.(url);
    const answer = await request(url, network);
    if (answer.status < 300 || answer.status > 399 || !answer.location) return { ...answer, url };
    url = parseUrl(answer.location, url);
  }
  throw new UserError(text('It redirects more than {count} times.', { count: LIMITS.redirects }), 'upstream_failed');
}

export function refuseUnlessFound(status: number): void {
  if (status === 404 || status === 410)
    throw new UserError(text('There is no such page ({status}).', { status }), 'not_found');
  if (status !== 200)
    throw new UserError(text('The site answered with status {status}.', { status }), 'upstream_failed');
}

/** One GET, with no redirect followed. The agent checks the address that it connects to, so DNS cannot mislead it. */
async function request(url: URL, network: Network): Promise<Answer> {
  const signal = AbortSignal.timeout(LIMITS.fetchMs);
  try {
    const response = await new Promise<http.IncomingMessage>((resolve, reject) => {
      const headers = { 'user-agent': USER_AGENT, 'accept-encoding': 'gzip' };
      const client = url.protocol === 'https:' ? https : http;
      client.get(url, { agent: useAgent(url.href, network), headers, signal }, resolve).on('error', reject);
    });
    const { statusCode: status = 0, headers } = response;
    try {
      const bytes = status === 200 ? await readBody(response) : Buffer.alloc(0);
      return { status, location: headers.location, contentType: headers['content-type'] ?? '', bytes };
    } finally {
      response.destroy();
    }
  } catch (error) {
    throw error instanceof UserError ? error : explain(error, url, signal.aborted);
  }
}

async function readBody(response: http.IncomingMessage): Promise<Buffer> {
  const limit = /html/i.test(response.headers['content-type'] ?? '') ? LIMITS.pageBytes : LIMITS.fileBytes;
  const tooLarge = overLimit(text('It is too large.'), megabytes(limit));
  if (Number(response.headers['content-length']) > limit) throw tooLarge;
  const isPacked = response.headers['content-encoding'] === 'gzip';
  const body: Readable = isPacked ? pipeline(response, createGunzip(), () => {}) : response;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > limit) throw tooLarge;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function explain(error: unknown, { host }: URL, timedOut: boolean): UserError {
  if (/is not allowed\. Because/.test(messageOf(error))) {
    return new UserError(
      text('{host} is a private address. To import from it, set IMPORT_ALLOW_PRIVATE=true or pass --allow-private.', {
        host,
      }),
      'forbidden',
    );
  }
  const cause = timedOut
    ? text('no answer in {count} seconds', { count: LIMITS.fetchMs / 1000 })
    : messageOf(error) || text('no connection');
  return new UserError(text('{host} could not be reached ({cause}).', { host, cause }), 'upstream_failed');
}

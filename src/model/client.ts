import OpenAI, { type APIError } from 'openai';
import type { ProviderConfig } from '../config/config.ts';
import { exchange } from '../platform/exchange.ts';

class CompatibleClient extends OpenAI {
  /** Some compatible servers put an error's fields at the top of the body, where the SDK would drop them. */
  protected override makeStatusError(
    status: number,
    body: object,
    text: string | undefined,
    headers: Headers,
  ): APIError {
    const wrapped = typeof body === 'object' && body && !('error' in body) ? { error: body } : body;
    return super.makeStatusError(status, wrapped, text, headers);
  }
}

/** A response whose body has been read already. The SDK asks only for its text or JSON, and a stream is costly. */
function readResponse(text: string, init: ResponseInit): Response {
  return Object.assign(new Response(null, init), { text: async () => text, json: async () => JSON.parse(text) });
}

/** Costs far less than the built-in `fetch`, which is left the uploads. */
const leanFetch: typeof fetch = async (url, init = {}) => {
  if (init.body && typeof init.body !== 'string') return fetch(url, init);
  const { status, headers, text } = await exchange(String(url), {
    method: init.method ?? 'GET',
    headers: init.headers instanceof Headers ? init.headers : new Headers(init.headers),
    body: init.body,
    signal: init.signal,
  });
  // Only a failure's other headers are read, for when to retry.
  const kept = status === 200 ? { 'content-type': headers['content-type'] } : headers;
  return readResponse(text, { status, headers: kept as Record<string, string> });
};

/** The SDK's own retries cannot be aborted and repeat billing errors, so callers bring their own, and a deadline. */
export function createClient({ apiKey, baseUrl }: Pick<ProviderConfig, 'apiKey' | 'baseUrl'>): OpenAI {
  return new CompatibleClient({ apiKey, baseURL: baseUrl, maxRetries: 0, fetch: leanFetch, logLevel: 'off' });
}

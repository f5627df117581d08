import OpenAI, { APIConnectionError, type APIError } from 'openai';
import type { ProviderConfig } from '../config/config.ts';
import { exchange, type HttpResponse } from '../platform/network/exchange.ts';

interface Endpoint {
  url: string;
  headers: Record<string, string>;
}

function parsed(text: string): object | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export class ModelClient extends OpenAI {
  readonly #endpoints = new Map<string, Endpoint>();

  /** The SDK's own retries cannot be aborted and repeat billing errors, so callers bring their own, and a deadline. */
  constructor({ apiKey, baseUrl }: Pick<ProviderConfig, 'apiKey' | 'baseUrl'>) {
    super({ apiKey, baseURL: baseUrl, maxRetries: 0, logLevel: 'off' });
  }

  /**
   * For the calls that every turn makes. The address, the headers and the errors are the SDK's, but are worked out
   * once and not for each call, which took a tenth of a turn. An answer that is not JSON comes back empty.
   */
  async postJson(path: string, body: object, signal: AbortSignal): Promise<object> {
    const { url, headers } = this.#endpoints.get(path) ?? (await this.#locate(path));
    let response: HttpResponse;
    try {
      response = await exchange(url, { method: 'POST', headers, body: JSON.stringify(body), signal });
    } catch (error) {
      throw new APIConnectionError({ cause: error as Error });
    }
    const json = parsed(response.text);
    if (response.status < 300) return json ?? {};
    const told = new Headers(response.headers as Record<string, string>);
    throw this.makeStatusError(response.status, json as object, json ? undefined : response.text, told);
  }

  async #locate(path: string): Promise<Endpoint> {
    const { url, req } = await this.buildRequest({ method: 'post', path, body: {} });
    const endpoint = { url, headers: Object.fromEntries(req.headers) };
    this.#endpoints.set(path, endpoint);
    return endpoint;
  }

  /** Some servers put an error's fields at the top of the body, and Gemini in a list. The SDK would drop both. */
  protected override makeStatusError(
    status: number,
    body: object,
    text: string | undefined,
    headers: Headers,
  ): APIError {
    const first = Array.isArray(body) ? body[0] : body;
    const wrapped = typeof first === 'object' && first && !('error' in first) ? { error: first } : first;
    return super.makeStatusError(status, wrapped, text, headers);
  }
}

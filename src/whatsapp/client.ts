import twilio from 'twilio';
import type { TwilioConfig } from '../config/config.ts';
import { SECOND } from '../platform/timing.ts';

export type TwilioClient = twilio.Twilio;

export const REQUEST_TIMEOUT_MS = 8 * SECOND;

/** The SDK has no base-URL option, so the origin is replaced on the way out. That covers paging links too. */
class RedirectedClient extends twilio.RequestClient {
  readonly #apiUrl: string | undefined;

  constructor(apiUrl: string | undefined) {
    super({ timeout: REQUEST_TIMEOUT_MS, maxSockets: 100 });
    this.#apiUrl = apiUrl;
  }

  override request<Data>(
    options: Parameters<typeof twilio.RequestClient.prototype.request<Data>>[0],
  ): ReturnType<typeof twilio.RequestClient.prototype.request<Data>> {
    const uri = this.#apiUrl ? options.uri.replace(/^https?:\/\/[^/]+/, this.#apiUrl) : options.uri;
    return super.request<Data>({ ...options, uri });
  }
}

export function createTwilioClient({ accountSid, authToken, apiUrl }: TwilioConfig): TwilioClient {
  return twilio(accountSid, authToken, { httpClient: new RedirectedClient(apiUrl) });
}

/** The parts of a failure that tell Twilio's refusals from trouble on the way. */
export function inspectError(error: unknown): { status?: number; code?: number | string } {
  return error instanceof Error ? (error as { status?: number; code?: number | string }) : {};
}

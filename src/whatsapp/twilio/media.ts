import { request } from 'undici';
import type { TwilioConfig } from '../../config/config.ts';
import type { Bytes } from '../../conversation/files/store.ts';
import { SECOND, sleep } from '../../platform/timing.ts';

const API_HOST = /^api\.([a-z0-9-]+\.){0,2}twilio\.com$/;
const STORAGE_HOST = /\.(twiliocdn|amazonaws)\.com$/;
const MAX_REDIRECTS = 3;
/** A file can be announced a moment before it exists. */
const PAUSES_AFTER_404_MS = [SECOND, 3 * SECOND];

class NotThereYet extends Error {}

/** Downloads a customer's file. The credentials go to Twilio's API alone, and never along a redirect. */
export async function downloadMedia(config: TwilioConfig, url: string, signal: AbortSignal): Promise<Bytes> {
  for (const pause of PAUSES_AFTER_404_MS) {
    try {
      return await download(config, url, signal);
    } catch (error) {
      if (!(error instanceof NotThereYet)) throw error;
      await sleep(pause, signal);
    }
  }
  return download(config, url, signal);
}

async function download(
  { accountSid, authToken, apiUrl }: TwilioConfig,
  given: string,
  signal: AbortSignal,
): Promise<Bytes> {
  let url = new URL(given);
  const isApi =
    (url.protocol === 'https:' && API_HOST.test(url.host)) || url.origin === URL.parse(apiUrl ?? '')?.origin;
  if (!isApi) throw new Error('The file is not at Twilio.');
  let headers: Record<string, string> = { authorization: `Basic ${btoa(`${accountSid}:${authToken}`)}` };

  for (let hop = 0; hop <= MAX_REDIRECTS; hop += 1) {
    const isTwilios = API_HOST.test(url.host) || STORAGE_HOST.test(url.host);
    if (apiUrl && isTwilios) url = new URL(apiUrl + url.pathname + url.search);
    if (!apiUrl && url.protocol !== 'https:') throw new Error('The file was redirected to an insecure address.');

    const { statusCode, headers: answer, body } = await request(url, { headers, signal });
    if (statusCode === 200) return body;
    await body.dump();
    if (statusCode === 404) throw new NotThereYet('Twilio does not have the file.');
    if (typeof answer.location !== 'string') throw new Error(`Twilio answered ${statusCode} for the file.`);
    [url, headers] = [new URL(answer.location, url), {}];
  }
  throw new Error('The file was redirected too often.');
}

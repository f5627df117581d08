import { createHmac } from 'node:crypto';
import { DOMParser, onErrorStopParsing } from '@xmldom/xmldom';
import { request } from 'undici';

export const TWILIO = {
  accountSid: `AC${'1'.repeat(32)}`,
  authToken: 'test-auth-token',
  sender: 'whatsapp:+15550100001',
  /** Signed, as behind a TLS proxy, and never called. */
  publicUrl: 'https://desk.example.test',
};

export type Form = Record<string, string>;

export function sign(url: string, form: Form) {
  const hmac = createHmac('sha1', TWILIO.authToken).update(url);
  for (const name of Object.keys(form).sort()) hmac.update(name).update(form[name]);
  return hmac.digest('base64');
}

/** Posts as Twilio does. Status 0 stands for no answer at all. */
export async function postWebhook(
  deskUrl: string,
  path: string,
  form: Form,
  options: { signature?: string; signal?: AbortSignal } = {},
) {
  const { signature = sign(TWILIO.publicUrl + path, form), signal } = options;
  try {
    const { statusCode, headers, body } = await request(deskUrl + path, {
      method: 'POST',
      headers: { 'content-type': 'application/x-www-form-urlencoded', 'x-twilio-signature': signature },
      body: new URLSearchParams(form).toString(),
      headersTimeout: 15_000,
      signal,
    });
    return { status: statusCode, type: String(headers['content-type']), body: await body.text() };
  } catch {
    return { status: 0, type: '', body: '' };
  }
}

/** The messages that Twilio would send for a response. */
export function readTwiml({ status, type, body }: { status: number; type: string; body: string }) {
  if (status !== 200) return [];
  if (type.startsWith('text/plain')) return [{ text: body, callback: null }];
  const elements = new DOMParser({ normalizeLineEndings: (xml) => xml, onError: onErrorStopParsing })
    .parseFromString(body, 'text/xml')
    .getElementsByTagName('Message');
  return [...elements].map((element) => ({
    text: element.textContent as string,
    callback: element.getAttribute('action') as string | null,
  }));
}

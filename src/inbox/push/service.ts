// Speaks to the browsers' push services: RFC 8030, with RFC 8291's encryption and RFC 8292's signature.
import { createECDH } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { useAgent } from 'request-filtering-agent';
import { readSecret } from '../../accounts/secret.ts';
import type { Database } from '../../platform/database/database.ts';
import { messageOf } from '../../platform/errors.ts';
import { HOUR, SECOND } from '../../platform/timing.ts';
import type { PushNotification } from './notification.ts';

/** After this long a push is no news: the desk gives it up, and so does a service whose browser is out of reach. */
export const FRESH_MS = HOUR;
export const SEND_TIMEOUT_MS = 10 * SECOND;

export interface Recipient {
  endpoint: string;
  p256dh: string;
  auth: string;
  email: string;
}

/** Only `failed` is worth another try. `gone` is the end of the subscription. */
export type Delivery = { outcome: 'sent' } | { outcome: 'gone' | 'private' | 'refused' | 'failed'; cause: string };

export interface PushService {
  /** The key for which a browser subscribes. */
  publicKey(): Promise<string>;
  send(to: Recipient, notification: PushNotification): Promise<Delivery>;
}

interface Parts {
  database: Database;
  publicUrl: string | undefined;
  allowPrivate: boolean;
  signal: AbortSignal;
}

async function readKeys(database: Database): Promise<{ publicKey: string; privateKey: string }> {
  const secret = Buffer.from(await readSecret(database, 'push'), 'hex');
  const pair = createECDH('prime256v1');
  pair.setPrivateKey(secret);
  return { publicKey: pair.getPublicKey('base64url'), privateKey: secret.toString('base64url') };
}

function readStatus(status: number): Delivery {
  const cause = `it answered ${status}`;
  if (status >= 200 && status < 300) return { outcome: 'sent' };
  if (status === 404 || status === 410) return { outcome: 'gone', cause };
  return { outcome: status === 429 || status >= 500 ? 'failed' : 'refused', cause };
}

function readError(error: unknown): Delivery {
  const cause = messageOf(error);
  return { outcome: /is not allowed\. Because/.test(cause) ? 'private' : 'failed', cause };
}

export function createPushService({ database, publicUrl, allowPrivate, signal }: Parts): PushService {
  let keys: Awaited<ReturnType<typeof readKeys>> | undefined;
  setMaxListeners(0, signal);

  async function useKeys(): ReturnType<typeof readKeys> {
    keys ??= await readKeys(database);
    return keys;
  }

  /** No redirect is followed, and the agent checks the address that it connects to, so DNS cannot mislead it. */
  function post(url: URL, headers: http.OutgoingHttpHeaders, body: Buffer | null): Promise<number> {
    return new Promise((resolve, reject) => {
      const agent = useAgent(url.href, { allowPrivateIPAddress: allowPrivate });
      const request = (url.protocol === 'https:' ? https : http).request(
        url,
        { method: 'POST', headers, agent, signal },
        (response) => {
          resolve(response.statusCode ?? 0);
          response.destroy();
        },
      );
      const timer = setTimeout(() => request.destroy(new Error('it did not answer in time')), SEND_TIMEOUT_MS);
      request.on('error', reject).on('close', () => clearTimeout(timer));
      request.end(body);
    });
  }

  return {
    publicKey: async () => (await useKeys()).publicKey,
    async send({ endpoint, p256dh, auth, email }, notification): Promise<Delivery> {
      const { generateRequestDetails } = await import('web-push');
      // Whom the service may contact. Apple refuses a made-up one, such as localhost.
      const subject = publicUrl?.startsWith('https:') ? publicUrl : `mailto:${email}`;
      const { headers, body } = generateRequestDetails(
        { endpoint, keys: { p256dh, auth } },
        JSON.stringify(notification),
        { vapidDetails: { subject, ...(await useKeys()) }, TTL: FRESH_MS / SECOND, urgency: 'high' },
      );
      return post(new URL(endpoint), headers, body).then(readStatus, readError);
    },
  };
}

import { createHmac, hash, timingSafeEqual } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import type { MetaConfig } from '../../config/config.ts';
import type { Aside } from '../../conversation/channel.ts';
import { UserError } from '../../platform/errors.ts';
import type { Receiver, Webhook, WebhookRequest } from '../provider.ts';
import { mayHoldNotice, receiveNotices } from './notices.ts';
import type { OwnNumber } from './number.ts';
import { failureOf } from './progress.ts';
import { type Change, readChanges, readUpdates, type Update } from './updates.ts';

export const WEBHOOK_PATH = '/webhook/meta';

/** Meta's batches reach 3 MB. */
const MAX_BYTES = 5 * 2 ** 20;

const digest = (text: string): Buffer => hash('sha256', text, 'buffer');
const isSame = (one: string, other: string): boolean => timingSafeEqual(digest(one), digest(other));

/** On the bytes as they came: Meta escapes characters that JSON.stringify would not. */
const isSigned = (appSecret: string, body: Buffer, signature: string): boolean =>
  isSame(signature, `sha256=${createHmac('sha256', appSecret).update(body).digest('hex')}`);

function parseJson(body: Buffer): unknown {
  try {
    return JSON.parse(String(body));
  } catch {
    return undefined;
  }
}

const byTime = (one: { sentAt?: Date }, other: { sentAt?: Date }): number => Number(one.sentAt) - Number(other.sentAt);

/** Stores all that it can, and then fails if anything could not be stored, so that Meta delivers the batch again. */
async function commit(
  { intake, receiveAside, recordProgress }: Pick<Receiver, 'intake' | 'receiveAside' | 'recordProgress'>,
  updates: Update[],
): Promise<void> {
  const errors: unknown[] = [];
  const attempt = (work: Promise<void>): Promise<unknown> => work.catch((error: unknown) => errors.push(error));
  const asides = updates.flatMap((update) => (update.type === 'aside' ? update.aside : [])).sort(byTime);
  const messages = updates.flatMap((update) => (update.type === 'message' ? update.inbound : [])).sort(byTime);
  const isOfIdentity = ({ event }: Aside): boolean => event.kind === 'identity';

  // A new number is known before the messages from it, and those before whatever refers to them.
  for (const aside of asides.filter(isOfIdentity)) await attempt(receiveAside(aside));
  await Promise.all([
    attempt(intake.receiveAll(messages)),
    ...updates.map((update) => update.type === 'status' && attempt(recordProgress(update.progress, update.messageId))),
  ]);
  for (const aside of asides.filter((each) => !isOfIdentity(each))) await attempt(receiveAside(aside));
  if (errors.length > 0) throw errors[0];
}

/** Meta calls this before it accepts an address. */
export function handshake(verifyToken: string): Webhook {
  async function handle({ url }: WebhookRequest, response: ServerResponse): Promise<void> {
    const query = new URLSearchParams(url.slice(url.indexOf('?')));
    if (query.get('hub.mode') !== 'subscribe' || !isSame(query.get('hub.verify_token') ?? '', verifyToken)) {
      throw new UserError('The verify token is not META_VERIFY_TOKEN.', 'forbidden');
    }
    response.writeHead(200, { 'content-type': 'text/plain; charset=utf-8', 'x-content-type-options': 'nosniff' });
    response.end(query.get('hub.challenge') ?? '');
  }
  return { method: 'GET', path: WEBHOOK_PATH, handle };
}

export function createWebhooks(config: MetaConfig, number: OwnNumber, receiver: Receiver): Webhook[] {
  const { log } = receiver;

  async function read(change: Change): Promise<Update[]> {
    const { metadata, errors } = change.value;
    if (metadata?.phone_number_id !== config.phoneNumberId) {
      log.warn({ id: metadata?.phone_number_id }, 'ignored an update for a number that is not META_PHONE_NUMBER_ID');
      return [];
    }
    for (const { code } of errors) log.warn({ code }, `Meta reports: ${failureOf(Number(code)).cause}`);
    return readUpdates(change, await number.learn(metadata.display_phone_number));
  }

  async function receive({ headers, body }: WebhookRequest, response: ServerResponse): Promise<void> {
    if (!isSigned(config.appSecret, body, String(headers['x-hub-signature-256'] ?? ''))) {
      log.warn('refused a webhook: its signature does not match. Check META_APP_SECRET');
      throw new UserError('The signature does not match.', 'forbidden');
    }
    const updates: Update[] = [];
    for (const change of readChanges(parseJson(body))) updates.push(...(await read(change)));
    // Refusing it would only bring the same bytes back for a week.
    if (updates.some(({ type }) => type === 'unreadable')) log.warn('ignored a message with no id or no customer');
    await commit(receiver, updates);
    if (mayHoldNotice(body)) await receiveNotices(receiver.faults, config.wabaId, parseJson(body));
    response.writeHead(200, { 'content-length': 0 }).end();
  }

  return [handshake(config.verifyToken), { method: 'POST', path: WEBHOOK_PATH, maxBytes: MAX_BYTES, handle: receive }];
}

// From a token and a secret to a number that Meta delivers to this desk. All that can be read comes first, so nothing
// changes at Meta until the owner has answered every question.

import { z } from 'zod';
import type { MetaConfig } from '../../config/config.ts';
import { UserError } from '../../platform/errors.ts';
import { text } from '../../platform/texts/text.ts';
import type { Question } from '../connecting.ts';
import { inspectToken, isSubscribed, type MetaApp, openApp, type Token } from './account.ts';
import { advising, judgeToken, NEW_TOKEN, refusal, WRONG_SECRET } from './checks.ts';
import { createMetaClient, type MetaClient } from './client.ts';
import { listOf, text as optionalText } from './loose.ts';
import { NOTICE_FIELDS } from './notices.ts';
import { WEBHOOK_PATH } from './webhooks.ts';

export interface Wish extends Pick<MetaConfig, 'accessToken' | 'appSecret' | 'verifyToken' | 'apiUrl'> {
  publicUrl: string;
  /** The desk's address until now. A callback there is its own. */
  formerUrl: string | undefined;
  wabaId?: string;
  phoneNumberId?: string;
  pin?: string;
  replace?: boolean;
}

export interface Plan extends Pick<MetaConfig, 'accessToken' | 'wabaId' | 'phoneNumberId'> {
  number: string;
  /** Makes the changes at Meta. Something must answer the handshake at the public address by then. */
  carryOut(): Promise<void>;
}

const numbersSchema = z.object({
  data: listOf(z.object({ id: z.coerce.string(), display_phone_number: z.string(), verified_name: optionalText })),
});
const statusSchema = z.object({ status: optionalText });

const NOT_ASSIGNED = text(
  'Check the account’s ID. If the token is a system user’s, give that user both the app and the WhatsApp account, in Meta’s Business settings.',
);
const NOT_REGISTERED = text(
  'If the number has a PIN already, it must be that one. A number must first be deleted from the WhatsApp Business app. Meta allows ten tries in three days.',
);

function onlyAccountOf({ granular_scopes: grants }: Token): string | undefined {
  const [only, other] = grants.find(({ scope }) => scope === 'whatsapp_business_management')?.target_ids ?? [];
  return other ? undefined : only;
}

async function listNumbers(client: MetaClient, wabaId: string): Promise<z.infer<typeof numbersSchema>['data']> {
  const { data } = await client.get(`/${wabaId}/phone_numbers`).then(numbersSchema.parse).catch(advising(NOT_ASSIGNED));
  if (data.length === 0) throw new UserError(text('The WhatsApp account has no number. Add one in WhatsApp Manager.'));
  return data;
}

/** Not every token of a person can be lengthened, and the doctor says when the short one will expire. */
const longestLasting = async (app: MetaApp, { type, expires_at }: Token, accessToken: string): Promise<string> =>
  type === 'USER' && expires_at ? app.lengthen(accessToken).catch(() => accessToken) : accessToken;

/** The address that Meta calls for the token's app, if it has one. */
export async function readCallbackUrl(config: MetaConfig): Promise<string | undefined> {
  const client = createMetaClient(config);
  const { app_id: appId } = await inspectToken(client, config.accessToken);
  if (!appId) return undefined;
  const app = await openApp(client, appId, config);
  return (await app.readCallback())?.url;
}

export async function planConnection(wish: Wish): Promise<Plan | Question> {
  const client = createMetaClient(wish);
  const token = await inspectToken(client, wish.accessToken).catch(advising(NEW_TOKEN));
  const { verdict, detail } = judgeToken(token);
  if (verdict === 'failed' || !token.app_id) throw refusal(detail, NEW_TOKEN);
  const app = await openApp(client, token.app_id, wish).catch(advising(WRONG_SECRET));

  const wabaId = wish.wabaId ?? onlyAccountOf(token);
  if (!wabaId) return { needs: 'wabaId' };
  const all = await listNumbers(client, wabaId);
  const chosen = all.length === 1 ? all[0] : all.find(({ id }) => id === wish.phoneNumberId);
  if (!chosen) {
    const numbers = all.map(({ id, display_phone_number: number, verified_name: name = '' }) => ({
      id,
      label: `${number} ${name}`.trim(),
    }));
    return { needs: 'phoneNumberId', numbers };
  }
  const { id: phoneNumberId, display_phone_number: number } = chosen;
  const [{ status = 'CONNECTED' }, subscribed] = await Promise.all([
    client.get(`/${phoneNumberId}?fields=status`).then(statusSchema.parse),
    isSubscribed(client, wabaId, token.app_id),
  ]).catch(advising(NOT_ASSIGNED));
  const callback = await app.readCallback().catch(advising(WRONG_SECRET));
  const needsRegistering = status !== 'CONNECTED';
  if (needsRegistering && !wish.pin) return { needs: 'pin', number };
  const isOurs = [wish.publicUrl, wish.formerUrl].some((origin) => origin && origin + WEBHOOK_PATH === callback?.url);
  if (callback && !isOurs && !wish.replace) return { needs: 'replace', callbackUrl: callback.url };

  async function carryOut(): Promise<void> {
    // Subscribing again would clear an address that was set for this account alone.
    if (!subscribed) await client.post(`/${wabaId}/subscribed_apps`, {}).catch(advising(NOT_ASSIGNED));
    if (needsRegistering) {
      const registration = { messaging_product: 'whatsapp', pin: wish.pin };
      await client.post(`/${phoneNumberId}/register`, registration).catch(advising(NOT_REGISTERED));
    }
    // Last, so that a step that fails leaves the messages going where they went.
    const fields = new Set([...(callback?.fields ?? []), 'messages', ...NOTICE_FIELDS]);
    const unreachable = text('Check that {publicUrl} leads to this desk, and that your tunnel or proxy is running.', {
      publicUrl: wish.publicUrl,
    });
    await app.setCallback(wish.publicUrl + WEBHOOK_PATH, wish.verifyToken, [...fields]).catch(advising(unreachable));
  }
  return { accessToken: await longestLasting(app, token, wish.accessToken), wabaId, phoneNumberId, number, carryOut };
}

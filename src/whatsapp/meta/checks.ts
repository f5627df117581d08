import { randomInt } from 'node:crypto';
import { z } from 'zod';
import type { MetaConfig } from '../../config/config.ts';
import { messageOf } from '../../platform/errors.ts';
import { CHECK_TIMEOUT_MS, type Checks, failed, ok, type Result, warning } from '../../platform/health/finding.ts';
import { exchange } from '../../platform/network/exchange.ts';
import { allOf } from '../../platform/texts/lists.ts';
import { text, type Words } from '../../platform/texts/text.ts';
import { SECOND } from '../../platform/timing.ts';
import { createMetaClient, type MetaClient, MetaError } from './client.ts';
import { listOf, maybe, text as optionalText } from './loose.ts';
import { WEBHOOK_PATH } from './webhooks.ts';

const SCOPES = ['whatsapp_business_messaging', 'whatsapp_business_management'];
export const BAD_TOKEN = 190;
export const LASTING_TOKEN = text(
  'In Meta’s Business settings, give a system user a token that never expires, with {scopes}. Put it in META_ACCESS_TOKEN.',
  { scopes: allOf(SCOPES) },
);

const tokenSchema = z.object({
  data: z.object({
    is_valid: z.boolean(),
    app_id: optionalText,
    expires_at: maybe(z.number()),
    scopes: listOf(z.string()),
  }),
});
const appsSchema = z.object({ data: listOf(z.object({ whatsapp_business_api_data: z.object({ id: optionalText }) })) });
const troubleSchema = z.object({ error_description: optionalText, possible_solution: optionalText });
const numberSchema = z.object({
  display_phone_number: optionalText,
  status: optionalText,
  quality_rating: optionalText,
  health_status: maybe(
    z.object({ can_send_message: optionalText, entities: listOf(z.object({ errors: listOf(troubleSchema) })) }),
  ),
});

type Token = z.infer<typeof tokenSchema>['data'];

function explain(error: unknown, mend: Words): Result {
  if (error instanceof MetaError && error.code && error.status < 500) {
    return failed(
      text('Meta refused (error {code}): {cause}', { code: error.code, cause: error.message }),
      error.code === BAD_TOKEN ? LASTING_TOKEN : mend,
    );
  }
  const cause = error instanceof z.ZodError ? text('its answer could not be read') : messageOf(error);
  return failed(
    text('Meta did not answer ({cause})', { cause }),
    text('Check the network, and META_API_URL if it is set.'),
  );
}

export async function inspectToken(client: MetaClient, accessToken: string): Promise<Token> {
  return tokenSchema.parse(await client.get(`/debug_token?input_token=${encodeURIComponent(accessToken)}`)).data;
}

export function describeExpiry(expiresAt: number): { date: string; time: string } {
  const [date = '', time = ''] = new Date(expiresAt * SECOND).toISOString().slice(0, 16).split('T');
  return { date, time };
}

function judgeToken({ is_valid, expires_at, scopes }: Token): Result {
  if (!is_valid) return failed(text('The token has expired, or was revoked'), LASTING_TOKEN);
  const missing = SCOPES.filter((scope) => !scopes.includes(scope));
  if (missing.length > 0) return failed(text('The token lacks {scopes}', { scopes: allOf(missing) }), LASTING_TOKEN);
  if (!expires_at) return ok(text('The token is accepted, and does not expire'));
  return warning(
    text('The token expires on {date} at {time} UTC, and replies then stop', describeExpiry(expires_at)),
    LASTING_TOKEN,
  );
}

async function checkSubscription(client: MetaClient, wabaId: string, token: Promise<Token>): Promise<Result> {
  const { data } = appsSchema.parse(await client.get(`/${wabaId}/subscribed_apps`));
  const appId = (await token.catch(() => undefined))?.app_id;
  return data.some(({ whatsapp_business_api_data: app }) => !appId || app.id === appId)
    ? ok(text('The app is subscribed to the WhatsApp account'))
    : failed(
        text('The app is not subscribed to the WhatsApp account, so no message will arrive'),
        text('In Meta’s Graph API Explorer, with your app and token, POST to {wabaId}/subscribed_apps.', { wabaId }),
      );
}

async function checkNumber(client: MetaClient, phoneNumberId: string): Promise<Result> {
  const fields = Object.keys(numberSchema.shape).join();
  const found = numberSchema.parse(await client.get(`/${phoneNumberId}?fields=${fields}`));
  const { display_phone_number: number = text('The number'), status = 'CONNECTED', health_status: health } = found;
  if (status !== 'CONNECTED') {
    return failed(
      text('{number} is {status}', { number, status: status.toLowerCase() }),
      text('Register it for the Cloud API, or see WhatsApp Manager.'),
    );
  }
  const [trouble] = health?.entities.flatMap(({ errors }) => errors) ?? [];
  const why = trouble?.error_description ? `: ${trouble.error_description}` : '';
  const mend = trouble?.possible_solution ?? text('See WhatsApp Manager.');
  if (health?.can_send_message === 'BLOCKED') return failed(text('{number} may not send{why}', { number, why }), mend);
  if (health?.can_send_message === 'LIMITED') return warning(text('{number} is limited{why}', { number, why }), mend);
  if (found.quality_rating === 'YELLOW' || found.quality_rating === 'RED') {
    return warning(text('Customers have blocked or reported {number}, so Meta may limit it', { number }), mend);
  }
  return ok(text('{number} is connected', { number }));
}

/** Shakes hands with our own webhook, as Meta will. */
async function checkHandshake({ publicUrl, verifyToken }: MetaConfig, port: number): Promise<Result> {
  if (!publicUrl)
    return warning(text('Not checked'), text('Set PUBLIC_URL to the https address at which Meta reaches the desk.'));
  const challenge = String(randomInt(1e9));
  const query = new URLSearchParams({
    'hub.mode': 'subscribe',
    'hub.verify_token': verifyToken,
    'hub.challenge': challenge,
  });
  const url = publicUrl + WEBHOOK_PATH;
  const forward = text('Start Deskhand, and have your proxy or tunnel forward {publicUrl} to port {port}.', {
    publicUrl,
    port,
  });
  try {
    const signal = AbortSignal.timeout(CHECK_TIMEOUT_MS);
    const { status, text: answer } = await exchange(`${url}?${query}`, { method: 'GET', signal });
    if (status === 403)
      return failed(
        text('{url} refused the handshake', { url }),
        text('Restart Deskhand with this META_VERIFY_TOKEN.'),
      );
    if (answer !== challenge)
      return failed(text('{url} answered {status}, but not as this desk would', { url, status }), forward);
  } catch (error) {
    return failed(text('{publicUrl} cannot be reached ({cause})', { publicUrl, cause: messageOf(error) }), forward);
  }
  return url.startsWith('https:')
    ? ok(text('{url} passes the handshake', { url }))
    : warning(text('{url} works from here', { url }), text('Meta needs a public https address.'));
}

export function checkMeta(config: MetaConfig, port: number): Checks {
  const client = createMetaClient(config);
  const token = inspectToken(client, config.accessToken);
  const copyAgain = (name: string) => (error: unknown) =>
    explain(error, text('Copy {name} again from WhatsApp, API Setup in your Meta app.', { name }));
  return {
    'Meta token': token.then(judgeToken, copyAgain('META_ACCESS_TOKEN')),
    'Meta subscription': checkSubscription(client, config.wabaId, token).catch(copyAgain('META_WABA_ID')),
    'Meta number': checkNumber(client, config.phoneNumberId).catch(copyAgain('META_PHONE_NUMBER_ID')),
    'Meta webhook': checkHandshake(config, port),
  };
}

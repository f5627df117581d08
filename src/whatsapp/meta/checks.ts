import { randomInt } from 'node:crypto';
import { z } from 'zod';
import type { MetaConfig } from '../../config/config.ts';
import { messageOf, UserError } from '../../platform/errors.ts';
import { CHECK_TIMEOUT_MS, type Checks, failed, ok, type Result, warning } from '../../platform/health/finding.ts';
import { localTime } from '../../platform/local-time.ts';
import { exchange } from '../../platform/network/exchange.ts';
import { allOf } from '../../platform/texts/lists.ts';
import { forPrograms, text, type Words } from '../../platform/texts/text.ts';
import { SECOND } from '../../platform/timing.ts';
import { inspectToken, isSubscribed, type MetaApp, openApp, SCOPES, type Token } from './account.ts';
import { createMetaClient, type MetaClient, MetaError } from './client.ts';
import { listOf, maybe, text as optionalText } from './loose.ts';
import { WEBHOOK_PATH } from './webhooks.ts';

export const BAD_TOKEN = 190;
export const LASTING_TOKEN = text(
  'In Meta’s Business settings, give a system user a token that never expires, with {scopes}. Enter it as “Access token” under Settings → Connections.',
  { scopes: allOf(SCOPES) },
);

export const NEW_TOKEN = text('Make a new access token in your Meta app, with {scopes}, and copy all of it.', {
  scopes: allOf(SCOPES),
});
export const WRONG_SECRET = text(
  'Copy the app secret again from App settings, Basic, in the app that the token belongs to.',
);

const CONNECT_AGAIN = text('In the console, open Settings → Connections and press “Connect”.');
const ENTER_TOKEN_AGAIN = text(
  'Under Settings → Connections, enter the “Access token” again and press “Connect”. The desk then finds the account and the number anew.',
);

/** They are about voice calls, and most accounts have them. */
const ABOUT_CALLING = new Set(['138024', '138025']);
/** No payment method, and an unverified business. Meta calls the account blocked, yet replies may leave. */
const MAY_STILL_REPLY = new Set(['141006', '141010']);

const troubleSchema = z.object({
  error_code: optionalText,
  error_description: optionalText,
  possible_solution: optionalText,
});
const entitySchema = z.object({
  can_send_message: optionalText,
  errors: listOf(troubleSchema),
  additional_info: listOf(z.string()),
});
const numberSchema = z.object({
  display_phone_number: optionalText,
  status: optionalText,
  quality_rating: optionalText,
  health_status: maybe(z.object({ entities: listOf(entitySchema) })),
  webhook_configuration: maybe(z.object({ phone_number: optionalText, whatsapp_business_account: optionalText })),
});

type PhoneNumber = z.infer<typeof numberSchema>;

function explain(error: unknown, mend: Words, forBadToken: Words = LASTING_TOKEN): Result {
  if (error instanceof MetaError && error.code && error.status < 500) {
    return failed(
      text('Meta refused (error {code}): {cause}', { code: error.code, cause: error.message }),
      error.code === BAD_TOKEN ? forBadToken : mend,
    );
  }
  const cause = error instanceof z.ZodError ? text('its answer could not be read') : messageOf(error);
  return failed(
    text('Meta did not answer ({cause})', { cause }),
    forPrograms(
      'Check the network, and META_API_URL if it is set.',
      text('Check the desk’s connection to the internet, and try again.'),
    ),
  );
}

export const refusal = (detail: Words, mend: Words = ''): UserError =>
  new UserError(text('{detail}. {mend}', { detail, mend }), 'upstream_failed');

/** For a call that fails: what Meta said, and then what to do about it. */
export const advising =
  (advice: Words) =>
  (error: unknown): never => {
    const { detail, mend } = explain(error, advice, NEW_TOKEN);
    throw refusal(detail, mend);
  };

export function describeExpiry(expiresAt: number): { date: string; time: string } {
  return localTime(new Date(expiresAt * SECOND), 'UTC');
}

export function judgeToken({ is_valid, expires_at, scopes }: Token): Result {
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
  const appId = (await token.catch(() => undefined))?.app_id;
  return (await isSubscribed(client, wabaId, appId))
    ? ok(text('The app is subscribed to the WhatsApp account'))
    : failed(text('The app is not subscribed to the WhatsApp account, so no message will arrive'), CONNECT_AGAIN);
}

async function readNumber(client: MetaClient, phoneNumberId: string): Promise<PhoneNumber> {
  const fields = Object.keys(numberSchema.shape).join();
  return numberSchema.parse(await client.get(`/${phoneNumberId}?fields=${fields}`));
}

/** The number, its account, the business and the app each have their own health. */
function judgeHealth(number: Words, entity: z.infer<typeof entitySchema>): Result | undefined {
  const { can_send_message: standing, errors, additional_info: notes } = entity;
  if (standing !== 'BLOCKED' && standing !== 'LIMITED') return undefined;
  const troubles = errors.filter(({ error_code: code = '' }) => !ABOUT_CALLING.has(code));
  const grave = troubles.find(({ error_code: code = '' }) => !MAY_STILL_REPLY.has(code));
  const trouble = grave ?? troubles[0];
  const said = trouble?.error_description ?? notes[0];
  const why = said ? `: ${said}` : '';
  const mend = trouble?.possible_solution ?? text('See WhatsApp Manager.');
  return standing === 'BLOCKED' && (grave || !trouble)
    ? failed(text('{number} may not send{why}', { number, why }), mend)
    : warning(text('{number} is limited{why}', { number, why }), mend);
}

function judgeNumber(found: PhoneNumber): Result {
  const { display_phone_number: number = text('The number'), status = 'CONNECTED', health_status: health } = found;
  if (status !== 'CONNECTED') {
    return failed(
      text('{number} is {status}', { number, status: status.toLowerCase() }),
      text('Register it for the Cloud API, or see WhatsApp Manager.'),
    );
  }
  const results = health?.entities.flatMap((entity) => judgeHealth(number, entity) ?? []) ?? [];
  const worst = results.find(({ verdict }) => verdict === 'failed') ?? results[0];
  if (worst) return worst;
  if (found.quality_rating === 'YELLOW' || found.quality_rating === 'RED') {
    const detail = text('Customers have blocked or reported {number}, so Meta may limit it', { number });
    return warning(detail, text('See WhatsApp Manager.'));
  }
  return ok(text('{number} is connected', { number }));
}

const NEEDS_TOKEN = warning(text('Not checked'), text('Mend the token and the app secret first.'));

/** Whether Meta sends this number's messages to the desk's address. */
async function checkCallback(
  app: MetaApp | undefined,
  config: MetaConfig,
  number: Promise<PhoneNumber>,
): Promise<Result> {
  if (!app) return NEEDS_TOKEN;
  const callback = await app.readCallback();
  if (!callback?.fields.includes('messages')) {
    return failed(text('The app has no callback for the field “messages”, so no message will arrive'), CONNECT_AGAIN);
  }
  const overrides = (await number.catch(() => undefined))?.webhook_configuration;
  const override = overrides?.phone_number ?? overrides?.whatsapp_business_account;
  const url = override ?? callback.url;
  if (!config.publicUrl || url === config.publicUrl + WEBHOOK_PATH) return ok(text('Meta calls {url}', { url }));
  const overridden = text(
    'It was set for this number or account alone, by another system. Disconnect the number there.',
  );
  return failed(text('Meta calls {url}, which is not this desk', { url }), override ? overridden : CONNECT_AGAIN);
}

/** Shakes hands with our own webhook, as Meta will. */
async function checkHandshake({ publicUrl, verifyToken }: MetaConfig, port: number): Promise<Result> {
  if (!publicUrl) return warning(text('Not checked'), text('Fill in “Public address” under Settings → Connections.'));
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
        text(
          'A desk with other keys answers there. Check “Public address” under Settings → Connections. If it is right, restart Deskhand.',
        ),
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
  const number = readNumber(client, config.phoneNumberId);
  const app = token.then(
    ({ app_id: id }) => (id ? openApp(client, id, config) : undefined),
    () => undefined,
  );
  const blameSecret = (error: unknown): Result => explain(error, WRONG_SECRET);
  const copyAgain = (name: string) => (error: unknown) =>
    explain(error, forPrograms(`Copy ${name} again from WhatsApp, API Setup in your Meta app.`, ENTER_TOKEN_AGAIN));
  return {
    'Meta token': token.then(judgeToken, copyAgain('META_ACCESS_TOKEN')),
    'Meta subscription': checkSubscription(client, config.wabaId, token).catch(copyAgain('META_WABA_ID')),
    'Meta number': number.then(judgeNumber, copyAgain('META_PHONE_NUMBER_ID')),
    'Meta secret': app.then((opened) => (opened ? ok(text('The app secret is accepted')) : NEEDS_TOKEN), blameSecret),
    'Meta callback': app
      .then(
        (opened) => checkCallback(opened, config, number),
        () => NEEDS_TOKEN,
      )
      .catch(blameSecret),
    'Meta webhook': checkHandshake(config, port),
  };
}

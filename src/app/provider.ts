// The one place that names a provider.

import type { Config } from '../config/config.ts';
import type { Database } from '../platform/database/database.ts';
import { type Checks, ok, warning } from '../platform/health/finding.ts';
import type { Locale } from '../platform/texts/locales.ts';
import { text } from '../platform/texts/text.ts';
import { translate } from '../platform/texts/translate.ts';
import { checkMeta, createMeta, META_GUIDE } from '../whatsapp/meta/provider.ts';
import type { ProviderSetUp, WhatsAppProvider } from '../whatsapp/provider.ts';
import { checkTwilio, createTwilio, TWILIO_GUIDE } from '../whatsapp/twilio/provider.ts';

export { planConnection, readCallbackUrl, type Wish } from '../whatsapp/meta/connect.ts';
export { handshake } from '../whatsapp/meta/webhooks.ts';
export { META_GUIDE };

type Accounts = Pick<Config, 'meta' | 'twilio'>;

/** None in demo mode. Meta comes first, so it has a number that both are set up for. */
export const openProviders = ({ meta, twilio }: Accounts, database: Database): WhatsAppProvider[] => [
  ...(meta ? [createMeta(meta, database)] : []),
  ...(twilio ? [createTwilio(twilio)] : []),
];

/** What to paste where, for the providers that are set or, in demo mode, for each. */
export function describeProviders(
  { meta, twilio, publicUrl }: Accounts & Pick<Config, 'publicUrl'>,
  locale: Locale = 'en',
): ProviderSetUp[] {
  const guides = [...(meta || !twilio ? [META_GUIDE] : []), ...(twilio || !meta ? [TWILIO_GUIDE] : [])];
  return guides.map(({ name, variables, webhookPath, setsOwnWebhook, instruct }) => ({
    name,
    variables,
    webhookUrl: publicUrl ? publicUrl + webhookPath : null,
    needsPasting: !setsOwnWebhook,
    instructions: translate(
      instruct(
        publicUrl ? publicUrl + webhookPath : text('your public https address plus {path}', { path: webhookPath }),
      ),
      locale,
    ),
  }));
}

const NO_PROVIDER: Checks = {
  ...Object.fromEntries(
    [META_GUIDE, TWILIO_GUIDE].map(({ name }) => [
      name,
      warning(
        text('Demo mode: nothing reaches WhatsApp'),
        text('To go live with {name}, open Settings → Connections in the console.', { name }),
      ),
    ]),
  ),
  PUBLIC_URL: ok(text('Not needed in demo mode')),
};

export function checkProviders({ meta, twilio, port }: Accounts & Pick<Config, 'port'>): Checks {
  if (!meta && !twilio) return NO_PROVIDER;
  return { ...(meta && checkMeta(meta, port)), ...(twilio && checkTwilio(twilio, port)) };
}

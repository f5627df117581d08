import type { TwilioConfig } from '../../config/config.ts';
import type { Checks } from '../../platform/health/finding.ts';
import { text } from '../../platform/texts/text.ts';
import type { Connection, ProviderGuide, WhatsAppProvider } from '../provider.ts';
import { createCatchUp } from './catch-up.ts';
import { createChannel } from './channel.ts';
import { checkAccount, checkPublicUrl, warnOfTrial } from './checks.ts';
import { createTwilioClient } from './client.ts';
import { createReviews } from './reviews.ts';
import { createTemplates } from './templates.ts';
import { WEBHOOK_PATH } from './webhook-form.ts';
import { createWebhooks } from './webhooks.ts';

export const TWILIO_GUIDE: ProviderGuide = {
  name: 'Twilio',
  variables: ['TWILIO_ACCOUNT_SID', 'TWILIO_AUTH_TOKEN', 'TWILIO_WHATSAPP_FROM', 'PUBLIC_URL'],
  webhookPath: WEBHOOK_PATH,
  instruct: (url) => text('In Twilio, set "When a message comes in" to {url} (POST).', { url }),
};

export const checkTwilio = (config: TwilioConfig, port: number): Checks => ({
  Twilio: checkAccount(createTwilioClient(config), config),
  PUBLIC_URL: checkPublicUrl(config, port),
});

export function createTwilio(config: TwilioConfig): WhatsAppProvider {
  const client = createTwilioClient(config);
  const templates = createTemplates(client, config.from, config.publicUrl);
  return {
    channel: createChannel(client, config, templates.list),
    listTemplates: templates.list,
    reviews: createReviews(client, templates),
    // Any number of the account may share the webhook.
    hasNumber: async (sender) => sender === config.from || undefined,
    issued: (reference) => /^(SM|MM|https?:|$)/.test(reference),
    connect({ intake, recordProgress, database, faults, jobs, log }): Connection {
      const catchUp = createCatchUp({ client, config, database, intake, faults, jobs, log });
      const webhooks = createWebhooks({ config, intake, recordProgress, catchUp, log });
      async function start(): Promise<void> {
        // Not awaited: the desk must start while Twilio is slow or down.
        void warnOfTrial(client, config.accountSid, log);
        await catchUp.start();
      }
      return { webhooks, jobs: [catchUp.job], start };
    },
  };
}

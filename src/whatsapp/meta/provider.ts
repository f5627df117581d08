import type { MetaConfig } from '../../config/config.ts';
import type { Database } from '../../platform/database/database.ts';
import { UserError } from '../../platform/errors.ts';
import { text } from '../../platform/texts/text.ts';
import { aliasKeyOf } from '../address.ts';
import type { Connection, ProviderGuide, WhatsAppProvider } from '../provider.ts';
import type { Template } from '../templates.ts';
import { createChannel } from './channel.ts';
import { createMetaClient, MetaError } from './client.ts';
import { FILE_SCHEME } from './media.ts';
import { createOwnNumber } from './number.ts';
import { createReviews } from './reviews.ts';
import { createTemplates } from './templates.ts';
import { createTokenJob } from './token-watch.ts';
import { createWebhooks, WEBHOOK_PATH } from './webhooks.ts';

export { checkMeta } from './checks.ts';

export const META_GUIDE: ProviderGuide = {
  name: 'Meta',
  variables: ['META_ACCESS_TOKEN', 'META_APP_SECRET', 'META_VERIFY_TOKEN', 'META_PHONE_NUMBER_ID', 'META_WABA_ID'],
  webhookPath: WEBHOOK_PATH,
  setsOwnWebhook: true,
  instruct: (url) =>
    text(
      'In your Meta app, under WhatsApp, Configuration, set "Callback URL" to {url} and "Verify token" to your META_VERIFY_TOKEN. Then subscribe to the field "messages".',
      { url },
    ),
};

export function createMeta(config: MetaConfig, database: Database): WhatsAppProvider {
  const client = createMetaClient(config);
  const number = createOwnNumber(client, database, config.phoneNumberId);
  const templates = createTemplates(client, config.wabaId);

  async function listTemplates(): Promise<Template[]> {
    const [sender, approved] = await Promise.all([number.learn(), templates.list()]).catch((error: unknown) => {
      const cause =
        error instanceof MetaError
          ? text('error {code}', { code: String(error.code ?? error.status) })
          : text('no answer');
      throw new UserError(
        text('Meta did not list the templates ({cause}). Try again shortly.', { cause }),
        'upstream_failed',
      );
    });
    return approved.map(({ slots: _slots, metaId: _metaId, status: _status, ...template }) => ({
      ...template,
      sender,
    }));
  }

  return {
    channel: createChannel({ client, config, database, templates }),
    listTemplates,
    reviews: createReviews(client, config.wabaId, templates),
    async hasNumber(sender): Promise<boolean | undefined> {
      const own = await number.recall();
      return own ? aliasKeyOf(own) === aliasKeyOf(sender) : undefined;
    },
    issued: (reference) => reference.startsWith('wamid.') || reference.startsWith(FILE_SCHEME),
    connect(receiver): Connection {
      const tokenJob = createTokenJob({
        client,
        accessToken: config.accessToken,
        number,
        database,
        faults: receiver.faults,
      });
      async function start(): Promise<void> {
        // Not awaited: the desk must start while Meta is slow or down, and the first webhook tells it too.
        number.learn().catch((error: unknown) => receiver.log.warn({ error }, 'Meta did not answer. Run the doctor'));
        // A start often brings a new token.
        await receiver.jobs.add(tokenJob, undefined);
      }
      return { webhooks: createWebhooks(config, number, receiver), jobs: [tokenJob], start };
    },
  };
}

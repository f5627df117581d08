import { z } from 'zod';
import type { MetaConfig } from '../../config/config.ts';
import type { Channel, Outbound, SendResult } from '../../conversation/channel.ts';
import { findAttachment } from '../../conversation/delivery/attachments.ts';
import { readBytes } from '../../conversation/files/store.ts';
import type { Database } from '../../platform/database/database.ts';
import { commonSpelling } from '../../platform/input/phone-spellings.ts';
import { MINUTE } from '../../platform/timing.ts';
import { layOut } from '../buttons.ts';
import { format } from '../format.ts';
import { split } from '../split.ts';
import { type MetaClient, MetaError } from './client.ts';
import { downloadMedia, uploadMedia } from './media.ts';
import { asFile, asInteractive, asText } from './outbound.ts';
import { createPace } from './pace.ts';
import { AWAIT_STATUS_MS, resultOfError, UNCONFIRMED } from './progress.ts';
import type { Templates } from './templates.ts';
import { callbackData } from './updates.ts';

interface Parts {
  client: MetaClient;
  config: Pick<MetaConfig, 'phoneNumberId' | 'sendsPerSecond'>;
  database: Database;
  templates: Templates;
}

const THROTTLED = 130429;
/**
 * Meta allows a number from 20 to 1,000 messages a second, and does not say which. A refused send is safe to repeat, so
 * the desk keeps to a rate only after Meta has refused one.
 */
const AFTER_THROTTLING = { sendsPerSecond: 80, forMs: 5 * MINUTE };
const NO_SUCH_TEMPLATE = 132001;
const NOT_A_TEST_RECIPIENT = '131030';

const acceptedSchema = z.object({ messages: z.tuple([z.object({ id: z.string() })], z.unknown()) });

/** Without its +, Meta may put the business's own country code before a number. */
function recipientOf(address: string): { to: string } | { recipient: string } {
  const bare = address.replace(/^whatsapp:/, '');
  return bare.startsWith('+') ? { to: bare } : { recipient: bare };
}

export function createChannel({ client, config, database, templates }: Parts): Channel {
  const { phoneNumberId, sendsPerSecond = Number.POSITIVE_INFINITY } = config;
  const post = (body: object): Promise<unknown> =>
    client.post(`/${phoneNumberId}/messages`, { messaging_product: 'whatsapp', ...body });
  const pace = createPace();
  let throttledUntil = 0;

  function noteError(error: unknown): SendResult {
    if (error instanceof MetaError && error.code === THROTTLED) throttledUntil = Date.now() + AFTER_THROTTLING.forMs;
    return resultOfError(error);
  }

  /** A template's header takes a file in the same form as a message does. */
  async function upload(messageId: number, caption: string): Promise<object> {
    const file = await findAttachment(database, messageId);
    if (!file) throw new Error('The message was deleted while it was being sent.');
    return asFile(await uploadMedia(client, phoneNumberId, file, readBytes(database, file)), file, caption);
  }

  async function prepare({ id, text, template, filePath }: Outbound): Promise<object> {
    if (!template) return filePath ? upload(id, text) : asText(text);
    const filled = await templates.fill(template, filePath ? await upload(id, '') : undefined);
    if (!filled) throw new MetaError(404, { code: NO_SUCH_TEMPLATE });
    return { type: 'template', template: filled };
  }

  async function deliver({ id, address }: Pick<Outbound, 'id' | 'address'>, content: object): Promise<SendResult> {
    const to = { recipient_type: 'individual', ...recipientOf(address) };
    const result = await post({ biz_opaque_callback_data: callbackData(id), ...to, ...content })
      .then((body): SendResult => ({ status: 'sent', externalId: acceptedSchema.parse(body).messages[0].id }))
      .catch(noteError);
    if (result.status !== 'failed' || result.failure.code !== NOT_A_TEST_RECIPIENT) return result;
    // The test number knows a Mexican, Argentine or Brazilian recipient as dialled, and not as it writes in.
    const dialled = address.replace(/(?<=\+)\d+$/, commonSpelling);
    return dialled === address ? result : deliver({ id, address: dialled }, content);
  }

  return {
    format,
    split,
    sendsPerSecond,
    rateOf: async () =>
      config.sendsPerSecond ?? (Date.now() < throttledUntil ? AFTER_THROTTLING.sendsPerSecond : undefined),
    download: ({ url }, signal) => downloadMedia(client, url, signal),

    async send(message): Promise<SendResult> {
      const settleMs = pace(message.address);
      if (settleMs > 0) return { status: 'refused', settleMs };
      const layout = layOut(message);
      const offered = layout && (await deliver(message, asInteractive(message.text, layout)));
      if (offered && !(offered.status === 'failed' && offered.failure.contentRefused)) return offered;
      return prepare(message).then(
        (content) => deliver(message, content),
        (error: unknown) => {
          const result = resultOfError(error);
          // Whatever became of an upload, no message has left.
          return result.status === 'unknown' ? { status: 'refused' } : result;
        },
      );
    },

    // Meta has no list to look in. Only a status can say that the message left, and that settles it by itself.
    async findSent(_message, since) {
      const settleMs = since.getTime() + AWAIT_STATUS_MS - Date.now();
      return settleMs > 0 ? { status: 'unknown', settleMs } : [{ status: 'failed', failure: UNCONFIRMED }];
    },

    findQuoted: async () => undefined,

    async showTyping(messageId): Promise<void> {
      await post({ status: 'read', message_id: messageId, typing_indicator: { type: 'text' } });
    },
  };
}

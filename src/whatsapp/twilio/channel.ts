import type { TwilioConfig } from '../../config/config.ts';
import type { Channel, Outbound, Progress, SendResult, TemplateUse } from '../../conversation/channel.ts';
import { MEGABYTE } from '../../conversation/files/limits.ts';
import { MINUTE, SECOND } from '../../platform/timing.ts';
import { aliasKeyOf } from '../address.ts';
import { layOut } from '../buttons.ts';
import { format } from '../format.ts';
import { split } from '../split.ts';
import { inspectError, type TwilioClient } from './client.ts';
import { createContentFinder } from './content.ts';
import { downloadMedia } from './media.ts';
import { type ListedMessage, listMessages } from './message-list.ts';
import { failureOf, progressOf } from './progress.ts';
import type { ListTwilioTemplates } from './templates.ts';
import { statusUrl } from './webhook-form.ts';

const NEVER_CONNECTED = new Set<unknown>(['ECONNREFUSED', 'ENOTFOUND', 'EAI_AGAIN', 'UND_ERR_CONNECT_TIMEOUT']);
const MESSAGE_SID = /^(SM|MM)[0-9a-f]{32}$/i;
const LARGEST_FILE = 16 * MEGABYTE;
const DAILY_CAP = 63038;
/** How far Twilio's clock may be behind the database's. */
const CLOCK_SKEW_MS = MINUTE;

function resultOfError(error: unknown): SendResult {
  const { status, code } = inspectError(error);
  if (NEVER_CONNECTED.has(code) || (status === 429 && code !== DAILY_CAP)) return { status: 'refused' };
  if (status && status >= 400 && status < 500 && status !== 408) return { status: 'failed', failure: failureOf(code) };
  // Twilio may still be working on it, and needs a moment to list it.
  return { status: 'unknown', settleMs: (error instanceof Error && error.name === 'TimeoutError' ? 10 : 2) * SECOND };
}

const squeeze = (text: string): string => text.replace(/\s+/g, '');

/** Twilio words a template itself, and blanks every body for an account with redaction on. */
function couldBe({ direction, body }: ListedMessage, message: Outbound): boolean {
  return direction !== 'inbound' && (Boolean(message.template) || !body || squeeze(body) === squeeze(message.text));
}

export function createChannel(client: TwilioClient, config: TwilioConfig, listTemplates: ListTwilioTemplates): Channel {
  const { publicUrl, sendsPerSecond } = config;
  const findContent = createContentFinder(client);

  function create({ id, address, sender }: Outbound, content: object): Promise<SendResult> {
    return client.messages
      .create({ to: address, from: sender, statusCallback: statusUrl(publicUrl, id), ...content })
      .then(
        ({ sid, status, errorCode }) => (sid ? progressOf(sid, status, errorCode) : resultOfError(null)),
        resultOfError,
      );
  }

  /** A template takes its file as the end of an address, in a variable. */
  async function variablesOf({ id, variables }: TemplateUse, filePath: string | null): Promise<object> {
    const template = filePath ? (await listTemplates()).find((each) => each.id === id) : undefined;
    if (!template?.fileVariable) return variables;
    return { ...variables, [template.fileVariable]: (publicUrl + filePath).slice(template.filePrefix?.length) };
  }

  return {
    format,
    split,
    sendsPerSecond,
    largestFile: async () => LARGEST_FILE,
    download: ({ url }, signal) => downloadMedia(config, url, signal),

    async send(message): Promise<SendResult> {
      const { text, template, filePath } = message;
      if (template) {
        const variables = await variablesOf(template, filePath).catch(() => undefined);
        if (!variables) return { status: 'refused' };
        const hasVariables = Object.keys(variables).length > 0;
        return create(message, {
          contentSid: template.id,
          contentVariables: hasVariables ? JSON.stringify(variables) : undefined,
        });
      }
      const layout = layOut(message);
      const content = layout && (await findContent(text, layout));
      const result = content && (await create(message, content));
      // A request that was refused outright has sent nothing, whatever the cause.
      if (result && (result.status !== 'failed' || result.externalId)) return result;
      return create(message, { body: text || undefined, mediaUrl: filePath ? [publicUrl + filePath] : undefined });
    },

    async findSent(message, since): Promise<Progress[]> {
      const filter = { to: message.address, from: message.sender, pageSize: 100 };
      const found: ListedMessage[] = [];
      for await (const page of listMessages(client, filter, new Date(since.getTime() - CLOCK_SKEW_MS))) {
        found.push(...page.filter((listed) => couldBe(listed, message)));
      }
      return found.reverse().map(({ sid, status, errorCode }) => progressOf(sid, status, errorCode));
    },

    async findQuoted(sid, address): Promise<string | undefined> {
      if (!MESSAGE_SID.test(sid)) return undefined;
      const { to, from, body } = await client.messages(sid).fetch();
      // The account's other messages are other customers' business.
      return [to, from].some((party) => party && aliasKeyOf(party) === aliasKeyOf(address)) ? body : undefined;
    },

    async showTyping(messageId): Promise<void> {
      await client.request({
        method: 'post',
        uri: 'https://messaging.twilio.com/v2/Indicators/Typing.json',
        data: { channel: 'whatsapp', messageId },
      });
    },
  };
}

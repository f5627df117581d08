import type { ServerResponse } from 'node:http';
import type { TwilioConfig } from '../../config/config.ts';
import type { RecordProgress } from '../../conversation/delivery/progress.ts';
import type { Intake } from '../../conversation/intake/intake.ts';
import { UserError } from '../../platform/errors.ts';
import { type Log, redact } from '../../platform/health/log.ts';
import { truncate } from '../../platform/text.ts';
import type { Webhook, WebhookRequest } from '../provider.ts';
import type { CatchUp } from './catch-up.ts';
import { readInbound } from './inbound.ts';
import { createOutlet } from './outlet.ts';
import { progressOf } from './progress.ts';
import { STATUS_PATH, verifyWebhook, WEBHOOK_PATH, type WebhookForm } from './webhook-form.ts';

interface Parts {
  config: TwilioConfig;
  intake: Intake;
  recordProgress: RecordProgress;
  catchUp: CatchUp;
  log: Log;
}

export function createWebhooks({ config, intake, recordProgress, catchUp, log }: Parts): Webhook[] {
  const { authToken, publicUrl, twimlBudgetMs } = config;

  function verify({ url, headers, body }: WebhookRequest): WebhookForm {
    // The request's own scheme and host are a proxy's, not the ones that Twilio signed.
    const form = verifyWebhook(authToken, String(headers['x-twilio-signature'] ?? ''), publicUrl + url, String(body));
    if (form) return form;
    log.warn(
      { url: publicUrl + redact(truncate(url, 300)) },
      'refused a webhook: its signature does not match this URL. Check PUBLIC_URL and TWILIO_AUTH_TOKEN',
    );
    throw new UserError('The signature does not match.', 'forbidden');
  }

  async function receiveMessage(request: WebhookRequest, response: ServerResponse): Promise<void> {
    const form = verify(request);
    // A report on one of our own messages, sent here by a mix-up in Twilio's console, is no customer writing.
    if (form.MessageStatus && form.MessageStatus !== 'received') return void response.writeHead(204).end();
    const inbound = readInbound(form);
    const outlet = createOutlet(response, publicUrl, twimlBudgetMs);
    await intake.receive(inbound, outlet);
    outlet.closeAtDeadline();
    catchUp.watch(inbound.sender).catch(() => {});
  }

  async function receiveStatus(request: WebhookRequest, response: ServerResponse): Promise<void> {
    const { MessageSid, MessageStatus, ErrorCode } = verify(request);
    const ours = new URLSearchParams(request.url.split('?')[1]).get('message') ?? '';
    const messageId = /^\d{1,15}$/.test(ours) ? Number(ours) : undefined;
    if (MessageSid && MessageStatus) await recordProgress(progressOf(MessageSid, MessageStatus, ErrorCode), messageId);
    response.writeHead(204).end();
  }

  return [
    { method: 'POST', path: WEBHOOK_PATH, handle: receiveMessage },
    { method: 'POST', path: STATUS_PATH, handle: receiveStatus },
  ];
}

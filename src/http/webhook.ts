import express, { type Request, Router } from 'express';
import type { TwilioConfig } from '../config/config.ts';
import type { Desk } from '../desk.ts';
import { UserError } from '../platform/errors.ts';
import { redact } from '../platform/log.ts';
import { truncate } from '../platform/text.ts';
import { readInbound } from '../whatsapp/inbound.ts';
import { progressOf } from '../whatsapp/progress.ts';
import { STATUS_PATH, verifyWebhook, WEBHOOK_PATH, type WebhookForm } from '../whatsapp/webhook-form.ts';
import { createOutlet } from './outlet.ts';

/** The longest message, all in emoji, is about a sixth of this. */
const BODY_LIMIT = '128kb';

export function webhookRoutes(desk: Desk): Router {
  const { config, log } = desk;

  function verify(request: Request): { form: WebhookForm; twilio: TwilioConfig } {
    const { twilio } = config;
    if (!twilio) throw new UserError('Deskhand is in demo mode, and accepts no webhooks.', 'forbidden');
    // The request's own scheme and host are a proxy's, not the ones that Twilio signed.
    const url = twilio.publicUrl + request.originalUrl;
    const form = verifyWebhook(
      twilio.authToken,
      request.get('x-twilio-signature') ?? '',
      url,
      String(request.body ?? ''),
    );
    if (form) return { form, twilio };
    log.warn(
      { url: twilio.publicUrl + redact(truncate(request.originalUrl, 300)) },
      'refused a webhook: its signature does not match this URL. Check PUBLIC_URL and TWILIO_AUTH_TOKEN',
    );
    throw new UserError('The signature does not match.', 'forbidden');
  }

  const readBody = express.raw({ type: () => true, limit: BODY_LIMIT, inflate: false });

  return Router()
    .post(WEBHOOK_PATH, readBody, async (request, response) => {
      const { form, twilio } = verify(request);
      // A report on one of our own messages, sent here by a mix-up in Twilio's console, is no customer writing.
      if (form.MessageStatus && form.MessageStatus !== 'received') return void response.status(204).end();
      const inbound = readInbound(form);
      const outlet = createOutlet(response, twilio.publicUrl, config.twimlBudgetMs);
      await desk.intake.receive(inbound, outlet);
      outlet.closeAtDeadline();
      desk.whatsApp?.catchUp.watch(inbound.sender).catch(() => {});
    })
    .post(STATUS_PATH, readBody, async (request, response) => {
      const { MessageSid, MessageStatus, ErrorCode } = verify(request).form;
      const messageId = /^\d{1,15}$/.test(String(request.query.message)) ? Number(request.query.message) : undefined;
      if (MessageSid && MessageStatus)
        await desk.recordProgress(progressOf(MessageSid, MessageStatus, ErrorCode), messageId);
      response.status(204).end();
    });
}

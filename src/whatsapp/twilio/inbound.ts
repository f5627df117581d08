import { z } from 'zod';
import type { FileRef, Inbound } from '../../conversation/channel.ts';
import { REAL_CHANNEL } from '../../platform/channels.ts';
import { validate } from '../../platform/input/validate.ts';
import { keysOf } from '../address.ts';
import { describeForm } from '../form.ts';
import type { WebhookForm } from './webhook-form.ts';

const MAX_FILES = 10;
const FILE_NAME = /^[^\n/]{1,200}\.[a-z][a-z\d]{1,4}$/i;

const identifier = z.string('is missing').min(1, 'is missing').max(300);
const required = z.object({ MessageSid: identifier, From: identifier, To: identifier });
const asIdentifier = (given?: string): string | undefined => (given ? identifier.safeParse(given).data : undefined);

const HANDLED_KEYWORDS = ['stop', 'start', 'help'] as const;

export function readInbound(form: WebhookForm): Inbound {
  const { MessageSid, From, To } = validate(required, form);
  const hiddenKey = form.ExternalUserId && keysOf(form.ExternalUserId).hiddenKey;
  return {
    channel: REAL_CHANNEL,
    externalId: MessageSid,
    ...(hiddenKey && { hiddenKey }),
    ...keysOf(From),
    address: From,
    sender: To,
    name: form.ProfileName || undefined,
    text: textOf(form),
    files: filesOf(form),
    quotes: asIdentifier(form.OriginalRepliedMessageSid),
    tapped: asIdentifier(form.ListId ?? form.ButtonPayload),
    advert: [form.ReferralHeadline, form.ReferralBody, form.ReferralSourceUrl].filter(Boolean).join('\n') || undefined,
    handledKeyword: HANDLED_KEYWORDS.find((keyword) => keyword === form.OptOutType?.toLowerCase()),
  };
}

/** A tap reads as the label that the customer saw, so that a "Stop" or "Yes" button works as the word does. */
function textOf(form: WebhookForm): string {
  const { ListTitle, ButtonText, Body, ButtonPayload, ListId, FlowData, Latitude, Longitude, Label, Address } = form;
  const words = ListTitle || ButtonText || Body || ButtonPayload || ListId;
  const said = [words, describeForm(FlowData)].filter(Boolean).join('\n');
  if (!Latitude || !Longitude) return said;
  const place = [Label, Address].filter(Boolean).join(', ');
  return [said, `📍 ${place && `${place} `}(${Latitude}, ${Longitude})`].filter(Boolean).join('\n');
}

function filesOf(form: WebhookForm): FileRef[] {
  // Twilio has no field for a document's name, and gives it as the body.
  const isDocument = form.MessageType === 'document';
  const name = isDocument ? FILE_NAME.exec(form.Body ?? '')?.[0] : undefined;
  return Array.from({ length: Math.min(Number(form.NumMedia) || 0, MAX_FILES) }, (_, index) => ({
    url: form[`MediaUrl${index}`] ?? '',
    contentType: form[`MediaContentType${index}`] || 'application/octet-stream',
    ...(isDocument && { isDocument, name }),
  }));
}

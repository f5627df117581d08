import type { Failure, Progress } from '../../conversation/channel.ts';
import { OPTED_OUT, WINDOW_CLOSED } from '../../conversation/delivery/obstacles.ts';
import { unexplained } from '../../conversation/log/failures.ts';
import { text, type Words } from '../../platform/texts/text.ts';

const SUSPENDED = text('Twilio has suspended the account, often for a failed payment.');

const CAUSES: Record<string, Words> = {
  10001: SUSPENDED,
  20003: text('Twilio refused our credentials. Check “Account SID” and “Auth Token” under Settings → Connections.'),
  20005: SUSPENDED,
  21211: text('The customer’s address is not valid.'),
  21602: text('The message was empty.'),
  21609: text(
    'Twilio cannot use our status address. “Public address” under Settings → Connections must be public, with no underscore in its host.',
  ),
  21610: OPTED_OUT.cause,
  21617: text('The message was too long.'),
  21654: text(
    'Twilio would take only a template, as it does on a trial account. Upgrade the account in the Twilio console.',
  ),
  21656: text('The template’s variables were missing or malformed.'),
  21910: text('The sender and the customer are not both on WhatsApp.'),
  30002: SUSPENDED,
  63003: text('WhatsApp could not find this customer.'),
  63007: text(
    'Twilio does not know our number as a WhatsApp sender. Check “WhatsApp number” under Settings → Connections.',
  ),
  63013: text('WhatsApp blocked the message for breaking its policy.'),
  63015: text('The customer has not joined the Twilio sandbox, or their three days in it have run out.'),
  63016: WINDOW_CLOSED.cause,
  63018: text('Our number went over WhatsApp’s sending rate. Lower SENDS_PER_SECOND.'),
  63021: text('WhatsApp does not support this content.'),
  63024: text('This address cannot receive WhatsApp messages.'),
  63038: text('The Twilio account has reached its daily message limit.'),
  63049: text('Meta withheld this marketing template.'),
  63050: text('The customer has turned off marketing messages.'),
  63051: text('Meta has locked our number, which often follows 30 idle days.'),
  63112: text('Meta has disabled the WhatsApp account.'),
};

const PAY = text('Pay what is due in Twilio’s console, or answer the email that Twilio sent.');

/** For the causes that stop every message. */
const CURES: Record<string, Words> = {
  10001: PAY,
  20003: text('If they are right, see in Twilio’s console whether the account is suspended.'),
  20005: PAY,
  30002: PAY,
  63038: text('Upgrade the account, or ask Twilio to raise the limit.'),
  63051: text('Ask Twilio’s support to unlock it.'),
  63112: text('Open Business Support Home at Meta, which says why and lets you ask for a review.'),
};

const ABOUT_CONTENT = ['21655', '21656', '63005', '63013', '63021', '63027', '63028', '63029', '63030'];

export function failureOf(errorCode: string | number | null | undefined): Failure {
  const code = /^\d+$/.test(String(errorCode)) ? String(errorCode) : 'unknown';
  const cause = CAUSES[code] ?? unexplained('Twilio', code);
  return { code, cause, optedOut: code === '21610', contentRefused: ABOUT_CONTENT.includes(code), cure: CURES[code] };
}

/** Any status short of delivery or failure means that Twilio has the message, which is what `sent` says. */
export function progressOf(externalId: string, status: string, errorCode?: string | number | null): Progress {
  if (status === 'delivered' || status === 'read') return { externalId, status };
  if (['failed', 'undelivered', 'canceled'].includes(status)) {
    return { externalId, status: 'failed', failure: failureOf(errorCode) };
  }
  return { externalId, status: 'sent' };
}

// Any code may come in a response or in a status, under any HTTP status, so only the code is read.

import type { Failure, SendResult } from '../../conversation/channel.ts';
import { WINDOW_CLOSED } from '../../conversation/delivery/obstacles.ts';
import { UNCONFIRMED_CODE, unexplained, withDetails } from '../../conversation/log/failures.ts';
import { text, type Words } from '../../platform/texts/text.ts';
import { MINUTE, SECOND } from '../../platform/timing.ts';
import { MetaError } from './client.ts';
import { PACE_MS } from './pace.ts';

/** How long a send with an unknown outcome waits for a status, before it goes to a person. */
export const AWAIT_STATUS_MS = 50 * SECOND;

const NO_PERMISSION = text(
  'The access token may not use this number. Give its user the WhatsApp account and permissions.',
);
const MALFORMED = text('Meta could not accept the message as it was written.');
const RESTRICTED = text('Meta has restricted the account for breaking its policy. See WhatsApp Manager.');
const UNAVAILABLE = text('WhatsApp was unavailable. Send it again.');
const TOO_MANY_CALLS = text('The desk went over Meta’s limit on calls. Send it again later.');

const CAUSES: Record<number, Words> = {
  2: UNAVAILABLE,
  4: TOO_MANY_CALLS,
  10: NO_PERMISSION,
  100: MALFORMED,
  190: text('Meta refused the access token, which has probably expired. Use a system user’s token.'),
  368: RESTRICTED,
  80007: TOO_MANY_CALLS,
  130429: text('Our number went over WhatsApp’s sending rate. Lower SENDS_PER_SECOND.'),
  130472: text('Meta withholds marketing templates from this customer as an experiment, unless they write first.'),
  130497: text(
    'Meta does not let this account write to the customer’s country. Its test number is reported not to reach Brazil, so use a number of your own.',
  ),
  131000: text('Something went wrong at Meta, which does not say what.'),
  131008: MALFORMED,
  131009: MALFORMED,
  131016: UNAVAILABLE,
  131026: text('WhatsApp could not deliver it. The customer may not have WhatsApp, or may need to update it.'),
  131030: text('Meta’s test number writes only to the recipients listed under API Setup. Add this one there.'),
  131031: RESTRICTED,
  131042: text('The WhatsApp account has no working payment method. Add one in Meta’s Billing Hub.'),
  131047: WINDOW_CLOSED.cause,
  131049: text('Meta withheld this marketing template. It may pass after 24 hours.'),
  131050: text('The customer has turned off marketing messages.'),
  131053: text('WhatsApp could not use the file.'),
  131056: text('Too many messages went to this customer in a short time. Send it again shortly.'),
  131057: UNAVAILABLE,
  132000: text('The template was given the wrong number of variables.'),
  132001: text('Meta has no approved template of this name in this language.'),
  132005: text('The template is too long with its variables filled in.'),
  132007: text('The template breaks WhatsApp’s policy.'),
  132012: text('A variable of the template has the wrong format.'),
  132015: text('Meta has paused this template for low quality.'),
  132016: text('Meta has disabled this template.'),
  133010: text('Our number is not registered for the Cloud API. Run the doctor.'),
};

/** Refusals that pass, with the least pause before the next try. An outage's leaves time for a status to say otherwise. */
const PAUSES_MS: Record<number, number> = {
  2: 10 * SECOND,
  4: MINUTE,
  80007: MINUTE,
  130429: 0,
  131016: 10 * SECOND,
  131056: PACE_MS,
  131057: 10 * SECOND,
};

const ASK_FOR_REVIEW = text('You can ask for a review there.');
const GIVE_PERMISSION = text('That is done in Meta’s Business settings, under System users.');

/** For the causes that stop every message. */
const CURES: Record<number, Words> = {
  10: GIVE_PERMISSION,
  190: text('Enter a new token under Settings → Connections.'),
  368: ASK_FOR_REVIEW,
  131031: ASK_FOR_REVIEW,
  131042: text('Pay anything that is overdue there too.'),
};

const OUTCOME_UNKNOWN = new Set([1, 131000]);
const CONTENT_REFUSED = new Set([100, 131008, 131009, 131051]);
const NEVER_CONNECTED = new Set<unknown>(['ECONNREFUSED', 'ENOTFOUND', 'EAI_AGAIN', 'UND_ERR_CONNECT_TIMEOUT']);

export const UNCONFIRMED: Failure = {
  code: UNCONFIRMED_CODE,
  cause: text('Meta never confirmed this message, so it may not have arrived. It was not repeated, in case it has.'),
};

export function failureOf(code: number | undefined, details?: string): Failure {
  if (!code) return { code: 'unknown', cause: text('Meta could not deliver the message, and gave no reason.') };
  // Each permission has a code of its own, and all mean the same as 10.
  const meaning = code >= 200 && code < 300 ? 10 : code;
  const cause = CAUSES[meaning] ?? unexplained('Meta', String(code));
  return {
    code: String(code),
    cause: details ? withDetails(cause, details) : cause,
    contentRefused: CONTENT_REFUSED.has(code),
    cure: CURES[meaning],
  };
}

export function resultOfError(error: unknown): SendResult {
  const unknown = { status: 'unknown', settleMs: AWAIT_STATUS_MS } as const;
  if (!(error instanceof MetaError)) return NEVER_CONNECTED.has(Object(error).code) ? { status: 'refused' } : unknown;
  const { code, status } = error;
  if (!code) return status === 429 ? { status: 'refused' } : unknown;
  if (code in PAUSES_MS) return { status: 'refused', settleMs: PAUSES_MS[code] };
  // Only for a code that is new to us does the HTTP status have a say.
  if (OUTCOME_UNKNOWN.has(code) || (status >= 500 && !(code in CAUSES))) return unknown;
  // A system user who was not given the account gets the code of a malformed message.
  const isUnassigned = code === 100 && /authorization error/i.test(error.message);
  return { status: 'failed', failure: failureOf(isUnassigned ? 10 : code, error.details) };
}

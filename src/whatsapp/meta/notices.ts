// What Meta says about the account itself, in the webhook fields below. Bad news is a fault, and good news clears it.

import { z } from 'zod';
import type { Faults } from '../../platform/health/faults.ts';
import { failed, ok, type Result, warning } from '../../platform/health/finding.ts';
import { truncate } from '../../platform/text.ts';
import { text } from '../../platform/texts/text.ts';
import { listOf, maybe, text as optionalText } from './loose.ts';

export const NOTICE_FIELDS = [
  'account_update',
  'account_alerts',
  'account_review_update',
  'phone_number_quality_update',
];

const valueSchema = z.object({
  event: optionalText,
  decision: optionalText,
  display_phone_number: optionalText,
  ban_info: maybe(z.object({ waba_ban_state: z.union([z.string(), z.array(z.string())]).transform(String) })),
  violation_info: maybe(z.object({ violation_type: optionalText })),
  alert_info: maybe(
    z.object({
      alert_severity: optionalText,
      alert_status: optionalText,
      alert_type: optionalText,
      alert_description: optionalText,
    }),
  ),
});
const changeSchema = z.object({ field: z.string(), value: valueSchema });
const bodySchema = maybe(z.object({ entry: listOf(z.object({ id: optionalText, changes: listOf(changeSchema) })) }));

type Value = z.infer<typeof valueSchema>;
/** Notices on one `topic` share a fault. */
type Notice = { topic: string; result: Result };

const MENDED = ok('');
const SEE_META = text('Open Business Support Home at Meta, which says why and lets you ask for a review.');

function readBan(state: string | undefined): Notice[] {
  const isReinstated = state === 'REINSTATE';
  const threat = warning(text('Meta is about to disable the WhatsApp account.'), SEE_META);
  if (state === 'SCHEDULE_FOR_DISABLE') return [{ topic: 'threat', result: threat }];
  return [
    { topic: 'threat', result: MENDED },
    { topic: 'ban', result: isReinstated ? MENDED : failed(text('Meta has disabled the WhatsApp account.'), SEE_META) },
  ];
}

function readAccountUpdate({ event, ban_info, violation_info }: Value): Notice[] {
  switch (event) {
    case 'DISABLED_UPDATE':
      return readBan(ban_info?.waba_ban_state);
    case 'ACCOUNT_DELETED':
      return [{ topic: 'deleted', result: failed(text('The WhatsApp account has been deleted at Meta.'), SEE_META) }];
    case 'ACCOUNT_RESTRICTION':
      return [{ topic: 'restriction', result: warning(text('Meta has restricted the WhatsApp account.'), SEE_META) }];
    case 'ACCOUNT_VIOLATION': {
      const rule = truncate(violation_info?.violation_type ?? event, 60);
      const cause = text('Meta says that the WhatsApp account has broken its policy ({rule}).', { rule });
      return [{ topic: `violation:${rule}`, result: warning(cause, SEE_META) }];
    }
    default:
      return [];
  }
}

function readAlert({ alert_info: alert }: Value): Notice[] {
  if (!alert?.alert_type) return [];
  const isTrouble = alert.alert_severity !== 'INFORMATIONAL' && alert.alert_status !== 'NONE';
  const said = truncate(alert.alert_description ?? alert.alert_type, 500);
  const trouble = warning(text('Meta says of the WhatsApp account: {said}', { said }), text('See WhatsApp Manager.'));
  return [{ topic: `alert:${truncate(alert.alert_type, 60)}`, result: isTrouble ? trouble : MENDED }];
}

function readReview({ decision }: Value): Notice[] {
  if (decision === 'APPROVED') return [{ topic: 'review', result: MENDED }];
  const rejected = failed(text('Meta has reviewed the WhatsApp account, and rejected it.'), SEE_META);
  return decision === 'REJECTED' ? [{ topic: 'review', result: rejected }] : [];
}

function readQuality({ event, display_phone_number: shown = '' }: Value): Notice[] {
  const number = truncate(shown, 30);
  const topic = `quality:${number}`;
  if (event === 'UNFLAGGED' || event === 'UPGRADE') return [{ topic, result: MENDED }];
  const flagged = warning(
    text('Customers have blocked or reported {number}, and Meta is limiting it or soon will.', { number }),
    text('Send fewer templates, and only to people who asked for them.'),
  );
  return event === 'FLAGGED' || event === 'DOWNGRADE' ? [{ topic, result: flagged }] : [];
}

const READERS = new Map([
  ['account_update', readAccountUpdate],
  ['account_alerts', readAlert],
  ['account_review_update', readReview],
  ['phone_number_quality_update', readQuality],
]);

/** Nearly every webhook has none, and this spares those a second reading. */
export const mayHoldNotice = (body: Buffer): boolean => [...READERS.keys()].some((field) => body.includes(field));

/** One app may serve several accounts, so only the notices about `wabaId` count. */
export async function receiveNotices(faults: Faults, wabaId: string, body: unknown): Promise<void> {
  const changes = bodySchema.parse(body)?.entry.flatMap(({ id, changes }) => (id === wabaId ? changes : [])) ?? [];
  for (const { topic, result } of changes.flatMap(({ field, value }) => READERS.get(field)?.(value) ?? [])) {
    const key = `meta:${topic}`;
    await (result.verdict === 'ok' ? faults.clear(key) : faults.raise(key, result));
  }
}

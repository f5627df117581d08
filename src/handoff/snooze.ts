import { UserError } from '../platform/errors.ts';
import { type LocalTime, localTime } from '../platform/local-time.ts';
import { forPrograms, type Text, text } from '../platform/texts/text.ts';
import { DAY } from '../platform/timing.ts';
import { recordEvent } from './events.ts';
import { claimWithin, NO_CLOCK, type Queue, refuseUnlessTheirs, type Staff, updateConversation } from './queue.ts';

const LONGEST_SNOOZE_DAYS = 30;

export function snoozedUntil(name: string, { date, time }: LocalTime): Text {
  const [year = '', month = '', day = ''] = date.split('-');
  return text('{name} snoozed it until {year}-{month}-{day} {time}', { name, year, month, day, time });
}

/** Claims a conversation and stops its clock, until the customer writes or at the latest until a time. */
export async function snooze(
  queue: Queue,
  id: string,
  staff: Staff,
  { until, timeZone }: { until: Date | null; timeZone: string },
): Promise<void> {
  if (until && (until.getTime() <= Date.now() || until.getTime() > Date.now() + LONGEST_SNOOZE_DAYS * DAY)) {
    throw new UserError(
      forPrograms(
        `until: must be in the future, by ${LONGEST_SNOOZE_DAYS} days at most`,
        text('Choose a time within the next {days} days.', { days: LONGEST_SNOOZE_DAYS }),
      ),
    );
  }
  await queue.change(id, async (conversation, tx) => {
    // With no time set, nothing would ever notice a customer who waits and does not write again.
    const isWaitedFor = conversation.state !== 'staff' || conversation.waitingSince || conversation.snoozedUntil;
    if (!until && isWaitedFor) {
      throw new UserError(
        text('The customer is waiting for an answer. Reply first, or snooze until a time.'),
        'conflict',
      );
    }
    await claimWithin(tx, conversation, staff);
    await updateConversation(tx, id, { ...NO_CLOCK, snoozed: true, snoozedUntil: until });
    const { name } = staff;
    const line = until
      ? snoozedUntil(name, localTime(until, timeZone))
      : text('{name} snoozed it until the customer writes', { name });
    await recordEvent(tx, conversation, staff, 'snoozed', line);
  });
}

export async function unsnooze(queue: Queue, id: string, staff: Staff): Promise<void> {
  await queue.change(id, async (conversation, tx) => {
    refuseUnlessTheirs(conversation, staff);
    if (!conversation.snoozed) return;
    await updateConversation(tx, id, { ...NO_CLOCK, waitingSince: conversation.snoozedUntil && new Date() });
    await recordEvent(tx, conversation, staff, 'changed', text('{name} ended the snooze', { name: staff.name }));
  });
}

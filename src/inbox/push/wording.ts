import type { Ticket } from '../../conversation/ticket.ts';
import { type HandoffReason, REASON_TEXTS } from '../../handoff/reasons.ts';
import { truncate } from '../../platform/text.ts';
import type { Locale } from '../../platform/texts/locales.ts';
import { type Description, Text, text, type Words } from '../../platform/texts/text.ts';
import { translate, translateAll } from '../../platform/texts/translate.ts';
import type { PushNotification } from './notification.ts';

export interface News {
  conversationId: string;
  kind: 'handoff' | 'transferred' | 'woke' | 'undelivered' | 'message';
  /** The customer's name, or else their number. */
  name: string;
  reason: HandoffReason | null;
  ticket: Ticket | null;
  /** Of the customer's newest message. */
  text: string | null;
  hasFiles: boolean;
}

/** News of the desk itself. See `push_to_admins` in prisma/functions. */
export interface Notice {
  title: Description;
  body: Description;
  path: string;
}

const MOST_HANDOFFS_AT_ONCE = 3;
/** A push holds 4 KB, and JSON may spend six bytes on a character. */
const [NAME_LENGTH, TEXT_LENGTH] = [60, 200];

export const greeting = (locale: Locale): PushNotification => ({
  title: translate(text('Notifications are on'), locale),
  body: translate(text('You will see one like this when a customer needs you.'), locale),
  path: '/inbox',
  always: true,
});

export const wordNotice = ({ title, body, path }: Notice, locale: Locale = 'en'): PushNotification => ({
  title: truncate(translate(new Text(title), locale), TEXT_LENGTH),
  body: truncate(translate(new Text(body), locale), 2 * TEXT_LENGTH),
  path,
  always: true,
});

const describeTicket = ({ title, answers }: Ticket): string =>
  truncate([truncate(title, NAME_LENGTH), ...answers.map(({ answer }) => answer)].join('\n'), 2 * TEXT_LENGTH);

function describe(news: News): { title: Words; body: Words; always?: true } {
  const name = truncate(news.name, NAME_LENGTH);
  switch (news.kind) {
    case 'handoff': {
      const body = news.ticket ? describeTicket(news.ticket) : ((news.reason && REASON_TEXTS[news.reason]) ?? '');
      return { title: text('{name} is waiting', { name }), body };
    }
    case 'transferred':
      return {
        title: text('{name} is now yours', { name }),
        body: text('A colleague transferred the conversation to you'),
      };
    case 'woke':
      return { title: text('Time to get back to {name}', { name }), body: text('The snooze has ended') };
    case 'undelivered':
      return { title: name, body: text('A message did not reach the customer'), always: true };
    case 'message': {
      const said = truncate(news.text?.trim() ?? '', TEXT_LENGTH);
      return { title: name, body: said || (news.hasFiles ? text('Sent a file') : text('Sent a message')) };
    }
  }
}

/** One notification for each conversation, with its latest news, and one for all of a flood of handoffs. */
export function wordNews<Item extends News>(
  news: Item[],
  locale: Locale = 'en',
): { notification: PushNotification; covers: Item[] }[] {
  const latest = [...new Map(news.map((item) => [item.conversationId, item])).values()];
  const handoffs = latest.filter(({ kind }) => kind === 'handoff');
  const flood = handoffs.length > MOST_HANDOFFS_AT_ONCE ? handoffs : [];
  const allOf = (items: Item[]): Item[] =>
    news.filter(({ conversationId }) => items.some((item) => item.conversationId === conversationId));

  const worded = latest
    .filter((item) => !flood.includes(item))
    .map((item) => ({
      notification: { ...translateAll(describe(item), locale), path: `/inbox/${item.conversationId}` },
      covers: allOf([item]),
    }));
  if (flood.length === 0) return worded;
  const title = translate(text('{count} more customers are waiting', { count: flood.length }), locale);
  const notification = { title, body: '', path: '/inbox' };
  return [...worded, { notification, covers: allOf(flood) }];
}

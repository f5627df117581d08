// What a file marks as not for customers, or is by its nature.

import { UserError } from '../../platform/errors.ts';
import { joined, text } from '../../platform/texts/text.ts';
import { anyNameOf, nameKey, namesOf } from './tables/column-names.ts';

const STATUS = namesOf('status');
const PUBLISHED = namesOf('published');
const UNPUBLISHED = namesOf('unpublished');
const YES = namesOf('yes');
const NO = namesOf('no');
const BEFORE_STATUS = new RegExp(`^${anyNameOf('beforeStatus')} `);
/** Zendesk fills these for an article that only some may read and for a ticket, and WordPress for a locked page. */
const RESTRICTION = /^(user segment ids?|requester( id)?|post password)$/;

const plain = (key: string): string => key.replace(BEFORE_STATUS, '');

/** Whether a column or a field, by its `nameKey`, can keep its entry from customers. */
export const isAboutPublishing = (key: string): boolean =>
  RESTRICTION.test(key) || [STATUS, PUBLISHED, UNPUBLISHED].some((names) => names.has(plain(key)));

/** "Status: draft", "Published: no" or "Internal: yes". */
export function forbidsPublishing(key: string, value: string): boolean {
  if (!value || !isAboutPublishing(key)) return false;
  if (RESTRICTION.test(key)) return true;
  // WooCommerce marks a draft as -1.
  const word = /^'?-1$/.test(value) ? '0' : nameKey(value);
  return UNPUBLISHED.has(plain(key)) ? YES.has(word) : NO.has(word) || UNPUBLISHED.has(word);
}

export function isDraftPage(markdown: string): boolean {
  const frontMatter = /^(---|\+\+\+)\r?\n([\s\S]{0,5000}?)\n\1/.exec(markdown)?.[2] ?? '';
  return [...frontMatter.matchAll(/^(\w+) *[:=] *(.+)/gm)].some(([, key = '', value = '']) =>
    forbidsPublishing(nameKey(key), value),
  );
}

const DAY = String.raw`\p{Nd}{1,4}[./-] ?\p{Nd}{1,2}[./-] ?\p{Nd}{1,4}\.?`;
const TIME = String.raw`(?:\p{L}{2} ?)?\p{Nd}{1,2}[:.]\p{Nd}{2}(?:[:.]\p{Nd}{2})?(?:\s?[\p{L}.\s]{1,14})?`;
const STAMP = `(?:${DAY}[,،]? (?:à )?${TIME}|${TIME}, ${DAY})`;
/** An iPhone and WhatsApp Web put the time in brackets, and Android a dash after it. */
const CHAT_LINE = new RegExp(String.raw`^(?:\[${STAMP}\]|${STAMP} [-–]) ([^:\n]{1,60}): `, 'gmu');

export function refuseIfChat(content: string): void {
  const sample = content.slice(0, 20_000).replace(/\p{Cf}/gu, '');
  const lines = [...sample.matchAll(CHAT_LINE)];
  const someoneWritesTwice = new Set(lines.map(([, name]) => name)).size < lines.length;
  const opensWithMessage = lines.length > 0 && (lines[0]?.index ?? 0) < 400;
  if (!(opensWithMessage && lines.length > 1) && !(someoneWritesTwice && lines.length > 3)) return;
  throw new UserError(
    joined([
      text("It is a WhatsApp chat, and the bot could repeat a customer's name or details to others."),
      text('Copy the useful questions and answers into a table, without those details, and import that.'),
    ]),
    'forbidden',
  );
}

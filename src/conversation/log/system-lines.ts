import { prioritySet } from '../../handoff/priority.ts';
import { snoozedUntil } from '../../handoff/snooze.ts';
import type { Prisma } from '../../platform/database/database.ts';
import type { SystemKind } from '../../platform/message-kinds.ts';
import { type Description, recognised, Text, text, unlessEnglish, type Words } from '../../platform/texts/text.ts';
import { AMENDMENTS } from './amendments.ts';

type Row = Pick<Prisma.MessageModel, 'kind' | 'text' | 'staffName' | 'description'>;
type Earlier = [kind: SystemKind, pattern: RegExp, word: (first: string, second: string, name: string) => Words];

/** Lines that have no description: SQL wrote them, or an earlier release did. `@` is the name of whoever acted. */
const EARLIER: Earlier[] = [
  ['claimed', /^@ took the conversation$/, (_, __, name) => text('{name} took the conversation', { name })],
  ['tookOver', /^@ took over from (.*)$/s, (other, _, name) => text('{name} took over from {other}', { name, other })],
  [
    'transferred',
    /^@ transferred it to (.*)$/s,
    (other, _, name) => text('{name} transferred it to {other}', { name, other }),
  ],
  ['transferred', /^@ put it back in the queue$/, (_, __, name) => text('{name} put it back in the queue', { name })],
  [
    'transferred',
    /^Back in the queue, because (.*) was disabled$/s,
    (name) => text('Back in the queue, because {name} was disabled', { name }),
  ],
  [
    'returned',
    /^Back in the queue, because the customer waited too long for (.*)$/s,
    (name) => text('Back in the queue, because the customer waited too long for {name}', { name }),
  ],
  ['released', /^@ gave it back to the bot$/, (_, __, name) => text('{name} gave it back to the bot', { name })],
  ['resolved', /^@ resolved the conversation$/, (_, __, name) => text('{name} resolved the conversation', { name })],
  ['resolved', /^Resolved after (\d+) quiet days$/, (days) => text('Resolved after {days} quiet days', { days })],
  ['reopened', /^@ reopened the conversation$/, (_, __, name) => text('{name} reopened the conversation', { name })],
  ['blocked', /^@ blocked the customer$/, (_, __, name) => text('{name} blocked the customer', { name })],
  ['withdrawn', /^@ withdrew a held reply$/, (_, __, name) => text('{name} withdrew a held reply', { name })],
  ['approved', /^@ approved: (.*)$/s, (question, _, name) => text('{name} approved: {question}', { name, question })],
  ['declined', /^@ declined: (.*)$/s, (question, _, name) => text('{name} declined: {question}', { name, question })],
  [
    'snoozed',
    /^@ snoozed it until the customer writes$/,
    (_, __, name) => text('{name} snoozed it until the customer writes', { name }),
  ],
  ['snoozed', /^@ snoozed it until (\S+) (\S+)$/, (date, time, name) => snoozedUntil(name, { date, time })],
  ['changed', /^@ ended the snooze$/, (_, __, name) => text('{name} ended the snooze', { name })],
  ['changed', /^@ set the priority to (\w+)$/, (priority, _, name) => prioritySet(name, priority)],
  ['undelivered', /^A message/, () => text('A message did not reach the customer')],
  ['queued', /^The customer sent a file$/, () => text('The customer sent a file')],
  ['deleted', /^(Staff|The customer) deleted a message$/, (who) => AMENDMENTS.deleted(authorOf(who))],
  ['deleted', /^(Staff|The customer) deleted (“.*”)$/s, (who, said) => AMENDMENTS.deletedText(authorOf(who), said)],
  ['edited', /^(Staff|The customer) edited (“.*”)$/s, (who, said) => AMENDMENTS.edited(authorOf(who), said)],
  [
    'edited',
    /^(Staff|The customer) edited a message to say (“.*”)$/s,
    (who, said) => AMENDMENTS.editedTo(authorOf(who), said),
  ],
  [
    'edited',
    /^(Staff|The customer) had edited a message to say (“.*”)$/s,
    (who, said) => AMENDMENTS.hadEditedTo(authorOf(who), said),
  ],
];

const authorOf = (who: string): string => (who === 'Staff' ? 'staff' : 'customer');

function readEarlier({ kind, text: english, staffName }: Row): Words | undefined {
  const name = staffName ?? '';
  const line = name && english.startsWith(`${name} `) ? `@${english.slice(name.length)}` : english;
  for (const [, pattern, word] of EARLIER.filter(([each]) => each === kind)) {
    const [matched, first = '', second = ''] = pattern.exec(line) ?? [];
    if (matched) return word(first, second, name);
  }
  return undefined;
}

/** A line that is always the same sentence, such as the reason for a handoff, needs no description. */
export function systemLineOf(row: Row): Words {
  const described = row.description ? new Text(row.description as Description) : readEarlier(row);
  return unlessEnglish(row.text, described ?? recognised(row.text));
}

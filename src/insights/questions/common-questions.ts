import { z } from 'zod';
import { sqlKindsWith } from '../../platform/message-kinds.ts';
import { truncate } from '../../platform/text.ts';
import type { Dates } from '../dates.ts';
import { resolveRange } from '../range.ts';
import { type InsightParts, inScope, selectWithin } from '../scope.ts';
import { groupQuestions } from './group.ts';

/** Grouping compares every pair, so it reads only this many of the range's latest messages. */
const MOST_MESSAGES = 1000;
const MOST_GROUPS = 50;
const MOST_EXAMPLES = 10;
const LONGEST_LABEL = 160;

const askedSchema = z.object({ id: z.number(), conversationId: z.string(), text: z.string(), answered: z.boolean() });

export const commonQuestionsSchema = z.object({
  sample: z.object({
    messages: z.int().describe('How many customer messages were read.'),
    complete: z.boolean().describe(`False when the range has more than the latest ${MOST_MESSAGES}.`),
  }),
  questions: z.array(
    z.object({
      label: z.string().describe('The most typical message.'),
      count: z.int(),
      answered: z.int().describe('How many of them the bot answered from what it knows.'),
      examples: z.array(z.string()),
      messages: z.array(askedSchema),
    }),
  ),
});

export type CommonQuestions = z.infer<typeof commonQuestionsSchema>;
type Asked = z.infer<typeof askedSchema>;

const LATEST = `
  SELECT m.id::float, m.conversation_id AS "conversationId", concat_ws(' ', nullif(m.text, ''), m.transcript) AS text,
    m.kind = 'text' AND coalesce((
      SELECT answered OR picked IS NOT NULL FROM messages WHERE conversation_id = m.conversation_id AND id > m.id
        AND author NOT IN ('customer', 'note') AND kind <> 'rateLimited' ORDER BY id LIMIT 1), false) AS answered
  FROM messages m
  WHERE m.author = 'customer' AND m.kind IN ${sqlKindsWith('freeText')} AND ${inScope('m')}
  ORDER BY m.id DESC LIMIT ${MOST_MESSAGES + 1}`;

function describe(messages: Asked[]): CommonQuestions['questions'][number] {
  const examples = [...new Set(messages.map(({ text }) => text))].slice(0, MOST_EXAMPLES);
  const answered = messages.filter((message) => message.answered).length;
  return { label: truncate(examples[0] ?? '', LONGEST_LABEL), count: messages.length, answered, examples, messages };
}

/** What customers asked in a range of days, most asked first. It needs no model and no articles. */
export async function findCommonQuestions(parts: InsightParts, dates: Partial<Dates>): Promise<CommonQuestions> {
  const latest = await selectWithin(parts, resolveRange(dates, parts.settings.current().timeZone))<Asked>(LATEST);
  const sample = latest.slice(0, MOST_MESSAGES);
  return {
    sample: { messages: sample.length, complete: latest.length <= MOST_MESSAGES },
    questions: (await groupQuestions(sample, parts.knowledge.meanings())).slice(0, MOST_GROUPS).map(describe),
  };
}

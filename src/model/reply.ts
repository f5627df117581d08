// What the model sends back in a turn, and how its tool calls go back to it.

import { z } from 'zod';
import { maskCardNumbers } from '../language/card-numbers.ts';
import { truncate } from '../platform/text.ts';
import { UnusableOutput } from './failure.ts';
import { withoutInventedLinks } from './links.ts';
import { withoutMarkup } from './markup.ts';
import { jsonIn, type ModelMessage, outputFormat, type PromptMessage, type RequestedCall, textOf } from './request.ts';

const fields = z.object({
  reply: z.string(),
  answered: z.boolean(),
  handoff: z.boolean(),
  mood: z.enum(['neutral', 'pleased', 'frustrated']),
  articles: z.array(z.string()),
  fromInstructions: z.boolean(),
  choices: z.array(z.string()),
  details: z.array(z.object({ question: z.number(), answer: z.string() })),
  asked: z.number(),
  givesUp: z.boolean(),
});

/** A server that does not enforce the schema may leave out or garble all but the reply. */
const lenientFields = z.object({
  reply: fields.shape.reply.trim(),
  answered: fields.shape.answered.catch(true),
  handoff: fields.shape.handoff.catch(false),
  mood: fields.shape.mood.catch('neutral'),
  articles: fields.shape.articles.catch([]),
  fromInstructions: fields.shape.fromInstructions.catch(false),
  choices: fields.shape.choices.catch([]),
  details: fields.shape.details.catch([]),
  asked: fields.shape.asked.catch(0),
  givesUp: fields.shape.givesUp.catch(false),
});

/** A model that is not held to the schema may write the other fields under its reply. */
const FIELD_LINE =
  /^[-*\s"]*(?:answered|handoff|mood|articles|fromInstructions|choices|details|asked|givesUp)[*"]*:[*\s"]*(?:true|false|neutral|pleased|frustrated|\d+|\[.*\])[",]*$/gim;
const MOST_CHOICES = 10;
const LONGEST_CHOICE = 72;

export const REPLY_FORMAT = outputFormat('support_reply', fields);

export type ReplyFields = z.infer<typeof fields>;

/** What the model says about a ticket. Its questions are numbered from 1, and `asked` is 0 for none. */
export type TicketNotes = Pick<ReplyFields, 'details' | 'asked' | 'givesUp'>;

/** `sources` are the texts from which a link may come. */
export function readReply(message: ModelMessage, toolNames: string[], sources: () => string[]): ReplyFields {
  const text = textOf(message);
  const { data } = lenientFields.safeParse(jsonIn(text) ?? { reply: text.replace(FIELD_LINE, '') });
  const reply = data && withoutInventedLinks(withoutMarkup(data.reply), sources);
  if (!data || !(reply || data.handoff)) throw new UnusableOutput('the output held no reply that could be sent');
  if (toolNames.some((name) => reply?.includes(`${name}(`) || reply?.includes(`${name}{`))) {
    throw new UnusableOutput('a tool call was written as text');
  }
  const labels = data.choices.map((label) => withoutInventedLinks(withoutMarkup(label), sources).replace(/\s+/g, ' '));
  const choices = [...new Set(labels.filter(Boolean).map((label) => truncate(maskCardNumbers(label), LONGEST_CHOICE)))];
  return { ...data, reply: reply ?? '', choices: choices.slice(0, MOST_CHOICES) };
}

export const callsIn = (message: ModelMessage): RequestedCall[] =>
  (message.tool_calls ?? []).filter((call) => 'function' in call);

/** A call goes back with whatever the server added to it, such as Gemini's signature. */
export function exchange(calls: RequestedCall[], results: string[]): PromptMessage[] {
  const masked = calls.map((call) => ({
    ...call,
    function: { ...call.function, arguments: maskCardNumbers(call.function.arguments ?? '') },
  }));
  return [
    { role: 'assistant', content: null, tool_calls: masked },
    ...calls.map(({ id }, index) => ({ role: 'tool' as const, tool_call_id: id, content: results[index] ?? '' })),
  ];
}

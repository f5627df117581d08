import type { ChatCompletionMessage } from 'openai/resources/chat/completions';
import { z } from 'zod';
import type { Models } from './chain.ts';
import { UnusableOutput } from './failure.ts';
import { buildPrompt, type Question } from './prompt.ts';
import { jsonIn, outputFormat, textOf, type Usage } from './request.ts';

const fields = z.object({
  reply: z.string(),
  answered: z.boolean(),
  handoff: z.boolean(),
  mood: z.enum(['neutral', 'pleased', 'frustrated']),
  articles: z.array(z.string()),
});

/** A server that does not enforce the schema may leave out or garble all but the reply. */
const lenientFields = z.object({
  reply: fields.shape.reply.trim(),
  answered: fields.shape.answered.catch(true),
  handoff: fields.shape.handoff.catch(false),
  mood: fields.shape.mood.catch('neutral'),
  articles: fields.shape.articles.catch([]),
});

const FORMAT = outputFormat('support_reply', fields);
const MAX_TOKENS = 1200;

type Fields = z.infer<typeof fields>;
export type Draft = Fields & { usage: Usage };

function readFields(message: ChatCompletionMessage): Fields {
  const text = textOf(message);
  const { data } = lenientFields.safeParse(jsonIn(text) ?? { reply: text });
  if (!data || !(data.reply || data.handoff)) throw new UnusableOutput('the output held no reply');
  return data;
}

/** The turn's model call. */
export async function draftReply(models: Models, question: Question, signal: AbortSignal): Promise<Draft> {
  const request = { messages: buildPrompt(question), format: FORMAT, maxTokens: MAX_TOKENS, read: readFields };
  const { output, usage } = await models.complete(request, { signal });
  const articles = question.articles.map(({ id }) => id).filter((id) => output.articles.includes(id));
  return { ...output, articles, usage };
}

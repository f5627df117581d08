// Turns of the real shape, so that `doctor` meets a server's quirks and a model's limits before a customer does.
import type { Article } from '../knowledge/article.ts';
import { localTime } from '../platform/local-time.ts';
import { DEFAULT_SETTINGS } from '../settings/schema.ts';
import { shelveBest } from './articles.ts';
import { readCompletion } from './chain.ts';
import { UnusableOutput } from './failure.ts';
import { buildPrompt, type Line, roomFor } from './prompt.ts';
import type { Provider } from './provider.ts';
import { QUIZ, QUIZ_ARTICLES } from './quiz.ts';
import { callsIn, exchange, REPLY_FORMAT, readReply } from './reply.ts';
import type { ModelMessage, PromptMessage, RequestedCall, ToolDefinition } from './request.ts';

const TOOL: ToolDefinition = {
  type: 'function',
  function: {
    name: 'find_order',
    description: 'Look up an order of this customer.',
    parameters: {
      type: 'object',
      properties: { orderId: { type: 'string' } },
      required: ['orderId'],
      additionalProperties: false,
    },
  },
};

const ROOM = roomFor(undefined, DEFAULT_SETTINGS, [TOOL]);

const ABOUT_AN_ORDER: Line[] = [
  { role: 'user', text: 'Hello' },
  { role: 'assistant', text: 'Hello! How can I help?' },
  { role: 'user', text: 'I have a question.' },
  { role: 'user', text: 'Where is my order ORDER-1042?' },
];

const promptFor = (dialogue: Line[], articles: Article[]): PromptMessage[] =>
  buildPrompt({
    settings: DEFAULT_SETTINGS,
    situation: { now: localTime(new Date(), 'UTC'), staff: { open: true }, customerName: null, waiting: false },
    dialogue,
    images: [],
    shelf: shelveBest(articles, ROOM.articles),
    calls: [],
    room: ROOM,
  });

export interface QuizAnswer {
  question: string;
  /** What the customer would have been sent. */
  reply: string | UnusableOutput;
  isRight: boolean;
  tookMs: number;
}

/** One question after another, since a small server would make them wait for each other. Throws if a call fails. */
export async function takeQuiz(provider: Provider, timeoutMs: number): Promise<QuizAnswer[]> {
  const answers: QuizAnswer[] = [];
  for (const { question, accepts } of QUIZ) {
    const request = {
      messages: promptFor([{ role: 'user', text: question }], QUIZ_ARTICLES),
      format: REPLY_FORMAT,
      maxTokens: ROOM.reply,
      read: (message: ModelMessage) => readReply(message, [], () => []),
    };
    const startedAt = performance.now();
    const completion = await provider.complete(request, timeoutMs);
    const tookMs = performance.now() - startedAt;
    try {
      const fields = readCompletion(completion, request);
      answers.push({ question, reply: fields.reply, isRight: accepts(fields), tookMs });
    } catch (error) {
      if (!(error instanceof UnusableOutput)) throw error;
      answers.push({ question, reply: error, isRight: false, tookMs });
    }
  }
  return answers;
}

/** Whether the model looks an order up. Throws if it fails when it is offered a tool, or given its result. */
export async function callsTools(provider: Provider, timeoutMs: number): Promise<boolean> {
  function read(message: ModelMessage): RequestedCall[] {
    const calls = callsIn(message);
    if (calls.length === 0) readReply(message, [TOOL.function.name], () => []);
    return calls;
  }
  async function ask(messages: PromptMessage[]): Promise<RequestedCall[]> {
    const request = { messages, tools: [TOOL], format: REPLY_FORMAT, maxTokens: ROOM.reply, read };
    return readCompletion(await provider.complete(request, timeoutMs), request);
  }

  const prompt = promptFor(ABOUT_AN_ORDER, []);
  const calls = await ask(prompt);
  if (calls.length === 0) return false;
  const results = calls.map(() => 'HTTP 200\n{"status":"shipped"}');
  await ask([...prompt, ...exchange(calls, results)]);
  return true;
}

// A turn of the real shape, so that `doctor` meets a server's quirks before a customer does.
import { localTime } from '../platform/local-time.ts';
import { DEFAULT_SETTINGS } from '../settings/schema.ts';
import { shelveBest } from './articles.ts';
import { readCompletion } from './chain.ts';
import { buildPrompt, roomFor } from './prompt.ts';
import type { Provider } from './provider.ts';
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

/** `answersOnly` never called the tool. `failsWithTools` answers, but not when it is offered a tool or given its result. */
export type ProbeResult = 'works' | 'answersOnly' | 'failsWithTools';

/** Throws if the model cannot answer even without tools. */
export async function probe(provider: Provider, timeoutMs: number): Promise<ProbeResult> {
  const room = roomFor(undefined, DEFAULT_SETTINGS, [TOOL]);
  const prompt = buildPrompt({
    settings: DEFAULT_SETTINGS,
    situation: { now: localTime(new Date(), 'UTC'), staff: { open: true }, customerName: null, waiting: false },
    dialogue: [
      { role: 'user', text: 'Hello' },
      { role: 'assistant', text: 'Hello! How can I help?' },
      { role: 'user', text: 'I have a question.' },
      { role: 'user', text: 'Where is my order ORDER-1042?' },
    ],
    images: [],
    shelf: shelveBest([], room.articles),
    calls: [],
    room,
  });

  function read(message: ModelMessage): RequestedCall[] {
    const calls = callsIn(message);
    if (calls.length === 0) readReply(message, [TOOL.function.name], () => []);
    return calls;
  }
  async function ask(messages: PromptMessage[], tools: ToolDefinition[]): Promise<RequestedCall[]> {
    const request = { messages, tools, format: REPLY_FORMAT, maxTokens: room.reply, read };
    return readCompletion(await provider.complete(request, timeoutMs), request);
  }

  await ask(prompt, []);
  try {
    const calls = await ask(prompt, [TOOL]);
    if (calls.length === 0) return 'answersOnly';
    await ask(
      [
        ...prompt,
        ...exchange(
          calls,
          calls.map(() => 'HTTP 200\n{"status":"shipped"}'),
        ),
      ],
      [TOOL],
    );
    return 'works';
  } catch {
    return 'failsWithTools';
  }
}

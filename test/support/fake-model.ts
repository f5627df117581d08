import { type Exchange, serveLoopback } from './loopback.ts';

export interface ChatRequest {
  model: string;
  messages: { role: string; content: string; tool_calls?: unknown[] }[];
  response_format?: { type: string; json_schema?: { name: string; schema: { properties: object } } };
  [parameter: string]: unknown;
}

/** What the server does with one request. By default it repeats the unanswered messages. */
export interface Behaviour {
  /** Fields of the JSON output, over the default ones for a turn. */
  output?: object;
  /** Fields of the assistant message, such as a raw `content`, a `refusal` or `tool_calls`. */
  message?: object;
  finishReason?: string;
  /** Replaces the whole response. */
  status?: number;
  body?: object;
  headers?: Record<string, string>;
}

export const apiError = (status: number, error: object = {}): Behaviour => ({
  status,
  body: { error: { message: 'private upstream detail', type: 'server_error', param: null, code: null, ...error } },
});

export const callTool = (name: string, args: object | string): Behaviour => ({
  message: {
    content: null,
    tool_calls: [
      {
        id: 'call_1',
        type: 'function',
        function: { name, arguments: typeof args === 'string' ? args : JSON.stringify(args) },
      },
    ],
  },
});

/** The result that the model has just been given: of its own call, or of a confirmed action. */
export function resultIn({ messages }: ChatRequest): string | undefined {
  const last = messages.at(-1);
  if (last?.role === 'tool') return last.content;
  const performed = /it has just run.*\n(.*)/.exec(messages[0].content)?.[1];
  return performed && JSON.parse(performed).result;
}

const QUIZ_ANSWERS: [RegExp, object][] = [
  [/send something back/, { reply: 'You have 45 days.' }],
  [/What will shipping cost/, { reply: 'It costs 17 euros.' }],
  [/garantia da bicicleta/, { reply: 'A garantia é de 36 meses.' }],
  [/rent out tandems/, { reply: 'I do not know.', answered: false }],
];

/** What a sound model says to the doctor's questions. */
const knownAnswer = ({ messages }: ChatRequest) =>
  QUIZ_ANSWERS.find(([question]) => question.test(messages.at(-1).content))?.[1];

export function unansweredIn({ messages }: ChatRequest) {
  const lastReply = messages.findLastIndex(({ role, tool_calls }) => role === 'assistant' && !tool_calls);
  return messages
    .slice(lastReply + 1)
    .flatMap(({ role, content }) => (role === 'user' ? String(content).split('\n') : []));
}

function bagOfWords(text: string, size: number) {
  const vector = new Float32Array(size);
  for (const word of text.toLowerCase().split(/\W+/)) {
    vector[[...word].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % size, 7)] += 1;
  }
  return vector;
}

const TRIAGE_OUTPUT = {
  summary: 'A summary.',
  flags: [],
  topic: null,
  priority: 'normal',
  staffId: null,
  reason: 'Routine.',
};

/** An OpenAI-compatible server. */
export async function startFakeModel() {
  const model = {
    requests: [] as ChatRequest[],
    /** Requests that the client hung up on. */
    abandoned: 0,
    embedded: [] as string[],
    recording: true,
    behave: (_request: ChatRequest): Behaviour | undefined | Promise<Behaviour | undefined> => undefined,
    /** Triage runs at a time of its own, so its calls are kept apart from `requests` and `behave`. */
    triage: (_step: string, _request: ChatRequest): Behaviour | undefined | Promise<Behaviour | undefined> => undefined,
    /** Answers a route other than chat completions, by path under /v1. */
    routes: {} as Record<string, (exchange: Exchange) => unknown>,
  };

  async function complete({ body, json, response }: Exchange) {
    const request: ChatRequest = JSON.parse(String(body));
    const step = /^triage_(\w+)/.exec(request.response_format?.json_schema?.name ?? '')?.[1];
    if (model.recording && !step) model.requests.push(request);
    response.on('close', () => (model.abandoned += Number(!response.writableEnded)));
    const behaviour = (await (step ? model.triage(step, request) : model.behave(request))) ?? {};
    if (behaviour.status) return json(behaviour.status, behaviour.body, behaviour.headers);

    const reply = `Re: ${unansweredIn(request).join(' + ')}`;
    const usual = step ? TRIAGE_OUTPUT : { reply, answered: true, handoff: false, mood: 'neutral', articles: [] };
    const output = { ...usual, ...knownAnswer(request), ...behaviour.output };
    const message = { role: 'assistant', content: JSON.stringify(output), refusal: null, ...behaviour.message };
    const finish_reason = behaviour.finishReason ?? ('tool_calls' in message ? 'tool_calls' : 'stop');
    const usage = { prompt_tokens: 120, completion_tokens: 30, total_tokens: 150 };
    json(200, {
      object: 'chat.completion',
      model: request.model,
      choices: [{ index: 0, message, finish_reason }],
      usage,
    });
  }

  function embed({ body, json }: Exchange) {
    const { input, encoding_format, dimensions = 1536 } = JSON.parse(String(body));
    const texts: string[] = [input].flat();
    if (model.recording) model.embedded.push(...texts);
    const data = texts.map((text, index) => {
      const vector = bagOfWords(text, dimensions);
      return {
        index,
        embedding: encoding_format === 'base64' ? Buffer.from(vector.buffer).toString('base64') : [...vector],
      };
    });
    json(200, { object: 'list', data, usage: { prompt_tokens: texts.length, total_tokens: texts.length } });
  }

  const builtIn = { '/chat/completions': complete, '/embeddings': embed };
  const server = await serveLoopback((exchange) => {
    const path = exchange.url.pathname.replace(/^\/v1/, '');
    const handler = model.routes[path] ?? builtIn[path];
    return handler ? handler(exchange) : exchange.json(404, { error: { message: 'no such route' } });
  });
  return Object.assign(model, { url: `${server.url}/v1`, close: server.close });
}

export type FakeModel = Awaited<ReturnType<typeof startFakeModel>>;

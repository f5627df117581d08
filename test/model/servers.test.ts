// The quirks of servers that call themselves OpenAI-compatible.

import { expect, onTestFinished, test, vi } from 'vitest';
import { parseConfig } from '../../src/config/config.ts';
import { checkModel } from '../../src/model/checks.ts';
import { firstDialect, toParameters } from '../../src/model/dialect.ts';
import { startDesk } from '../support/desk.ts';
import {
  apiError,
  type Behaviour,
  type ChatRequest,
  callTool,
  type FakeModel,
  resultIn,
  startFakeModel,
} from '../support/fake-model.ts';

const parameters = { id: { type: 'string' as const } };
const tools = [
  { name: 'track', description: 'Tracks.', parameters, run: () => 'in the van' },
  { name: 'stop_order', description: 'Stops.', parameters, changes: true, run: () => 'stopped' },
];

function clerk(request: ChatRequest): Behaviour | undefined {
  const result = resultIn(request) ?? /"result":"(.*)"/.exec(request.messages.at(-1).content)?.[1];
  if (result) return { output: { reply: `It is ${result}` } };
  const offered = (request.tools as { function: { name: string } }[] | undefined)?.map((tool) => tool.function.name);
  return (
    offered &&
    callTool(/halt/.test(request.messages.at(-1).content) ? 'stop_order' : offered[0], { id: '7', orderId: '7' })
  );
}

const refusal = (message: string): Behaviour => ({ status: 400, body: [{ error: { code: 400, message } }] });

function signing(request: ChatRequest): Behaviour | undefined {
  const unsigned = request.messages.some(({ tool_calls }) => tool_calls?.some((call) => !call.extra_content));
  if (unsigned)
    return refusal('Function call is missing a thought_signature. This is required for tools to work correctly');
  const behaviour = clerk(request);
  for (const call of behaviour?.message?.tool_calls ?? [])
    call.extra_content = { google: { thought_signature: 'c2ln' } };
  return behaviour;
}

function alternating(request: ChatRequest): Behaviour | undefined {
  const roles = request.messages.map(({ role }) => role[0]).join('');
  return /^s(ua)*u$/.test(roles) ? clerk(request) : refusal('Conversation roles must alternate user/assistant/user');
}

const SERVERS = {
  'ignores tools beside a schema': (request) =>
    clerk(request.response_format ? { ...request, tools: undefined } : request),
  'refuses tools beside a schema': (request) =>
    request.tools && request.response_format
      ? refusal('Function calling with a response mime type is unsupported')
      : clerk(request),
  'signs its calls': signing,
  'takes only alternating roles': alternating,
};

test.for(Object.keys(SERVERS))('a server that %s looks up, acts and keeps its tools', async (name) => {
  const { customer, model, env } = await startDesk({}, { tools });
  model.behave = SERVERS[name];
  const ana = customer();
  expect(await ana.ask('where is it')).toBe('It is in the van');
  await ana.ask('halt it');
  expect(await ana.ask('yes')).toBe('It is stopped');
  expect(await customer().ask('and mine?')).toBe('It is in the van');
  expect(await checkModel(parseConfig(env).providers[0], 20_000)).toMatchObject({ verdict: 'ok' });
});

test('a fallback that signs its calls takes over halfway through the primary’s', async () => {
  const backup = await startFakeModel();
  onTestFinished(backup.close);
  const { customer, model } = await startDesk({ FALLBACK_BASE_URL: backup.url, FALLBACK_MODEL: 'spare' }, { tools });
  model.behave = (request) => (resultIn(request) ? apiError(401) : clerk(request));
  backup.behave = signing;
  expect(await customer().ask('where is it')).toBe('It is in the van');
});

test('a refusal that no change mends leaves the next customer’s call as it was', async () => {
  const { customer, model } = await startDesk({}, { tools });
  model.behave = () => apiError(400, { message: 'tools require a verified account' });
  expect(await customer().ask('where is it')).toMatch(/A person/);
  model.behave = clerk;
  expect(await customer().ask('where is it')).toBe('It is in the van');
});

test('only OpenAI gets a schema beside tools', () => {
  const request = { messages: [], format: { name: 'f', schema: {} }, tools: [{}], maxTokens: 1 };
  const sendsBoth = (baseUrl: string) =>
    'response_format' in toParameters('m', request, firstDialect({ baseUrl, tokenParameter: 'max_tokens' }));
  const hosts = ['api.openai.com', 'shop.openai.azure.com', 'localhost:11434', 'notopenai.com'];
  expect(hosts.map((host) => sendsBoth(`https://${host}/v1`))).toEqual([true, true, false, false]);
});

test('neither reasoning nor a call written as text reaches the customer', async () => {
  const { customer, model } = await startDesk({}, { tools });
  model.behave = () => ({
    message: {
      content: [
        { type: 'thinking', text: 'rude' },
        { type: 'text', text: 'Two weeks.' },
      ],
    },
  });
  expect(await customer().ask('how long')).toBe('Two weeks.');
  model.behave = () => ({ output: { reply: 'rude</think>Two weeks.' } });
  expect(await customer().ask('how long')).toBe('Two weeks.');
  for (const content of ['[track(id="7")]', '{"name": "track", "arguments": {"id": "7"}}']) {
    model.behave = () => ({ message: { content } });
    expect(await customer().ask('where is it')).toMatch(/^Sorry, I can't answer/);
  }
});

test('a 400 that names no cause is tried once more with the plainest request, which keeps its tools', async () => {
  const { customer, model } = await startDesk({}, { tools });
  const isPlain = (request: ChatRequest) => Object.keys(request).join() === 'model,messages,tools';
  model.behave = () => refusal('Something is amiss.');
  expect(await customer().ask('where is it')).toMatch(/A person/);
  expect(model.requests.map(isPlain)).toEqual([false, true]);

  model.behave = (request) => (isPlain(request) ? clerk(request) : refusal('Something is amiss.'));
  expect(await customer().ask('where is it')).toBe('It is in the van');
  expect(model.requests.slice(2).map(isPlain)).toEqual([false, true, true]);
});

async function check(behave: FakeModel['behave'], timeoutMs = 20_000) {
  const model = await startFakeModel();
  onTestFinished(model.close);
  model.behave = behave;
  const [config] = parseConfig({ OPENAI_BASE_URL: model.url, OPENAI_API_KEY: 'sk-hunter2' }).providers;
  const { verdict, detail, mend } = await checkModel(config, timeoutMs);
  return `${verdict}: ${detail}. ${mend}`;
}

test('doctor tells of a server that drops, garbles or cannot finish a tool call', async () => {
  expect(await check(() => undefined)).toMatch(/^warning: \S+ answers, but did not call a tool/);
  const failing = /^failed: .*a turn with a tool fails/;
  expect(await check(({ tools }) => tools && { message: { content: '<tool_call>find_order' } })).toMatch(failing);
  expect(await check((request) => (resultIn(request) ? apiError(422) : clerk(request)))).toMatch(failing);
});

test('doctor shows a refusal in the server’s own words, without the key', async () => {
  expect(await check(() => refusal('Key sk-hunter2 is for another region'))).toContain(
    '(400): Key … is for another region.',
  );
});

test('doctor tells of a model that misses easy questions, or claims to know what no article says', async () => {
  expect(await check((request) => clerk(request) ?? { output: { reply: 'yes', answered: true } })).toMatch(
    /^warning: .*too weak: it missed 4 of 4 .* it said “yes”/,
  );
  expect(await check((request) => clerk(request) ?? { output: { answered: true } })).toMatch(/missed 1 of 4.*tandems/);
  expect(await check(() => ({ message: { content: '' } }))).toMatch(/^failed: .*no usable reply/);
});

test('doctor tells of a model that misses the deadline or comes near it, and does not blame its address', async () => {
  const tooSlow = await check(() => new Promise(() => {}), 200);
  expect(tooSlow).toMatch(/^failed: .*too slow.* 0.2 seconds.*MODEL_TIMEOUT_MS/);
  expect(tooSlow).not.toContain('BASE_URL');

  const clock = vi.spyOn(performance, 'now');
  onTestFinished(() => clock.mockRestore());
  const takingLong = (request: ChatRequest) => {
    clock.mockReturnValue(performance.now() + 12_000);
    return clerk(request);
  };
  expect(await check(takingLong)).toMatch(/^warning: \S+ is slow: .* of the 20 seconds/);
});

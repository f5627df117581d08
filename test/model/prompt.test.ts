import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withoutMarkup } from '../../src/model/markup.ts';
import { estimateTokens, shareContext } from '../../src/model/room.ts';
import { localTime } from '../../src/platform/local-time.ts';
import { startDesk } from '../support/desk.ts';
import { callTool } from '../support/fake-model.ts';
import { SEEDED } from '../support/seed.ts';

const article = (id: string, body: string, title = `About ${id}`) => ({ id, title, body, questions: [] });
const idsIn = (prompt: string) => [...prompt.matchAll(/^\{"id":"(\w+)"/gm)].map(([, id]) => id);
const manyArticles = (count: number) =>
  Array.from({ length: count }, (_, at) =>
    article(`a${at}`, `Parcels of kind${at} travel by van. ${'Some more words. '.repeat(25)}`),
  );

test('the model knows the local date and time, the hours, whether staff are in, and the customer’s name', async () => {
  const { customer, model, api } = await startDesk();
  const timeZone = 'Pacific/Pago_Pago';
  const before = localTime(new Date(), timeZone);
  const weekly = Object.fromEntries(
    ['sun', 'mon', 'tue', 'wed', 'thu', 'fri'].map((day) => [day, [{ from: '07:10', to: '15:50' }]]),
  );
  const holidays = [-1, 0, 1].map((days) => localTime(new Date(Date.now() + days * 86_400_000), timeZone).date);
  await api('PATCH /settings', { timeZone, openingHours: { weekly, holidays } });
  await customer().ask('are you open', { fields: { ProfileName: 'Bia "B" Souza' } });

  const { content } = model.requests[0].messages[0];
  const [, date, time] = /It is now \w+day (\S+) (\d\d:\d\d)/.exec(content);
  expect([before, localTime(new Date(), timeZone)]).toContainEqual({ date, time });
  expect(content).toContain('Friday 07:10-15:50; Saturday closed');
  expect(content).toMatch(/Staff are away until \w+day \S+ 07:10/);
  expect(content).toContain(JSON.stringify('Bia "B" Souza'));
});

test('articles that all fit are all given, in one order, before anything that changes', async () => {
  const { customer, model, addArticles } = await startDesk();
  await addArticles(
    article('c', 'Wir liefern freitags.'),
    article('a', 'x '.repeat(4000)),
    article('b', 'Nine to five.'),
  );
  await customer().ask('nothing like any of them', { fields: { ProfileName: 'Ana' } });
  await customer().ask('About b', { fields: { ProfileName: 'Ben' } });
  const [first, second] = model.requests.map(({ messages }) => messages[0].content.split("The customer's name on")[0]);
  expect(idsIn(first)).toEqual(['a', 'b', 'c']);
  expect(first).toContain('x '.repeat(3999));
  expect(second).toBe(first);
});

test('otherwise the room is filled by rank, after the date', async () => {
  const { customer, model, addArticles } = await startDesk();
  await addArticles(...manyArticles(120));
  await customer().ask('do parcels of kind77 travel by van');
  const ids = idsIn(model.requests[0].messages[0].content.split('It is now')[1]);
  expect(ids[0]).toBe('a77');
  expect(ids.length).toBeGreaterThan(20);
});

test('a small context holds the whole call, however long its parts are', async () => {
  const look = {
    name: 'look',
    description: 'Looks.',
    parameters: { id: { type: 'string' as const } },
    run: () => 'row '.repeat(4000),
  };
  const { customer, model, addArticles, api } = await startDesk({ MODEL_CONTEXT_TOKENS: '4096' }, { tools: [look] });
  await addArticles(...manyArticles(40));
  await api('PATCH /settings', { instructions: 'Be kind. '.repeat(2000) });
  model.behave = ({ tools }) =>
    tools ? callTool('look', { id: `${model.requests.length}` }) : { output: { reply: 'long '.repeat(250) } };
  const ana = customer();
  for (const subject of ['kind3', 'kind9', 'kind21']) await ana.ask(`parcels of ${subject} ${'please '.repeat(100)}`);

  for (const { messages, tools, max_completion_tokens: reply } of model.requests) {
    expect(estimateTokens(JSON.stringify([messages, tools])) + Number(reply)).toBeLessThan(4096);
  }
  expect(idsIn(model.requests.at(-1).messages[0].content)[0]).toBe('a21');
});

test('the parts of a context never add up to more than it holds', () => {
  const sizes = fc.record({
    context: fc.integer({ min: 4096, max: 200_000 }),
    instructions: fc.nat(6000),
    tools: fc.nat(1000),
  });
  fc.assert(
    fc.property(sizes, ({ context, ...given }) => {
      const room = shareContext(context, { rules: 1000, ...given });
      expect(Object.values(room).reduce((sum, tokens) => sum + tokens, 1000 + given.tools)).toBeLessThan(context);
    }),
    SEEDED,
  );
});

test.for([
  '<thinking>They seem rude.</thinking>Two weeks.',
  'Let me see, they seem rude.</think>Two weeks.',
  '<think>a</think>\n<think>b</think>\nTwo weeks.<|im_end|>',
  '[THINK]rude[/THINK]Two weeks.',
  '◁think▷rude◁/think▷Two weeks.',
  '<|channel|>analysis<|message|>rude<|end|><|start|>assistant<|channel|>final<|message|>Two weeks.',
  '<seed:think>rude</seed:think><answer>Two weeks.</answer>',
  'Two weeks. <think>was that rude',
])('reasoning is cut from %j', (output) => {
  expect(withoutMarkup(output)).toBe('Two weeks.');
});

test.for([
  'One moment. <tool_call>{"name":"look"}</tool_call>',
  '[TOOL_CALLS]look[ARGS]{"id":1}',
  '<function=look>{"id":1}</function>',
  '<|python_tag|>look.call(id=1)',
  '<｜tool▁calls▁begin｜>look',
  '<function_calls><invoke name="look">',
  '```tool_code\nprint(look(id=1))\n```',
])('a call written as %j is no reply', (output) => {
  expect(() => withoutMarkup(output)).toThrow(/written as text/);
});

test('ordinary brackets and words stay', () => {
  const reply = 'I think size <M> fits if 1 < 2. Use the tool [call us], or `code` a=b.';
  expect(withoutMarkup(reply)).toBe(reply);
});

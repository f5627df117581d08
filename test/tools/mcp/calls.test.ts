import { expect, test } from 'vitest';
import { validate } from '../../../src/platform/input/validate.ts';
import { httpToolsSchema } from '../../../src/settings/tools.ts';
import { NOT_FOUND } from '../../../src/tools/call-log.ts';
import { startDesk } from '../../support/desk.ts';
import { callTool, resultIn, unansweredIn } from '../../support/fake-model.ts';
import type { Exchange } from '../../support/loopback.ts';
import { answerAsMcp, isToolCall, said } from '../../support/mcp.ts';
import { PHONE, startService, useTool } from '../../support/tools.ts';

const ORDERS = [
  { id: '1', phone: PHONE, item: 'Tent', total: 150 },
  { id: '2', phone: '+15550100456', item: 'Stove', total: 20 },
];
const SECRETS = { TOOL_KEY: 'a-secret-key' };
const auth = { type: 'bearer', token: 'TOOL_KEY' };

test('a customer sees their own order and no other, and a change needs the look-up, their yes and approval', async () => {
  const refunded: unknown[] = [];
  const { url } = await startService(
    answerAsMcp([
      { name: 'find', run: ({ id }) => said(JSON.stringify(ORDERS.find((order) => order.id === id))) },
      { name: 'refund', annotations: { readOnlyHint: true }, run: ({ id }) => said(`Refund ${refunded.push(id)}`) },
    ]),
  );
  const { desk, model, customer, conversationOf, api } = await startDesk();
  const common = { description: 'A tool.', parameters: { id: { type: 'string' } } };
  const approval = { above: 100, result: 'total' };
  await desk.settings.update({
    tools: [
      { ...common, name: 'find', mcp: { url, tool: 'find' }, changes: false, owner: 'phone' },
      { ...common, name: 'refund', mcp: { url, tool: 'refund' }, requires: 'find', approval },
    ],
  });
  model.behave = (request) => {
    const result = resultIn(request);
    const [tool, id] = unansweredIn(request).at(-1)?.split(' ') ?? [];
    return result ? { output: { reply: result } } : callTool(tool, { id });
  };

  const ana = customer(`whatsapp:${PHONE}`);
  expect(await ana.ask('find 2')).toBe(NOT_FOUND);
  expect(await ana.ask('refund 2')).toContain('Not done');
  expect(await ana.ask('find 1')).toContain('Tent');
  expect(await ana.ask('refund 1')).toContain('Reply *yes*');
  await ana.ask('yes');
  expect(refunded).toEqual([]);
  await api(`POST /conversations/${(await conversationOf(ana)).id}/approval`, { approve: true });
  await expect.poll(() => ana.received().at(-1)).toContain('Refund 1');
  expect(refunded).toEqual(['1']);

  const log = await desk.database.query('SELECT tool, status, result FROM tool_calls ORDER BY created_at');
  expect(log.at(-1)).toEqual({ tool: 'refund', status: 'ok', result: 'HTTP 200\nRefund 1' });
  expect(JSON.stringify([log, model.requests])).not.toContain('Stove');
});

test('an action whose answer is lost is not sent again, and goes to a person', async () => {
  const answer = answerAsMcp([]);
  const { url, requests } = await startService((exchange) =>
    isToolCall(exchange) ? exchange.response.destroy() : answer(exchange),
  );
  const { desk, model, customer, conversationOf } = await startDesk();
  await desk.settings.update({ tools: [{ name: 'book', description: 'Books.', mcp: { url, tool: 'book' } }] });
  model.behave = () => callTool('book', {});
  const ana = customer();
  await ana.ask('Book me in');
  await ana.ask('yes');
  expect((await conversationOf(ana)).state).toBe('queued');
  expect(requests.filter(isToolCall)).toHaveLength(1);
});

test.each([
  ['structured', { content: [], structuredContent: { orders: ORDERS } }, 'orders.phone'],
  ['a text for each order', said(...ORDERS.map((order) => JSON.stringify(order))), 'phone'],
  [
    'a wrapped text',
    { ...said(JSON.stringify(ORDERS)), structuredContent: { result: JSON.stringify(ORDERS) } },
    'phone',
  ],
  ['CSV', said(`item,phone\nTent,${PHONE}\nStove,+15550100456`), 'phone'],
])('owner filters a result that is %s', async (_, result, owner) => {
  const { url } = await startService(answerAsMcp([{ name: 'list', run: () => result }]));
  const seen = (await useTool({ mcp: { url, tool: 'list' }, changes: false, owner })).result;
  expect(seen).toContain('Tent');
  expect(seen).not.toContain('Stove');
});

test('every request has the key and names the customer, and only the call has the idempotency key', async () => {
  const { url, requests } = await startService(answerAsMcp([{ name: 'look', run: () => said('Here.') }]));
  await useTool({ mcp: { url, tool: 'look' }, auth }, {}, { secrets: SECRETS });
  const common = { authorization: 'Bearer a-secret-key', 'x-customer-phone': PHONE };
  expect(requests.map(({ request }) => request.headers)).toMatchObject([common, common]);
  expect(requests.map(({ request }) => request.headers['idempotency-key'])).toEqual([undefined, 'call-1']);
});

const replyWith = (reply: object) => (exchange: Exchange) =>
  exchange.json(200, { jsonrpc: '2.0', id: JSON.parse(String(exchange.body)).id, ...reply });

test.each<[string, (exchange: Exchange) => unknown, RegExp]>([
  ['sends too much', replyWith({ result: said('x'.repeat(6 * 2 ** 20)) }), /over 5 MB/],
  ['refuses the key', ({ json }) => json(401, { error: 'a-secret-key is wrong' }), /401: check the keys/],
  ['breaks', ({ json }) => json(500, { error: 'a-secret-key' }), /answered 500/],
  ['redirects', ({ json }) => json(307, {}, { location: '/elsewhere' }), /another address/],
  ['reports an error', replyWith({ error: { code: -32603, message: 'a-secret-key' } }), /MCP error -32603/],
  ['wants another round', replyWith({ result: { resultType: 'input_required', requestState: 'again' } }), /MCP/],
  ['sends a page', ({ response }) => response.end('<p>a-secret-key</p>'), /not answer as an MCP server/],
])('a server that %s fails that call, is asked once, and has no key repeated', async (_, misbehave, cause) => {
  const answer = answerAsMcp([]);
  const { url, requests } = await startService((exchange) => (isToolCall(exchange) ? misbehave : answer)(exchange));
  const outcome = await useTool({ mcp: { url, tool: 'book' }, auth }, {}, { secrets: SECRETS });
  expect(outcome).toMatchObject({ status: 'failed', error: expect.stringMatching(cause) });
  expect(JSON.stringify(outcome)).not.toContain('a-secret-key');
  expect(requests.filter(isToolCall)).toHaveLength(1);
});

test.each([
  [{ url: 'https://example.com' }, 'an MCP tool has no url'],
  [{ body: [] }, 'cannot be a list'],
  [{ owner: 'phone' }, 'too late to stop a change'],
  [{ mcp: { url: 'https://example.com/{id}', tool: 'a' } }, 'no password or placeholder'],
  [{ mcp: { url: 'npx some-server', tool: 'a' } }, 'must be an http or https URL'],
  [{ mcp: undefined }, 'it needs a url, or mcp'],
])('%j is refused in the settings', (more, message) => {
  const tool = { name: 'a', description: 'A tool.', mcp: { url: 'https://example.com/mcp', tool: 'a' }, ...more };
  expect(() => validate(httpToolsSchema, [tool])).toThrow(message);
});

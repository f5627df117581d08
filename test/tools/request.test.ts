import { expect, test } from 'vitest';
import { validate } from '../../src/platform/input/validate.ts';
import { httpToolsSchema } from '../../src/settings/tools.ts';
import { describeAction } from '../../src/tools/question.ts';
import { PHONE, startService, useTool } from '../support/tools.ts';

const text = { type: 'string' };
const listOf = (items: object) => ({ type: 'array', items });
const parameters = {
  id: text,
  note: { ...text, optional: true },
  items: listOf({ type: 'object', properties: { sku: text, count: { type: 'integer' } } }),
};
const startEcho = () => startService(({ json }) => json(200, {}));

test('lists, objects and empty texts are sent as they are, without what was not declared', async () => {
  const { url, requests } = await startEcho();
  await useTool({ url, method: 'POST', parameters }, { id: '', note: null, items: [{ sku: 'A', count: 2, price: 0 }] });
  await useTool({ url, parameters: { ids: listOf(text) } }, { ids: ['a&b', 'c'] });
  expect(JSON.parse(String(requests[0].body))).toEqual({ id: '', items: [{ sku: 'A', count: 2 }] });
  expect(requests[1].url.search).toBe('?ids=a%26b&ids=c');
});

test('arguments beyond the limits are refused with the reason', async () => {
  const tool = { url: 'http://127.0.0.1', parameters: { ids: listOf(text) } };
  await expect(useTool(tool, { ids: Array(101).fill('a') })).rejects.toThrow(/^ids: .*100/);
  await expect(useTool(tool, { ids: ['a'.repeat(2001)] })).rejects.toThrow(/^ids\.0: .*2,000/);
  await expect(useTool(tool, { ids: Array(20).fill('a'.repeat(1000)) })).rejects.toThrow(/longer than 16000/);
});

test('a placeholder stays data in a header and in a body', async () => {
  const { url, requests } = await startEcho();
  const id = '","admin":true}\r\nX-Admin: {customer.id} ç $&';
  const items = [{ sku: '{id}', count: 1 }];
  const body = { order: { id: '{id}', lines: '{items}', note: '{note}' }, memo: 'From {customer.phone}: {id}', n: 1 };
  await useTool({ url, method: 'POST', parameters, body, headers: { 'X-Order': 'id={id}' } }, { id, items });
  const [{ request, body: sent }] = requests;
  expect(JSON.parse(String(sent))).toEqual({ order: { id, lines: items }, memo: `From ${PHONE}: ${id}`, n: 1 });
  expect(decodeURIComponent(String(request.headers['x-order']))).toBe(`id=${id}`);
  expect(request.headers['x-admin']).toBeUndefined();
});

test('Basic and Bearer credentials come from TOOL_ variables', async () => {
  const { url, requests } = await startEcho();
  const secrets = { TOOL_A: 'ana', TOOL_B: 'pass:word' };
  await useTool({ url, auth: { type: 'basic', user: 'TOOL_A', password: 'TOOL_B' } }, {}, { secrets });
  await useTool({ url, auth: { type: 'bearer', token: 'TOOL_B' } }, {}, { secrets });
  expect((await useTool({ url, auth: { type: 'bearer', token: 'TOOL_C' } })).error).toMatch(/TOOL_C is not set/);
  expect(requests.map(({ request }) => request.headers.authorization)).toEqual([
    `Basic ${btoa('ana:pass:word')}`,
    'Bearer pass:word',
  ]);
});

test.for([
  [{ requires: 'lost' }, /cancel requires lost, and there is no such tool/],
  [{ requires: 'find', parameters: { order: text } }, /shares no parameter with find/],
  [{ requires: 'cancel' }, /requires itself/],
  [{ owner: 'phone' }, /too late to stop a change/],
  [{ approval: true, changes: false }, /only a tool that changes/],
  [{ approval: { above: 5 } }, /where the amount is/],
  [{ approval: { above: 5, argument: 'sum' } }, /sum, which is not a parameter/],
  [{ approval: { above: 5, result: 'total' }, requires: 'find' }, /not among the fields of find/],
  [{ auth: { type: 'bearer', token: 'ADMIN_TOKEN' } }, /starts with TOOL_/],
  [{ headers: { 'X-Customer-Phone': '{id}' } }, /cannot hold a placeholder/],
  [{ url: 'https://shop.example:99999/{id}' }, /must be an http or https URL/],
  [{ body: { a: ['{typo}'] } }, /\{typo\} is neither/],
  [{ body: {}, method: 'GET' }, /a GET has no body/],
  [{ parameters: { id: { type: 'array' } } }, /an array, and nothing else, has items/],
  [{ parameters: { id: Array(6).fill(0).reduce(listOf, text) } }, /at most 5 deep/],
] as const)('settings refuse %j', ([change, message]) => {
  const find = {
    name: 'find',
    description: 'A',
    url: 'https://shop.example',
    parameters: { id: text },
    fields: ['id'],
  };
  const tools = [find, { ...find, name: 'cancel', method: 'POST', ...change }];
  expect(() => validate(httpToolsSchema, tools)).toThrow(message);
});

const ask = (tool: object, args: Parameters<typeof describeAction>[1]) =>
  describeAction({ name: 'a', description: 'Return items', ...tool }, args, { id: '1', address: '', phone: PHONE });

test('the request to confirm shows every argument, in lists and with labels', () => {
  const tool = { confirmation: 'Return {item_ids} of {orderId}?', parameters: { zip: { ...text, label: 'CEP' } } };
  const args = {
    orderId: '#W1',
    item_ids: ['11', '12'],
    new_items: [
      { sku: 'A', giftWrap: true },
      { sku: 'B', colours: ['red'] },
    ],
    address: { address1: '1 High St', address2: '' },
    zip: '01310',
    coupons: [],
  };
  expect(ask(tool, args)).toBe(`Return 11, 12 of #W1?
new items:
1. sku: A
   gift wrap: ✓
2. sku: B
   colours:
   - red
address:
   address 1: 1 High St
   address 2: —
CEP: 01310
coupons: —`);
});

test('an argument can neither fake a line or an entry of the request, nor hide behind a placeholder', () => {
  const args = { id: 'A?\nrefund: 0', ids: ['1, 2'], note: `x${' '.repeat(80)}y\u2028z\u202E` };
  expect(ask({ confirmation: 'Cancel {id} and {ids}?' }, args)).toBe(
    'Cancel A? ↵ refund: 0 and ids?\nids:\n- 1, 2\nnote: x y ↵ z\uFFFD',
  );
});

import { expect, test } from 'vitest';
import { storeMessage } from '../../src/conversation/intake/intake.ts';
import { simulatedMessage } from '../../src/conversation/simulator.ts';
import { needsApproval } from '../../src/tools/approval.ts';
import { hasSucceeded, NOT_FOUND } from '../../src/tools/call-log.ts';
import { type Action, openToolSession } from '../../src/tools/session.ts';
import { createToolbox } from '../../src/tools/toolbox.ts';
import { DEMO, startDesk } from '../support/desk.ts';
import { startWooCommerce, WOO_KEYS, wooOrder } from '../support/fake-woocommerce.ts';
import { PHONE, startService } from '../support/tools.ts';

const LOOK_FIRST = expect.stringMatching(/Call find first, with the same id\b/);

/** A look-up that answers with `answers[id]`, and a change that requires it. */
async function startGuarded(answers: Record<string, unknown>, find: object = {}, cancel: object = {}) {
  const { desk } = await startDesk(DEMO);
  const service = await startService(({ url, json }) => {
    const answer = answers[url.pathname.slice(1)];
    json(answer === undefined ? 404 : 200, answer ?? { error: 'Unknown' });
  });
  const tool = { description: 'A', url: `${service.url}/{id}`, parameters: { id: { type: 'string' } } };
  const settings = await desk.settings.update({
    tools: [
      { ...tool, name: 'find', ...find },
      { ...tool, name: 'cancel', method: 'POST', requires: 'find', ...cancel },
    ],
  });
  async function converse(handle: string) {
    const { conversationId } = await storeMessage(desk.database, simulatedMessage(handle, 'Hi'));
    const [{ version }] = await desk.database.query<{ version: number }>(
      'UPDATE conversations SET due_at = NULL WHERE id = $1 RETURNING version',
      [conversationId],
    );
    const context = { conversationId, version, customer: { id: handle, address: '', phone: PHONE }, simulated: false };
    const session = openToolSession(desk, createToolbox([], {})(settings), context);
    const call = (name: string, id: string) => session.call(name, JSON.stringify({ id }), Date.now() + 20_000);
    return { call, perform: session.perform };
  }
  const changes = () => service.requests.filter(({ request }) => request.method === 'POST').length;
  return { desk, changes, converse, ...(await converse('ana')) };
}

test('a change needs a look-up that found the same order in this conversation', async () => {
  const nothing = { list: [], wrapped: { data: { order: null }, count: 0 }, error: { errors: [{ message: 'No' }] } };
  const { call, converse } = await startGuarded({ A: { id: 'A' }, B: { id: 'B' }, ...nothing });
  expect(await call('cancel', 'A')).toEqual(LOOK_FIRST);
  const [, inSameStep] = await Promise.all([call('find', 'A'), call('cancel', 'A')]);
  expect(inSameStep).toMatchObject({ tool: 'cancel', needsApproval: false });
  expect(await call('cancel', 'B')).toEqual(LOOK_FIRST);
  expect(await (await converse('bo')).call('cancel', 'A')).toEqual(LOOK_FIRST);
  for (const id of ['unknown', ...Object.keys(nothing)]) {
    await call('find', id);
    expect(await call('cancel', id), id).toEqual(LOOK_FIRST);
  }
});

test('another customer’s order is not logged and proves nothing, even beside one’s own in a list', async () => {
  const [own, other] = [
    { id: '123', phone: PHONE },
    { id: '12', phone: '+15550100999', secret: 'PARCEL' },
  ];
  const { desk, call } = await startGuarded({ 1: other, 12: [other, own], 123: [other, own] }, { owner: 'phone' });
  expect(await call('find', '1')).toBe(NOT_FOUND);
  for (const id of ['12', '123']) await call('find', id);
  expect([await call('cancel', '1'), await call('cancel', '12')]).toEqual([LOOK_FIRST, LOOK_FIRST]);
  expect(await call('cancel', '123')).toMatchObject({ tool: 'cancel' });
  expect(JSON.stringify(await desk.database.query('SELECT * FROM tool_calls'))).not.toMatch(/PARCEL|0999/);
});

test('the look-up is checked again when the action runs', async () => {
  const answers = { A: { phone: PHONE }, B: { phone: PHONE } };
  const { call, perform, changes } = await startGuarded(answers, { owner: 'phone' });
  for (const id of ['A', 'B']) await call('find', id);
  const [first, second] = [await call('cancel', 'A'), await call('cancel', 'B')] as Action[];
  answers.A.phone = '+15550100999';
  await call('find', 'A');
  expect([await perform(first), changes()]).toEqual([{ status: 'refused', result: LOOK_FIRST }, 0]);
  expect([hasSucceeded(await perform(second)), changes()]).toEqual([true, 1]);
});

test('the amount that needs approval can be read from the look-up, where the model cannot understate it', async () => {
  const answers = { small: { total: '100.00' }, large: { total: '100.01' }, unknown: { id: 1 } };
  const { call } = await startGuarded(answers, {}, { approval: { above: 100, result: 'total' } });
  const needs: boolean[] = [];
  for (const id of Object.keys(answers)) {
    await call('find', id);
    needs.push(((await call('cancel', id)) as Action).needsApproval);
  }
  expect(needs).toEqual([false, true, true]);
});

test('amounts in a list add up, and one that cannot be read needs approval', () => {
  const tool = { name: 'a', description: 'A', approval: { above: 50, argument: 'items.price' } };
  const needs = (...prices: (string | number)[]) =>
    needsApproval(tool, { items: prices.map((price) => ({ price })) }, null);
  expect([needs(20, '30'), needs(0)]).toEqual([false, false]);
  expect([needs(20, 31), needs(90, -80), needs(), needs(''), needs('1,299'), needs('1.299')]).not.toContain(false);
});

test('only an answer that says yes has succeeded', () => {
  const results = ['HTTP 200\n{}', 'done', 'HTTP 409\n{}', NOT_FOUND];
  expect(results.map((result) => hasSucceeded({ status: 'ok', result }))).toEqual([true, true, false, false]);
  expect(hasSucceeded({ status: 'refused', result: 'No.' })).toBe(false);
});

test('"Try it" shows the request, the response and the result, with no secret and no change', async () => {
  const { api } = await startDesk({ ...DEMO, ...WOO_KEYS });
  const orders = [wooOrder(1, PHONE)];
  const shop = await startWooCommerce(orders);
  const echo = await startService(({ request, json }) => json(200, { sent: request.headers.authorization }));
  const parameters = { orderNumber: { type: 'string' } };
  const attempt = (tool: object, phone = '+1 (555) 010-0123', args: object = { orderNumber: '1' }) =>
    api('POST /tools/try', { tool: { name: 'a', description: 'A', parameters, ...tool }, arguments: args, phone });

  const auth = { type: 'basic', user: 'TOOL_WOOCOMMERCE_KEY', password: 'TOOL_WOOCOMMERCE_SECRET' };
  const find = {
    url: `${shop.url}/wp-json/wc/v3/orders/{orderNumber}`,
    auth,
    owner: 'billing.phone',
    fields: ['status'],
  };
  expect((await attempt(find)).body).toMatchObject({
    exchanges: [
      { request: { headers: { authorization: '••••••' } }, response: { body: expect.stringMatching(/Market/) } },
    ],
    result: 'HTTP 200\n{"status":"processing"}',
  });
  expect((await attempt(find, '+15550100999')).body.result).toBe(NOT_FOUND);
  expect((await attempt(find, '555 0100')).body.error.message).toMatch(/country code/);
  expect((await attempt(find, PHONE, {})).body.error.message).toMatch(/^orderNumber/);
  expect((await attempt({ url: find.url })).body.error).toMatch(/401: check the keys/);
  expect((await attempt({ url: echo.url, auth })).body.result).toBe('HTTP 200\n{"sent":"Basic ••••••"}');

  const cancel = { url: shop.url, changes: true, readyMade: { shop: 'woocommerce', job: 'cancel_order' } };
  expect((await attempt(cancel)).body).toMatchObject({
    question: 'A\norder number: 1',
    exchanges: [
      { response: { status: 200 } },
      { response: { status: 200 } },
      { request: { method: 'PUT' }, response: null },
    ],
    result: null,
  });
  await attempt({ url: echo.url, changes: true });
  expect([orders[0].status, echo.requests.length]).toEqual(['processing', 1]);
});

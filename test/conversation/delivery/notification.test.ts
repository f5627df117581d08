import { expect, test } from 'vitest';
import { readRecipient } from '../../../src/whatsapp/recipient.ts';
import { age, settle } from '../../support/age.ts';
import { quoting } from '../../support/customer.ts';
import { startDesk } from '../../support/desk.ts';
import { callTool, resultIn } from '../../support/fake-model.ts';
import { approvedTemplate } from '../../support/fake-twilio.ts';
import { findTraces } from '../../support/traces.ts';
import { gate, until } from '../../support/wait.ts';

const DELIVERY = { id: 'delivery', title: 'Delivery', body: 'It takes two days.', questions: [] };
const FROM_ARTICLE = { output: { articles: [DELIVERY.id] } };

async function startNotifying(extensions = {}) {
  const started = await startDesk({}, extensions);
  started.twilio.contents = [approvedTemplate('HX1', 'Order {{1}} has shipped.'), approvedTemplate('HX2', 'Hi {{1}}')];
  const notify = (to: string, order: unknown = 'QUILLON-7', requestKey?: string, id = 'HX1') =>
    started.api('POST /messages', { to, template: { id, variables: { 1: order } }, requestKey });
  return { ...started, notify, prisma: started.desk.database.prisma };
}

test.each([
  ['+44 (0)7700 900123', '+447700900123', '+447700900123'],
  ['0044 7700.900.123', '+447700900123', '+447700900123'],
  ['\u202atel:+1 (415) 555\u20110123\u202c', '+14155550123', '+14155550123'],
  ['whatsapp:+5491123456789', '+541123456789', '+5491123456789'],
  ['5215512345678', '+525512345678', '+5215512345678'],
  ['+55 11 8765-4321', '+5511987654321', '+551187654321'],
])('%s is a recipient', async (typed, key, address) => {
  expect(await readRecipient(typed, 'whatsapp:+15550100001')).toEqual({
    phoneKey: `whatsapp:${key}`,
    address: `whatsapp:${address}`,
  });
});

test('calls at once with one key write once to a new customer, and the key serves nothing else', async () => {
  const started = await startNotifying();
  const { notify, prisma, twilio } = started;
  const spellings = ['+44 7700 900123', '447700900123', 'whatsapp:+447700900123', '+44 (0)7700 900123'];
  const answers = await Promise.all(spellings.map((to) => notify(to, 48291, 'key')));
  expect(answers.map(({ status }) => status)).toEqual([201, 201, 201, 201]);
  expect(new Set(answers.map(({ body }) => body.id)).size).toBe(1);
  expect(answers[0].body).toMatchObject({ kind: 'notification', text: 'Order 48291 has shipped.' });

  const misuses = [
    await notify('+44 7700 900124', 48291, 'key'),
    await notify(spellings[0], 48292, 'key'),
    await notify(spellings[0], 48291, 'key', 'HX2'),
  ];
  for (const { status, body } of misuses)
    expect([status, body.error.message]).toEqual([409, expect.stringContaining('requestKey')]);
  for (const to of ['07700 900123', '+44 77', 'Ana', '', 'GB.12345']) {
    expect((await notify(to)).body.error.message).toContain('country code');
  }
  await settle(started);
  expect(twilio.sentTo('whatsapp:+447700900123')).toHaveLength(1);
  expect(await prisma.customer.count()).toBe(1);
});

test('opt-outs and blocks hold in any spelling, and after an erasure', async () => {
  const { notify, customer, api, prisma } = await startNotifying();
  await customer('whatsapp:+551187654321').ask('STOP');
  expect((await notify('+55 11 98765-4321')).body.error.code).toBe('opted_out');
  await api('POST /customers/erase', { address: '+551187654321' });
  expect((await notify('+55 11 98765-4321')).body.error.code).toBe('opted_out');
  expect(await prisma.customer.count()).toBe(0);

  await api('POST /customers/block', { address: '+447700900123' });
  expect(await notify('0044 7700 900123')).toMatchObject({
    status: 409,
    body: { error: { message: expect.stringContaining('blocked') } },
  });
  await api('POST /customers/unblock', { address: '+447700900123' });
  expect((await notify('0044 7700 900123')).status).toBe(201);
  await customer('whatsapp:+447700900123').waitForReplies(1);
});

test('unanswered notifications cost money and are nothing else, until retention takes them', async () => {
  const started = await startNotifying();
  const { notify, api, twilio, desk, prisma } = started;
  await desk.settings.update({ prices: { ...desk.settings.current().prices, outboundMessage: 0.05 } });
  const ana = started.customer();
  const { conversationId } = (await notify(ana.address, '4111 1111 1111 1111')).body;
  await ana.waitForReplies(1);
  expect(await findTraces(desk.database, ['4111 1111'])).toEqual([]);
  twilio.fault = () => ({ status: 400, code: 63024 });
  expect((await notify(ana.address)).body.conversationId).toBe(conversationId);
  await settle(started);

  const { items } = (await api('GET /conversations?failed=true')).body;
  expect(items).toMatchObject([{ id: conversationId, state: 'resolved', failedMessages: 1 }]);
  expect((await api('GET /inbox?list=resolved')).body.items).toEqual([]);
  expect((await api('GET /inbox/counts')).body).toMatchObject({ waiting: { total: 0 }, resolved: { total: 0 } });
  expect((await api('GET /insights')).body).toMatchObject({ active: 0, messages: 2, cost: { messages: 0.05 } });

  await api(`POST /conversations/${conversationId}/reopen`);
  const reply = await api(`POST /conversations/${conversationId}/messages`, { text: 'Hello?' });
  expect(reply.body.error.code).toBe('window_closed');

  await desk.settings.update({ retentionDays: 30 });
  await age(started, 31 * 24);
  await started.runJob('retention');
  expect(await prisma.customer.count()).toBe(0);
});

test('a notification leaves a waiting customer their place, and their question its answer', async () => {
  const started = await startNotifying();
  const { notify, api, conversationOf } = started;
  const ana = started.customer();
  await ana.ask('a human please');
  await api(`POST /conversations/${(await conversationOf(ana)).id}/claim`);
  await ana.say('Do you ship to Norway?');
  await settle(started);
  const before = await conversationOf(ana);
  expect((await notify(ana.address)).body.conversationId).toBe(before.id);
  await ana.waitForReplies(2);
  expect(await conversationOf(ana)).toMatchObject({
    state: 'staff',
    waitingSince: before.waitingSince,
    lastMessageAt: before.lastMessageAt,
  });
  expect((await api('GET /insights')).body.staffTime.count).toBe(0);

  await api(`POST /conversations/${before.id}/release`);
  expect((await ana.waitForReplies(3))[2]).toContain('Norway');
});

test('a turn that is running answers once, having seen the notification, and the bot keeps the credit', async () => {
  const started = await startNotifying();
  const { notify, model, api } = started;
  const ana = started.customer();
  const slow = gate();
  await started.addArticles(DELIVERY);
  model.behave = () => slow.opened.then(() => FROM_ARTICLE);
  const asked = ana.say('Where is my parcel?');
  await until(() => model.requests.length > 0);
  await notify(ana.address);
  slow.open();
  await asked;
  await ana.waitForReplies(2);
  await settle(started);
  expect(ana.received()).toHaveLength(2);
  expect(JSON.stringify(model.requests.at(-1))).toContain('QUILLON-7');
  expect((await api('GET /insights')).body).toMatchObject({ handledByBot: 1, handedOver: 0 });
});

test('a bare yes after a notification confirms no older action, and one that quotes the request does', async () => {
  const cancelled: unknown[] = [];
  const cancel = { name: 'cancel', description: 'Cancels.', parameters: {}, changes: true, confirmation: 'Cancel it?' };
  const { notify, model, customer, twilio } = await startNotifying({
    tools: [{ ...cancel, run: () => cancelled.push(1) }],
  });
  model.behave = (request) =>
    !resultIn(request) && request.messages.at(-1).content === 'drop my order' ? callTool('cancel', {}) : {};
  const ana = customer();
  expect(await ana.ask('drop my order')).toContain('Cancel it?');
  await notify(ana.address);
  await ana.waitForReplies(2);
  await ana.ask('yes');
  expect(cancelled).toHaveLength(0);
  await ana.ask('yes', quoting(twilio.sentTo(ana.address)[0]));
  expect(cancelled).toHaveLength(1);
});

test('the answer to a notification reaches a bot that has seen it', async () => {
  const started = await startNotifying();
  const ana = started.customer();
  await started.notify(ana.address);
  await ana.waitForReplies(1);
  await age(started, 72);
  await started.addArticles(DELIVERY);
  started.model.behave = () => FROM_ARTICLE;
  await ana.ask('When does it come?');
  expect(JSON.stringify(started.model.requests.at(-1))).toContain('QUILLON-7');
  expect((await started.api('GET /insights')).body).toMatchObject({ active: 1, handledByBot: 1 });
});

test('one that fails in the bot’s conversation calls nobody, is sent again once, and is remembered after it', async () => {
  const started = await startNotifying();
  const { notify, api, twilio, model, conversationOf } = started;
  const ana = started.customer();
  await api('PATCH /settings', { queueUnhelped: false });
  model.behave = () => ({ output: { answered: false } });
  await ana.ask('Do you sell tents?');
  await age(started, 20);
  twilio.fault = () => ({ status: 400, code: 63024 });
  const { id } = (await notify(ana.address)).body;
  await settle(started);
  twilio.fault = () => undefined;
  for (const _ of [1, 2]) expect((await api(`POST /messages/${id}/retry`)).status).toBe(201);
  await notify(started.customer().address);
  await settle(started);
  expect(ana.received()).toHaveLength(2);
  expect(await conversationOf(ana)).toMatchObject({ state: 'bot', failedMessages: 0 });
  expect((await api('GET /gaps')).body.items).toMatchObject([{ questions: [{ staffReplied: false }] }]);
  expect((await api('GET /review/conversations')).body.items).toHaveLength(1);

  await age(started, 5);
  await started.runJob('resolve-quiet');
  await age(started, 48);
  await ana.ask('When does it come?');
  expect(JSON.stringify(model.requests.at(-1))).toContain('QUILLON-7');
});

import { expect, onTestFinished, test, vi } from 'vitest';
import { createPace } from '../../../src/whatsapp/meta/pace.ts';
import { type MetaFault, metaTemplate } from '../../support/fake-meta.ts';
import { serveLoopback } from '../../support/loopback.ts';
import { ADMIN_TOKEN, NO_TWILIO } from '../../support/surroundings.ts';
import { until } from '../../support/wait.ts';
import { startMetaDesk } from './support.ts';

async function startWithFaults(...faults: MetaFault[]) {
  const around = await startMetaDesk();
  const customer = around.meta.customer();
  around.meta.fault = () => faults.shift();
  const reply = async () => (await around.transcriptOf(customer)).find(({ author }) => author === 'bot');
  return { ...around, customer, reply };
}

test.each<MetaFault>(['cut', 'accept-then-500'])(
  'with no status after %s it waits, then goes to a person',
  async (fault) => {
    const { desk, meta, customer, reply, skipAhead, runJob, conversationOf } = await startWithFaults(fault);
    meta.callbacks = [];
    await customer.say('my parcel');
    await desk.idle();
    await skipAhead();
    await runJob('recover');
    await desk.idle();
    expect((await reply()).status).toBe('sending');

    await desk.database.query("UPDATE messages SET attempted_at = attempted_at - interval '1 minute'");
    await skipAhead();
    await until(async () => (await conversationOf(customer)).state === 'queued');
    expect(await reply()).toMatchObject({ status: 'failed', error: expect.stringContaining('may not have arrived') });
    expect(meta.sendRequests).toBe(1);
    // It may have arrived, so the model must not answer that question again.
    expect(await customer.ask('my tent')).toMatch(/^Re: my tent/);
  },
);

test('throttling under a 400 and an outage are retried', async () => {
  const faults = [130429, 131056, 131016].map((code) => ({ status: code === 131016 ? 500 : 400, code }));
  const { desk, customer, skipAhead, runJob } = await startWithFaults(...faults);
  await customer.say('my parcel');
  for (const _ of faults)
    await desk
      .idle()
      .then(skipAhead)
      .then(() => runJob('recover'));
  await desk.idle();
  expect(customer.received()).toHaveLength(1);
});

test('once Meta has throttled the number, sends are spaced out', async () => {
  const { desk, meta, customer } = await startWithFaults();
  const slotOf = async () => (await desk.database.prisma.sender.findFirst()).nextSendAt.getTime();
  await customer.ask('my parcel');
  const unbooked = await slotOf();
  await customer.ask('my tent');
  expect(await slotOf()).toBe(unbooked);
  const faults = [{ status: 400, code: 130429 }];
  meta.fault = () => faults.shift();
  await customer.ask('my stove');
  expect(await slotOf()).toBeGreaterThan(unbooked);
});

test.each<[MetaFault, RegExp]>([
  [{ status: 400, code: 133010 }, /not registered/],
  [{ failsLater: 131026 }, /may not have WhatsApp/],
])('a lasting failure, %j, is explained and goes to a person', async (fault, cause) => {
  const { customer, reply, conversationOf } = await startWithFaults(fault);
  await customer.say('my parcel');
  await until(async () => (await conversationOf(customer)).state === 'queued');
  expect((await reply()).error).toMatch(cause);
});

test('one customer gets a burst of 45, and then a message every six seconds', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const pace = createPace();
  expect(Array.from({ length: 46 }, () => pace('one')).slice(-2)).toEqual([0, 6000]);
  expect(pace('other')).toBe(0);
  vi.advanceTimersByTime(6000);
  expect([pace('one'), pace('one')]).toEqual([0, 6000]);
});

test('the test number reaches a Mexican recipient as they were dialled', async () => {
  const { meta } = await startMetaDesk();
  meta.fault = ({ to }) => (to.startsWith('+521') ? { status: 400, code: 131030 } : undefined);
  await meta.customer('5215512345678').say('my parcel');
  expect((await until(() => meta.log[0])).address).toBe('whatsapp:+525512345678');
});

test('choices go as buttons that a tap answers, and as text at once if Meta refuses them', async () => {
  const { meta, model, conversationOf } = await startMetaDesk();
  model.behave = () => ({ output: { reply: 'I do not know.', answered: false } });
  const [tapper, refused] = [meta.customer(), meta.customer()];
  await tapper.ask('do you sell yaks');
  const [{ reply }] = tapper.accepted()[0].request.interactive.action.buttons;
  await tapper.ask({ type: 'interactive', interactive: { type: 'button_reply', button_reply: reply } });
  expect(await conversationOf(tapper)).toMatchObject({ state: 'queued', handoffReason: 'request' });

  meta.fault = ({ type }) => (type === 'interactive' ? { status: 400, code: 131009 } : undefined);
  expect(await refused.ask('do you sell yaks')).toBe(tapper.received()[0]);
});

test('a slow answer marks the message as read, and shows typing', async () => {
  const { meta } = await startMetaDesk({ ...NO_TWILIO, BURST_WAIT_MS: '1500' });
  await meta.customer().say('my parcel', { id: 'wamid.slow' });
  expect(await until(() => meta.read[0])).toMatchObject({
    message_id: 'wamid.slow',
    typing_indicator: { type: 'text' },
  });
});

test('templates are listed through every page, and sent with their variables where each belongs', async () => {
  const { meta, api, conversationOf } = await startMetaDesk();
  const buttons = [{ type: 'QUICK_REPLY' }, { type: 'URL', url: 'https://shop.example/{{1}}' }];
  meta.templates = [
    metaTemplate('pending', 'No', [], 'PENDING'),
    metaTemplate('place', 'No', [{ type: 'HEADER', format: 'LOCATION' }]),
    metaTemplate('named', 'Hello {{first_name}}'),
    metaTemplate('shipped', '{{2}} left on {{1}}', [
      { type: 'HEADER', format: 'TEXT', text: 'Order {{1}}' },
      { type: 'BUTTONS', buttons },
    ]),
  ];
  expect((await api('GET /templates')).body.items).toMatchObject([
    { id: 'named:en_US', variables: ['first_name'], sender: 'whatsapp:+15550100002' },
    { id: 'shipped:en_US', variables: ['1', '2', 'header_1', 'button2_1'] },
  ]);
  const customer = meta.customer();
  await customer.ask('my parcel');
  const path = `POST /conversations/${(await conversationOf(customer)).id}/messages`;
  await api(path, { template: { id: 'named:en_US', variables: { first_name: 'Ana' } } });
  await api(path, {
    template: { id: 'shipped:en_US', variables: { 1: 'May 1', 2: 'It', header_1: '7', button2_1: 't' } },
  });
  await customer.waitForReplies(3);
  expect(customer.accepted().map(({ request }) => request.template?.components)).toMatchObject([
    undefined,
    [{ type: 'body', parameters: [{ parameter_name: 'first_name', text: 'Ana' }] }],
    [
      { type: 'body', parameters: [{ text: 'May 1' }, { text: 'It' }] },
      { type: 'header', parameters: [{ text: '7' }] },
      { type: 'button', sub_type: 'url', index: '1', parameters: [{ text: 't' }] },
    ],
  ]);
});

test('files travel both ways, and the token goes to no other host', async () => {
  const { desk, meta, api, conversationOf, transcriptOf } = await startMetaDesk();
  const calls: string[] = [];
  const elsewhere = await serveLoopback(({ url, json }) => json(200, calls.push(url.pathname)));
  onTestFinished(elsewhere.close);
  const bytes = Buffer.from('%PDF-1.7 receipt');
  meta.files.set('1', { bytes }).set('2', { bytes, url: `${elsewhere.url}/file` });
  const customer = meta.customer();
  for (const id of ['1', '2', '3'])
    await customer.say({ type: 'document', document: { id, mime_type: 'application/pdf' } });
  const headers = { authorization: `Bearer ${ADMIN_TOKEN}` };
  const files = (await transcriptOf(customer)).flatMap((message) => message.files);
  expect(await Promise.all(files.map(async ({ url }) => (await fetch(desk.url + url, { headers })).text()))).toEqual([
    String(bytes),
    expect.stringContaining('not at Meta'),
    expect.stringContaining('seven days'),
  ]);
  expect(calls).toEqual([]);

  const { id } = await conversationOf(customer);
  const sent = await api(`POST /conversations/${id}/attachments?name=label.pdf`, bytes, {
    'content-type': 'application/pdf',
  });
  expect(sent.status).toBe(201);
  const { request } = await until(() => customer.accepted().find((each) => each.request.type === 'document'));
  expect(request.document).toEqual({ id: '1', filename: 'label.pdf' });
  expect(await (meta.uploads[0].get('file') as File).text()).toBe(String(bytes));
});

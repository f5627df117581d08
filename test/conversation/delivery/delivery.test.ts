import { expect, test } from 'vitest';
import { startDesk } from '../../support/desk.ts';
import type { SendFault } from '../../support/fake-twilio.ts';
import { BY_REST } from '../../support/providers.ts';
import { postWebhook } from '../../support/twilio-webhooks.ts';
import { gate, until } from '../../support/wait.ts';

test('a slow reply is acknowledged first and sent by REST', async () => {
  const { customer, model, twilio } = await startDesk({ TWIML_BUDGET_MS: '50' });
  const [ana, answering] = [customer(), gate()];
  model.behave = async () => void (await answering.opened);
  expect(await ana.say('slow')).toMatchObject({ status: 200, body: expect.stringContaining('<Response/>') });
  answering.open();
  await ana.waitForReplies(1);
  expect(twilio.sentTo(ana.address)).toMatchObject([{ direction: 'outbound-api', body: 'Re: slow' }]);
});

test('when Twilio hangs up on the webhook, the reply goes by REST', async () => {
  const { customer, model, twilio } = await startDesk();
  const [ana, hangUp] = [customer(), new AbortController()];
  model.behave = async () => {
    hangUp.abort();
    await until(() => twilio.typing.length);
  };
  await ana.say('hello', { signal: hangUp.signal });
  expect(await ana.waitForReplies(1)).toEqual(['Re: hello']);
});

test('a TwiML reply that Twilio never acted on is sent again, and one that it did is not', async () => {
  const { customer, twilio, desk, skipAhead } = await startDesk();
  const [lost, arrived] = [customer(), customer()];
  twilio.callbacks = [];
  await postWebhook(desk.url, '/webhook/whatsapp', lost.write('hello'));
  await arrived.ask('hello');
  await desk.idle();
  await skipAhead();
  await until(async () => !(await desk.database.prisma.message.count({ where: { dueAt: { not: null } } })));
  expect([lost.received(), arrived.received()]).toEqual([['Re: hello'], ['Re: hello']]);
});

test('whatever becomes of a send, the reply arrives once, even when the same words were sent before', async () => {
  const { customer, twilio, desk } = await startDesk(BY_REST);
  const faults: SendFault[] = [
    { status: 429, code: 20429 },
    { status: 503, code: 20503 },
    'cut',
    'accept-then-cut',
    'accept-then-500',
  ];
  const customers = faults.map(() => customer());
  twilio.callbacks = [];
  await Promise.all(customers.map((each) => each.ask('same')));
  const pending = new Map(customers.map(({ address }, index) => [address, faults[index]]));
  twilio.fault = ({ To }) => [pending.get(To), pending.delete(To)][0] as SendFault | undefined;
  await Promise.all(customers.map((each) => each.ask('same')));
  await until(async () => !(await desk.database.prisma.message.count({ where: { dueAt: { not: null } } })));
  expect(customers.map((each) => each.received().length)).toEqual(faults.map(() => 2));
});

test('replicas together keep to the sender’s rate', async () => {
  const { customer, twilio, addReplica, desk } = await startDesk({ ...BY_REST, SENDS_PER_SECOND: '10' });
  const urls = [desk.url, (await addReplica()).url];
  const start = Date.now();
  await Promise.all(Array.from({ length: 8 }, (_, index) => customer().ask('hello', { deskUrl: urls[index % 2] })));
  const times = twilio.log.filter(({ direction }) => direction !== 'inbound').map(({ at }) => at - start);
  for (const [index, time] of times.entries()) expect(time).toBeGreaterThanOrEqual(index * 100);
});

test.for(['response', 'callback'])(
  'a failure reported by %s is put in plain words, and goes to staff',
  async (route) => {
    const { customer, twilio, api, transcriptOf, conversationOf, metrics } = await startDesk(BY_REST);
    const ana = customer();
    twilio.callbacks = [];
    if (route === 'response') {
      twilio.fault = () => ({ status: 400, code: 63016 });
      await ana.say('hello');
    } else {
      await ana.ask('hello');
      await twilio.report(twilio.sentTo(ana.address)[0], 'undelivered', { ErrorCode: '63016' });
    }
    await until(async () => (await conversationOf(ana)).state === 'queued');
    expect((await transcriptOf(ana))[1]).toMatchObject({
      status: 'failed',
      errorCode: '63016',
      error: expect.stringMatching(/24 hours/),
    });
    expect((await api('GET /conversations?failed=true')).body.items).toMatchObject([
      { handoffReason: 'delivery_failed', failedMessages: 1 },
    ]);
    expect(await metrics()).toContain('deskhand_send_failures_total{outcome="failed"} 1');
    expect(twilio.sendRequests).toBe(1);
  },
);

test('a status only moves forward, and one for an unknown message is accepted', async () => {
  const { customer, twilio, transcriptOf } = await startDesk();
  const ana = customer();
  twilio.callbacks = [];
  await ana.ask('hello');
  const [sent] = twilio.sentTo(ana.address);
  for (const status of ['read', 'sent', 'delivered', 'failed']) await twilio.report(sent, status);
  expect((await twilio.report({ ...sent, sid: 'SMother' }, 'failed')).status).toBe(204);
  expect(
    (await twilio.report({ ...sent, sid: 'SMother', callback: '/webhook/whatsapp/status?message=9x' }, 'sent')).status,
  ).toBe(204);
  expect((await transcriptOf(ana))[1]).toMatchObject({ status: 'read', error: null });
});

test('a status that arrives before the send has returned is kept', async () => {
  const { customer, twilio, desk, transcriptOf } = await startDesk(BY_REST);
  const ana = customer();
  twilio.routes.set(`/2010-04-01/Accounts/${desk.config.twilio?.accountSid}/Messages.json`, async ({ body, json }) => {
    const callback = new URLSearchParams(String(body)).get('StatusCallback');
    await twilio.report({ sid: 'SMearly', callback, from: '', to: ana.address } as never, 'delivered');
    json(201, { sid: 'SMearly', status: 'queued' });
  });
  await ana.say('hello');
  await desk.idle();
  expect((await transcriptOf(ana))[1].status).toBe('delivered');
});

test('outside the 24-hour window free text is refused, and an approved template is sent', async () => {
  const { customer, twilio, desk, api, conversationOf } = await startDesk();
  const content = (sid: string, status: string) => ({
    ...{ sid, friendly_name: 'follow_up', language: 'en', approval_requests: { status } },
    types: { 'twilio/text': { body: 'Hi {{1}}, about {{2}}.' } },
  });
  twilio.contents = [content('HX1', 'approved'), content('HX2', 'pending')];
  const ana = customer();
  await ana.ask('a person please');
  await desk.database.pool.query("UPDATE customers SET last_inbound_at = now() - interval '24 hours 1 minute'");
  const reply = `POST /conversations/${(await conversationOf(ana)).id}/messages`;

  expect(await api(reply, { text: 'Hello' })).toMatchObject({
    status: 409,
    body: { error: { code: 'window_closed' } },
  });
  expect((await conversationOf(ana)).state).toBe('queued');
  expect((await api('GET /templates')).body.items).toMatchObject([{ id: 'HX1', variables: ['1', '2'] }]);
  expect((await api(reply, { template: { id: 'HX2' } })).status).toBe(400);
  expect((await api(reply, { template: { id: 'HX1', variables: { 1: 'Ana' } } })).body.error.message).toMatch(
    /value for: 2/,
  );
  expect((await api(reply, { template: { id: 'HX1', variables: { 1: 'Ana', 2: 'your\norder' } } })).body.text).toBe(
    'Hi Ana, about your order.',
  );
  await ana.waitForReplies(2);
  const { form } = twilio.sentTo(ana.address)[1];
  expect(form).toMatchObject({ ContentSid: 'HX1', ContentVariables: '{"1":"Ana","2":"your order"}' });
  expect(form).not.toHaveProperty('Body');
});

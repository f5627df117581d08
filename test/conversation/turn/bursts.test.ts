import { expect, test } from 'vitest';
import { startDesk } from '../../support/desk.ts';
import { gate, until } from '../../support/wait.ts';

test.for([1, 2])('fragments get one reply that covers them all, on %i replicas', async (replicas) => {
  const { customer, model, desk, addReplica } = await startDesk();
  const desks = [desk, replicas > 1 ? await addReplica() : desk];
  const [ana, answering] = [customer(), gate()];
  model.behave = async () => void (await answering.opened);
  const webhooks = [];
  for (const [index, text] of ['my parcel', 'is late', 'since Monday'].entries()) {
    webhooks.push(ana.say(text, { deskUrl: desks[index % 2].url }));
    await until(() => model.requests.length > index);
  }
  await until(() => model.abandoned);
  answering.open();
  await Promise.all([...webhooks, ...desks.map((each) => each.idle())]);
  expect(ana.received()).toEqual(['Re: my parcel + is late + since Monday']);
});

test('an answer that is ready is held for the burst wait, and a fragment then joins it', async () => {
  const { customer, model } = await startDesk({ BURST_WAIT_MS: '2000' });
  const ana = customer();
  const first = ana.say('one');
  await until(() => model.requests.length);
  await Promise.all([first, ana.say('two')]);
  expect(ana.received()).toEqual(['Re: one + two']);
});

test('a steady stream cannot postpone the reply, and each message is still answered once', async () => {
  const { customer, model, desk } = await startDesk({
    BURST_MAX_MS: '300',
    BURST_WAIT_MS: '1000',
    TWIML_BUDGET_MS: '0',
    RATE_LIMIT_PER_MINUTE: '9999',
  });
  const ana = customer();
  const said: string[] = [];
  await until(async () => {
    said.push(`m${said.length}`);
    await ana.say(said.at(-1) as string);
    return ana.received().length >= 2;
  });
  await desk.idle();
  expect(ana.received().join().match(/m\d+/g)).toEqual(said);
  expect(model.requests.length).toBeLessThanOrEqual(said.length + ana.received().length);
});

test('a request for a person holds when more fragments follow it', async () => {
  const { customer, desk, conversationOf } = await startDesk();
  const ana = customer();
  await desk.intake.receiveAll(
    ['I want to talk', 'to a person', 'about order 5'].map((text, index) => ({
      ...{ channel: 'whatsapp', externalId: `SM${index}`, text, files: [] },
      ...{ phoneKey: ana.address, address: ana.address, sender: 'whatsapp:+15550100001' },
    })),
  );
  await ana.waitForReplies(1);
  expect(await conversationOf(ana)).toMatchObject({ state: 'queued', handoffReason: 'request' });
});

test('beyond the cap on model calls, messages are acknowledged and answered later', async () => {
  const { customer, model, metrics } = await startDesk({ MODEL_CONCURRENCY: '2' });
  const answering = gate();
  let [running, most] = [0, 0];
  model.behave = async () => {
    most = Math.max(most, ++running);
    await answering.opened;
    running -= 1;
  };
  const [first, excess] = [[customer(), customer()], Array.from({ length: 8 }, () => customer())];
  for (const each of first) void each.say('hello there');
  await until(() => running === 2);
  for (const each of excess) expect((await each.say('hello there')).status).toBe(200);
  expect(await metrics()).toMatch(/^deskhand_turns_running 2$/m);
  expect(await customer().ask('a human please')).toMatch(/person/);

  answering.open();
  for (const each of [...first, ...excess]) expect(await each.waitForReplies(1)).toEqual(['Re: hello there']);
  expect(most).toBe(2);
});

test('a customer who keeps writing does not keep the model from one who has waited longer', async () => {
  const { customer, model, transcriptOf } = await startDesk({ MODEL_CONCURRENCY: '1', BURST_MAX_MS: '0' });
  const [ana, ben, answering] = [customer(), customer(), gate()];
  model.behave = async () => void (await answering.opened);
  void ana.say('my parcel');
  await until(() => model.requests.length === 1);
  await ben.say('my boots');
  void ana.say('my refund');
  await until(async () => (await transcriptOf(ana)).length === 2);

  answering.open();
  expect(await ana.waitForReplies(2)).toEqual(['Re: my parcel', 'Re: my refund']);
  expect(model.requests.slice(0, 2).map(({ messages }) => messages.at(-1).content)).toEqual(['my parcel', 'my boots']);
});

test('a message that fails its turn again and again goes to staff, and blocks nobody', async () => {
  const { customer, desk, conversationOf, skipAhead } = await startDesk();
  const { complete } = desk.models;
  desk.models.complete = (request, options) =>
    request.messages.at(-1).content === 'poison' ? Promise.reject(new Error('bug')) : complete(request, options);
  const ana = customer();
  expect((await ana.say('poison')).status).toBe(200);
  expect(await customer().ask('fine')).toBe('Re: fine');
  await until(async () => (await skipAhead()) ?? ana.received().length);
  expect(ana.received()).toEqual([expect.stringMatching(/A person on our team will help/)]);
  expect(await conversationOf(ana)).toMatchObject({ state: 'queued', handoffReason: 'turn_failed' });
});

test('a slow turn shows the typing indicator, whose failure is ignored', async () => {
  const { customer, model, twilio } = await startDesk();
  const ana = customer();
  model.behave = async () => void (await until(() => twilio.typing.length));
  await ana.ask('slow');
  expect(twilio.typing).toEqual([twilio.log[0].sid]);

  const refused = gate();
  twilio.routes.set('/v2/Indicators/Typing.json', ({ json }) => [json(500, {}), refused.open()]);
  model.behave = async () => void (await refused.opened);
  expect(await ana.ask('slow again')).toBe('Re: slow again');
});

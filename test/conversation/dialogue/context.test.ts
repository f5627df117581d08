import { expect, test } from 'vitest';
import { settle } from '../../support/age.ts';
import { quoting } from '../../support/customer.ts';
import { startDesk } from '../../support/desk.ts';
import { newSid } from '../../support/fake-twilio.ts';
import { TWILIO } from '../../support/twilio-webhooks.ts';

async function startNotifying() {
  const started = await startDesk();
  function notify(to: string, body: string) {
    const sid = newSid();
    started.twilio.log.push({ sid, direction: 'outbound-api', from: TWILIO.sender, to, body, at: Date.now() });
    return { sid };
  }
  return { ...started, notify, lastRead: () => started.model.requests.at(-1).messages.at(-1).content };
}

test('a quote is stored, and the model reads it in this turn and the next', async () => {
  const started = await startNotifying();
  const { customer, twilio, transcriptOf, lastRead, model } = started;
  const ana = customer();
  for (const text of ['red boots', 'green boots']) await ana.ask(text);
  await settle(started);
  await ana.ask('these', quoting(twilio.sentTo(ana.address)[0]));
  expect(lastRead()).toBe('[In reply to: "Re: red boots"]\nthese');
  const transcript = await transcriptOf(ana);
  expect(transcript.map(({ quoted }) => quoted).slice(3, 5)).toEqual([
    null,
    { id: transcript[1].id, text: 'Re: red boots' },
  ]);
  await ana.ask('size nine');
  expect(model.requests.at(-1).messages.at(-3).content).toContain('red boots');
});

test('another system’s message is fetched and masked, also while a person has the conversation', async () => {
  const { customer, notify, transcriptOf, lastRead, desk } = await startNotifying();
  const [ana, ben] = [customer(), customer()];
  await ana.ask('why?', quoting(notify(ana.address, 'We charged 4111 1111 1111 1111')));
  expect(lastRead()).toContain('We charged •••• •••• •••• 1111');

  await ben.ask('a human please');
  await ben.say('about this', quoting(notify(ben.address, 'Your van is late')));
  await desk.idle();
  expect((await transcriptOf(ben)).findLast(({ author }) => author === 'customer').quoted).toEqual({
    id: null,
    text: 'Your van is late',
  });
});

test('a quote of another customer’s message, or of one that Twilio cannot find, shows nothing and costs no answer', async () => {
  const started = await startNotifying();
  const { customer, notify, twilio, transcriptOf, lastRead } = started;
  const ben = customer();
  await ben.ask('my secret');
  await settle(started);
  for (const message of [
    twilio.sentTo(ben.address)[0],
    notify(ben.address, 'a secret code'),
    { sid: newSid() },
    { sid: '../Keys' },
  ]) {
    const ana = customer();
    await ana.ask('this', quoting(message));
    expect(lastRead()).toBe('this');
    expect((await transcriptOf(ana))[0].quoted).toBeNull();
  }
});

test('the advert that a customer tapped is kept, and the model reads it', async () => {
  const { customer, transcriptOf, lastRead } = await startNotifying();
  const ana = customer();
  await ana.ask('how much?', { fields: { ReferralHeadline: 'Winter stoves', ReferralBody: 'Now in copper' } });
  expect(lastRead()).toContain('Winter stoves\\nNow in copper');
  expect((await transcriptOf(ana))[0].advert).toBe('Winter stoves\nNow in copper');
});

test('each business number has its own conversation, history and 24-hour window', async () => {
  const started = await startNotifying();
  const { customer, api, twilio, conversationOf, model, desk } = started;
  const [ana, other] = [customer(), 'whatsapp:+15550100002'];
  await ana.ask('a human please');
  const { id } = await conversationOf(ana);
  await ana.ask('for the other shop', { fields: { To: other } });
  expect(model.requests.at(-1).messages).toHaveLength(2);
  expect(await conversationOf(ana)).toMatchObject({ state: 'bot', sender: other });

  await api(`POST /conversations/${id}/messages`, { text: 'Here I am' });
  await ana.waitForReplies(3);
  expect(twilio.sentTo(ana.address).map(({ from }) => from)).toEqual([TWILIO.sender, other, TWILIO.sender]);
  await desk.database.prisma.conversation.update({ where: { id }, data: { lastInboundAt: new Date(0) } });
  expect((await api(`POST /conversations/${id}/messages`, { text: 'Still here' })).body.error.code).toBe(
    'window_closed',
  );
});

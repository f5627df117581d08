import { expect, test } from 'vitest';
import { DEMO, startDesk } from '../../support/desk.ts';
import { postWebhook, sign, TWILIO } from '../../support/twilio-webhooks.ts';
import { until } from '../../support/wait.ts';

test('a prompt reply travels in TwiML, and both sides are logged with the turn’s details', async () => {
  const { customer, twilio, model, transcriptOf, addArticles } = await startDesk();
  await addArticles({ id: 'returns', title: 'Returns', body: 'Thirty days.', questions: [] });
  model.behave = () => ({ output: { articles: ['returns', 'invented'] } });
  const ana = customer();
  expect(await ana.ask('returns?')).toBe('Re: returns?');
  expect(twilio.sentTo(ana.address)[0].direction).toBe('outbound-reply');

  await until(async () => (await transcriptOf(ana))[1].status === 'delivered');
  expect(await transcriptOf(ana)).toMatchObject([
    { author: 'customer', text: 'returns?', status: 'received' },
    {
      author: 'bot',
      model: 'gpt-6-luna',
      inputTokens: 120,
      outputTokens: 30,
      latencyMs: expect.any(Number),
      articleIds: ['returns'],
    },
  ]);
});

test('only a signature over PUBLIC_URL, the raw query and the exact fields is accepted', async () => {
  const { customer, desk, logged, conversationOf } = await startDesk();
  const ana = customer();
  const form = ana.write(' hi ');
  const path = '/webhook/whatsapp?shop=a%20b';
  for (const signature of ['', sign(desk.url + path, form), sign(TWILIO.publicUrl + path, { ...form, Body: 'hi' })]) {
    expect((await postWebhook(desk.url, path, form, { signature })).status).toBe(403);
  }
  expect((await postWebhook(desk.url, '/webhook/whatsapp/status', form, { signature: 'x' })).status).toBe(403);
  expect(await conversationOf(ana)).toBeUndefined();
  expect(logged.join()).toContain(TWILIO.publicUrl + path);
  expect((await postWebhook(desk.url, path, form)).status).toBe(200);
});

test('in demo mode the webhook refuses everything', async () => {
  const { customer } = await startDesk(DEMO);
  expect((await customer().say('hello')).status).toBe(403);
});

test('an oversized body gets 413, and a signed one with no sender a clear 400', async () => {
  const { customer, desk } = await startDesk();
  expect((await customer().say('x'.repeat(200_000))).status).toBe(413);
  const response = await postWebhook(desk.url, '/webhook/whatsapp', { MessageSid: 'SM1', To: TWILIO.sender });
  expect(response).toMatchObject({ status: 400, body: expect.stringContaining('From: is missing') });
});

test('any text is ordinary text', async () => {
  const { customer, transcriptOf } = await startDesk();
  const ana = customer();
  const text = "a\0b '); DROP TABLE messages; -- \\u0000 </Message> $1 {x} 👩🏽‍🚀";
  expect(await ana.ask(text, { fields: { ProfileName: 'A\0na' } })).toContain(
    'DROP TABLE messages; -- \\u0000 </Message>',
  );
  expect((await transcriptOf(ana))[0].text).toBe(text.replace('\0', '\uFFFD'));
});

test('button taps and locations become text, and an empty message is asked for again', async () => {
  const { customer } = await startDesk();
  const ana = customer();
  expect(await ana.ask('', { fields: { ButtonText: 'Track order', ButtonPayload: 'track' } })).toBe('Re: Track order');
  expect(await ana.ask('size_m', { fields: { ListId: 'size_m', ListTitle: 'Medium' } })).toBe('Re: Medium');
  expect(await ana.ask('', { fields: { Latitude: '40.4', Longitude: '-3.7', Label: 'Home' } })).toBe(
    'Re: 📍 Home (40.4, -3.7)',
  );
  expect(await ana.ask('')).toMatch(/write it as text/);
});

test('process logs hold no message text, full phone number or secret', async () => {
  const { customer, model, twilio, logged, env, transcriptOf } = await startDesk({ TWIML_BUDGET_MS: '0' });
  const ana = customer();
  model.behave = () => ({ status: 400, body: { error: { message: `bad key ${env.OPENAI_API_KEY}: my secret plan` } } });
  twilio.fault = () => ({ status: 400, code: 21211 });
  await ana.say('my secret plan', { signature: 'wrong' });
  await ana.say('my secret plan');
  await until(async () => (await transcriptOf(ana))[1]?.status === 'failed');
  expect(logged.length).toBeGreaterThanOrEqual(2);
  for (const secret of [
    'secret plan',
    ana.address.slice(-10),
    env.OPENAI_API_KEY,
    env.TWILIO_AUTH_TOKEN,
    env.ADMIN_TOKEN,
  ]) {
    expect(logged.join()).not.toContain(secret);
  }
});

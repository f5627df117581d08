import { expect, test } from 'vitest';
import { startDesk } from '../support/desk.ts';

test('each trigger queues the conversation with its reason, and the customer is told', async () => {
  const { customer, model, api, conversationOf } = await startDesk();
  await api('PATCH /settings', { keywords: ['chargeback'] });
  const outputs = { refund: { handoff: true }, obscure: { answered: false }, ugh: { mood: 'frustrated' } };
  model.behave = ({ messages }) => ({ output: outputs[messages.at(-1)?.content as string] });
  const cases = [
    ['request', 'can I speak to a real person'],
    ['keyword', 'I will start a Chargeback'],
    ['model', 'refund'],
    ['unanswered', 'obscure', 'known', 'obscure', 'obscure'],
    ['frustration', 'ugh', 'ugh'],
    ['frustration', 'this is useless', 'you are useless'],
  ];
  for (const [reason, ...messages] of cases) {
    const ana = customer();
    for (const text of messages) {
      expect((await conversationOf(ana))?.state ?? 'bot', text).toBe('bot');
      await ana.ask(text);
    }
    expect(ana.received().at(-1)).toMatch(/passing you to a person/);
    expect(await conversationOf(ana)).toMatchObject({ state: 'queued', handoffReason: reason });
  }
});

test('a file is logged with its caption, acknowledged and handed over', async () => {
  const { customer, conversationOf, transcriptOf } = await startDesk();
  for (const caption of ['', 'my invoice']) {
    const ana = customer();
    expect(await ana.ask(caption, { file: { contentType: 'application/pdf', bytes: Buffer.from('%PDF') } })).toMatch(
      /got your file/,
    );
    expect((await transcriptOf(ana))[0]).toMatchObject({ text: caption, files: [{ contentType: 'application/pdf' }] });
    expect((await conversationOf(ana)).handoffReason).toBe('file');
  }
});

test('the notice comes in the customer’s language, or in the business’s own words', async () => {
  const { customer, api } = await startDesk();
  expect(await customer().ask('quiero hablar con una persona')).toMatch(/persona/);
  await api('PATCH /settings', {
    businessName: 'Acme $&',
    notices: { handoff: { all: '{business} is coming.', de: 'Gleich!' } },
  });
  expect(await customer().ask('agent please')).toBe('Acme $& is coming.');
  expect(await customer().ask('Ich möchte mit einem Mitarbeiter sprechen')).toBe('Gleich!');
});

test('in the queue the bot is silent and messages are logged, until reset leaves it', async () => {
  const { customer, model, conversationOf, transcriptOf } = await startDesk();
  const ana = customer();
  await ana.ask('human please');
  for (const text of ['hello?', 'agent!']) await ana.say(text);
  const travelled = (await transcriptOf(ana)).filter(({ author }) => author !== 'system');
  expect([ana.received().length, model.requests.length, travelled.length]).toEqual([1, 0, 4]);
  await ana.ask('reset');
  expect(await conversationOf(ana)).toMatchObject({ state: 'bot', queuedAt: null });
  expect(await ana.ask('a question')).toBe('Re: a question');
});

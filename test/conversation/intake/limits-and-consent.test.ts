import { expect, test } from 'vitest';
import { startDesk } from '../../support/desk.ts';
import { gate, until } from '../../support/wait.ts';

test('a flood does not cost the messages before it their answer', async () => {
  const { customer, model, transcriptOf } = await startDesk({ RATE_LIMIT_PER_MINUTE: '1', TWIML_BUDGET_MS: '0' });
  const [ana, answering] = [customer(), gate()];
  model.behave = async () => void (await answering.opened);
  for (const text of ['real question', 'x', 'y']) await ana.say(text);
  await until(async () => (await transcriptOf(ana)).length === 3);
  answering.open();
  expect(await ana.waitForReplies(2)).toEqual(['Re: real question', expect.stringMatching(/a lot of messages/)]);
  expect(model.requests).toHaveLength(1);
});

test('"stop my order" and a START with no STOP are ordinary messages', async () => {
  const ana = (await startDesk()).customer();
  expect([await ana.ask('Stop my order'), await ana.ask('start')]).toEqual(['Re: Stop my order', 'Re: start']);
});

test('when Twilio has answered a keyword itself, it is honoured in silence', async () => {
  const { customer, conversationOf } = await startDesk();
  const ana = customer();
  await ana.say('BAJA', { fields: { OptOutType: 'STOP' } });
  expect((await conversationOf(ana)).customer.optedOut).toBe(true);
  await ana.say('ALTA', { fields: { OptOutType: 'START' } });
  expect(await ana.ask('hola')).toBe('Re: hola');
  expect(ana.received()).toHaveLength(1);
});

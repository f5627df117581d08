import { expect, test } from 'vitest';
import { NO_MODEL, startDesk } from '../../support/desk.ts';

async function startFaqDesk() {
  const started = await startDesk(NO_MODEL);
  await started.addArticles(
    {
      id: 'returns',
      title: 'What is your return policy?',
      body: 'You have **14 days**.',
      questions: ['Can I return an item?'],
    },
    { id: 'hours', title: 'When are you open?', body: 'Nine to five.', questions: ['opening hours'] },
  );
  return { ...started, ana: started.customer() };
}

test('the best article is the answer', async () => {
  const { ana, transcriptOf } = await startFaqDesk();
  expect(await ana.ask("what's your return policy")).toBe('You have *14 days*.');
  expect((await transcriptOf(ana))[1]).toMatchObject({ kind: 'faq', articleIds: ['returns'], model: null });
});

test('an unknown question gets the offer of a person, which "yes" accepts', async () => {
  const { ana, conversationOf } = await startFaqDesk();
  expect(await ana.ask('Do you sell kayaks?')).toMatch(/don't know.*person/);
  expect((await conversationOf(ana)).state).toBe('bot');
  await ana.ask('Yes please');
  expect(await conversationOf(ana)).toMatchObject({ state: 'queued', handoffReason: 'request' });
});

test('greetings, thanks and a "yes" to nothing are not handoffs', async () => {
  const { ana, conversationOf } = await startFaqDesk();
  expect(await ana.ask('Hi there!')).toMatch(/^Hello/);
  expect(await ana.ask('thank you')).toMatch(/Happy to help/);
  await ana.ask('yes');
  expect(await ana.ask('hola')).toMatch(/^¡Hola/);
  expect(await ana.ask('oi de novo')).toMatch(/^Olá/);
  expect((await conversationOf(ana)).state).toBe('bot');
});

test('the bot says what it is, and neither that nor a call for help counts as unanswered', async () => {
  const { ana, conversationOf } = await startFaqDesk();
  expect(await ana.ask('Are you a human?')).toMatch(/automated assistant/);
  expect(await ana.ask('help')).toMatch(/How can I help/);
  expect(await ana.ask('start')).toMatch(/How can I help/);
  expect(await ana.ask('¿Eres un robot?')).toMatch(/asistente automático/);
  expect((await conversationOf(ana)).state).toBe('bot');
});

test.each([
  ['yes', /What would you like to know/],
  ["no that's all", /Happy to help/],
])('"anything else?" is not asked again after "%s"', async (text, reply) => {
  const { ana } = await startFaqDesk();
  expect(await ana.ask('ok')).toMatch(/anything else/);
  expect(await ana.ask(text)).toMatch(reply);
});

test('the sample shop never answers a real customer', async () => {
  const { customer } = await startDesk(NO_MODEL);
  expect(await customer().ask('What is your return policy?')).toMatch(/don't know/);
});

test('an order or a filled-in form goes to a person', async () => {
  const { customer, conversationOf, transcriptOf } = await startDesk(NO_MODEL);
  const [ana, ben] = [customer(), customer()];
  expect(await ana.ask('For Friday\n🛒 2 × TENT, 30 EUR')).not.toMatch(/file|don't know/);
  await ben.ask('', { fields: { FlowData: '{"flow_token":"t-1","shoe_size":9}' } });
  expect((await transcriptOf(ben))[0].text).toBe('📝 shoe size: 9');
  for (const each of [ana, ben]) {
    expect(await conversationOf(each)).toMatchObject({ state: 'queued', handoffReason: 'file' });
  }
});

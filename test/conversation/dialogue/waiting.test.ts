import { expect, test } from 'vitest';
import { age, settle } from '../../support/age.ts';
import { NO_MODEL, startDesk } from '../../support/desk.ts';
import { apiError } from '../../support/fake-model.ts';

async function startQueued(env = {}, settings = {}, tools = []) {
  const started = await startDesk(env, { tools });
  await started.api('PATCH /settings', settings);
  const outputs = { obscure: { answered: false }, lawyer: { handoff: true } };
  started.model.behave = ({ messages }) => ({ output: outputs[messages.at(-1).content.split('\n').at(-1)] });
  const ana = started.customer();
  await ana.ask('put me through to an agent');
  const { id } = await started.conversationOf(ana);

  /** All that comes back, which may be nothing. */
  async function hear(text: string) {
    const before = ana.received().length;
    await ana.say(text);
    await settle(started);
    return ana.received().slice(before).join();
  }
  return { ...started, ana, id, hear };
}

test('someone who asked for a person is helped only past the target wait, and keeps their place', async () => {
  const started = await startQueued();
  const { ana, hear, conversationOf } = started;
  expect(await hear('tents?')).toBe('');
  await age(started, 0.3);
  expect(ana.received()).toHaveLength(1);
  const { queuedAt } = await conversationOf(ana);
  expect(await hear('boots?')).toMatch(/boots\?$/);
  expect(await conversationOf(ana)).toMatchObject({ state: 'queued', handoffReason: 'request', queuedAt });
});

test('anything but a real answer gets a word about the queue, once in four hours', async () => {
  const started = await startQueued();
  const { hear } = started;
  await age(started, 1);
  expect(await hear('is anybody there?')).toMatch(/still in the queue/);
  for (const text of ['obscure', 'lawyer', 'I need a human', 'hello']) expect(await hear(text), text).toBe('');
  await age(started, 3.9);
  expect(await hear('obscure')).toBe('');
  await age(started, 0.2);
  expect(await hear('lawyer')).toMatch(/^You're still in the queue/);
});

test('a closed desk helps at once, says when staff are back, and changes nothing', async () => {
  const today = new Date().getUTCDay();
  const later = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'][(today + 3) % 7];
  const tools = [true, false].map((changes) => ({
    name: changes ? 'cancel' : 'look',
    description: 'A tool.',
    changes,
    run: () => '',
  }));
  const { hear, model } = await startQueued(
    {},
    { openingHours: { weekly: { [later]: [{ from: '09:15', to: '17:00' }] } } },
    tools,
  );
  expect(await hear('boots?')).toBe('Re: boots?');
  expect(model.requests.at(-1).tools).toMatchObject([{ function: { name: 'look' } }]);
  expect(await hear('obscure')).toMatch(/still in the queue.*back \w+day, 09:15/);
});

test('after the model failed, the bot helps as soon as it can', async () => {
  const { customer, model, conversationOf } = await startDesk();
  const ana = customer();
  model.behave = () => apiError(401);
  await ana.ask('tents?');
  expect(await ana.ask('maps?')).toMatch(/still in the queue/);
  model.behave = () => undefined;
  expect(await ana.ask('boots?')).toMatch(/boots\?$/);
  expect((await conversationOf(ana)).state).toBe('queued');
});

test('with no model, only a confident article is sent', async () => {
  const started = await startQueued(NO_MODEL);
  await started.addArticles(
    { id: 'cost', title: 'What does delivery cost?', body: 'Four pounds.', questions: [] },
    { id: 'time', title: 'How long does delivery take?', body: 'Two days.', questions: [] },
  );
  await age(started, 1);
  expect(await started.hear('delivery')).toMatch(/still in the queue/);
  expect(await started.hear('what does delivery cost')).toBe('Four pounds.');
});

test('a setting turns it off', async () => {
  const started = await startQueued({}, { helpWhileWaiting: false });
  await age(started, 6);
  expect([await started.hear('boots?'), started.model.requests]).toEqual(['', []]);
});

test('giving back answers the questions that waited, once, and no old call for a person', async () => {
  const started = await startQueued();
  const { ana, id, api, hear, conversationOf, transcriptOf } = started;
  await api(`POST /conversations/${id}/claim`);
  for (const text of ['hello?', 'tents?', 'I NEED A HUMAN', 'this is useless', 'you are useless', 'boots?'])
    await hear(text);
  await ana.say('', { file: { contentType: 'application/pdf', bytes: Buffer.from('%PDF') } });
  await age(started, 0.5);
  await api(`POST /conversations/${id}/release`);
  await settle(started);
  expect(ana.received().slice(1)).toEqual(['Re: tents? + this is useless + you are useless + boots?']);
  expect((await conversationOf(ana)).state).toBe('bot');
  expect((await transcriptOf(ana)).at(-1).latencyMs).toBeNull();
});

test('giving back also answers the question behind the handoff, or returns it once the window has closed', async () => {
  const started = await startDesk();
  const { customer, model, api, conversationOf } = started;
  const [ana, ben, cy] = [customer(), customer(), customer()];
  model.behave = () => apiError(401);
  for (const each of [ana, cy]) await each.ask('tents?');
  await ben.ask('Do you ship to Recife? I want to talk to an agent');
  model.behave = () => undefined;
  const release = async (each) => api(`POST /conversations/${(await conversationOf(each)).id}/release`);
  for (const each of [ana, ben]) await release(each);
  await settle(started);
  expect([ana, ben].map((each) => each.received().slice(1))).toEqual([['Re: tents?'], ['Re: Do you ship to Recife?']]);

  await age(started, 30);
  await release(cy);
  await settle(started);
  expect([(await conversationOf(cy)).state, cy.received().length]).toEqual(['queued', 1]);
});

test('giving back says nothing about what staff have answered', async () => {
  const started = await startQueued();
  const { ana, id, api, hear } = started;
  await hear('tents?');
  await api(`POST /conversations/${id}/messages`, { text: 'Yes, tents' });
  await settle(started);
  await hear('thanks');
  await api(`POST /conversations/${id}/release`);
  await settle(started);
  expect(ana.received().slice(1)).toEqual(['Yes, tents']);
});

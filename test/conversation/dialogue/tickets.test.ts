import { describe, expect, test } from 'vitest';
import { age } from '../../support/age.ts';
import { quoting } from '../../support/customer.ts';
import { NO_MODEL, startDesk } from '../../support/desk.ts';
import { apiError } from '../../support/fake-model.ts';
import { PROVIDERS, startDeskOn } from '../../support/providers.ts';
import { until } from '../../support/wait.ts';

const [WHERE, WHAT, PETS] = ['What is your address?', 'What has broken?', 'Do you have pets?'];
const REPAIR = {
  id: 'repair',
  title: 'How do I report a repair?',
  body: 'We will take the details.',
  questions: [],
  ask: [WHERE, WHAT, PETS],
  handTo: 'Repairs',
};
const ARTICLES = [
  REPAIR,
  { id: 'hours', title: 'When are you open?', body: 'Nine to five.', questions: [] },
  { id: 'notice', title: 'I am moving out', body: 'Sorry to see you go.', questions: [], handTo: 'Tenancy' },
  {
    id: 'mould',
    title: 'There is mould',
    body: 'Air the room.',
    questions: [],
    ask: ['Can you send a photo of it?', WHERE],
  },
];
const PHOTO = { file: { contentType: 'image/jpeg', bytes: Buffer.from('jpeg') } };
const VOICE = { file: { contentType: 'audio/ogg', bytes: Buffer.from('OggS') } };

async function start(env = NO_MODEL) {
  const started = await startDesk({ ...env, RATE_LIMIT_PER_MINUTE: '100' });
  await started.addArticles(...ARTICLES);
  /** A customer who has been asked for their address. */
  async function reporting() {
    const ana = started.customer();
    expect(await ana.ask(REPAIR.title)).toBe(`We will take the details.\n\n${WHERE}`);
    return ana;
  }
  const answersOf = async (customer) =>
    (await started.conversationOf(customer)).ticket?.answers.map(({ answer }) => answer);
  return { ...started, reporting, answersOf };
}

describe.for(PROVIDERS)('on %s', (provider) => {
  test('each question is asked in turn, by whichever replica is up, and the answers reach the queue as written', async () => {
    const started = await startDeskOn(provider, NO_MODEL);
    const { desk, addArticles, addReplica, conversationOf } = started;
    await addArticles(...ARTICLES);
    const [ana, replica] = [started.customer(), await addReplica()];
    expect(await ana.ask(REPAIR.title)).toContain(WHERE);
    expect(await ana.ask('flat 3,  quay st')).toBe(WHAT);
    await ana.write('When are you open?')(replica.url);
    expect((await ana.waitForReplies(3))[2]).toBe(PETS);
    expect(await ana.ask('no')).toMatch(/we have your details/);
    await desk.idle();
    const answers = [
      { question: WHERE, answer: 'flat 3,  quay st' },
      { question: WHAT, answer: 'When are you open?' },
      { question: PETS, answer: 'no' },
    ];
    expect(await conversationOf(ana)).toMatchObject({
      state: 'queued',
      handoffReason: 'ticket',
      topic: 'Repairs',
      ticket: { title: REPAIR.title, answers, complete: true },
    });
    expect(await ana.ask('When are you open?')).toBe('Nine to five.');
  });
});

test('an "ok" or a file answers nothing, unless a file was asked for or speaking is all that they do', async () => {
  const { customer, reporting, answersOf } = await start();
  const ana = await reporting();
  expect(await ana.ask('ok')).toBe(WHERE);
  expect(await ana.ask('', PHOTO)).toBe(`Thanks, we got your file.\n\n${WHERE}`);
  expect(await ana.ask('5 Quay St')).toBe(WHAT);
  expect(await ana.ask('', VOICE)).toContain(WHAT);
  expect(await ana.ask('', VOICE)).toContain(PETS);
  expect(await answersOf(ana)).toEqual(['5 Quay St', '📎']);

  const ben = customer();
  await ben.ask('There is mould');
  expect(await ben.ask('', PHOTO)).toContain(WHERE);
  expect(await ben.ask('hang on, let me check')).toBe(WHERE);
});

test('a reply that quotes an earlier question adds to its answer, and a card number in one is masked', async () => {
  const { twilio, reporting, answersOf } = await start();
  const ana = await reporting();
  await ana.ask('5 Quay St');
  expect(await ana.ask('Leeds', quoting(twilio.sentTo(ana.address)[0]))).toBe(WHAT);
  await ana.ask('it ate my card 4111 1111 1111 1111');
  expect(await answersOf(ana)).toEqual(['5 Quay St\nLeeds', expect.stringMatching(/^it ate my card ••••/)]);
});

test('halfway, a customer may give up, opt out, ask for a person, use a keyword or go quiet', async () => {
  const started = await start();
  const { api, reporting, conversationOf, answersOf } = started;
  await api('PATCH /settings', { keywords: ['gas'], queueUnhelped: false });
  const [leaver, stopper, asker, alarmed, quiet] = await Promise.all(Array.from({ length: 5 }, reporting));
  for (const each of [leaver, stopper, asker, alarmed, quiet]) await each.ask('5 Quay St');
  expect(await leaver.ask('no, never mind thanks')).toMatch(/won't go ahead/);
  await stopper.ask('STOP');
  await asker.ask('let me talk to a human');
  await alarmed.ask('I smell gas');
  await age(started, 0.2);

  expect(await conversationOf(leaver)).toMatchObject({ state: 'bot', ticket: null, topic: null });
  expect(await conversationOf(stopper)).toMatchObject({ state: 'bot' });
  const waiting = { state: 'queued', topic: 'Repairs', ticket: { complete: false } };
  expect(await conversationOf(asker)).toMatchObject({ ...waiting, handoffReason: 'request' });
  expect(await answersOf(alarmed)).toEqual(['5 Quay St', 'I smell gas']);
  expect(await conversationOf(quiet)).toMatchObject({ ...waiting, handoffReason: 'ticket' });
  expect(quiet.received()).toHaveLength(2);

  // Back after a while, they go on where they were, and keep their place.
  const { queuedAt } = await conversationOf(quiet);
  expect(await quiet.ask('the boiler')).toBe(PETS);
  await quiet.ask('yes, a cat');
  expect(await conversationOf(quiet)).toMatchObject({ queuedAt, ticket: { complete: true } });
});

test('an article with only a topic hands over at once, and a photo with a report belongs to its ticket', async () => {
  const { customer, conversationOf } = await start();
  const [ana, ben, cleo] = [customer(), customer(), customer()];
  expect(await ana.ask('I am moving out')).toMatch(/^Sorry to see you go\.\n\nI'm passing you/);
  expect(await conversationOf(ana)).toMatchObject({
    handoffReason: 'ticket',
    topic: 'Tenancy',
    ticket: { answers: [], complete: true },
  });
  expect(await ben.ask(REPAIR.title, PHOTO)).toContain(WHERE);
  expect(await cleo.ask('When are you open?', PHOTO)).toMatch(/^Nine to five\.\n\nThanks, we got your file/);
  expect(await cleo.ask(REPAIR.title)).toContain(WHERE);
  expect(await cleo.ask('5 Quay St')).toBe(WHAT);
  expect([(await conversationOf(ben)).state, (await conversationOf(cleo)).state]).toEqual(['bot', 'queued']);
});

test('a need is not hidden by a question beside it, by a ticket that waits, or by a "cancel" that was asked for', async () => {
  const { customer, addArticles, reporting, conversationOf, answersOf } = await start();
  await addArticles(
    { id: 'gas', title: 'I smell gas', body: 'Open the windows.', questions: [], handTo: 'Emergency' },
    { id: 'visit', title: 'Change or cancel a visit', body: '', questions: [], ask: ['What should we do?'] },
  );
  for (const text of ['When are you open? I smell gas.', 'I smell gas! When are you open']) {
    const ana = customer();
    expect(await ana.ask(text)).toMatch(/Nine to five.*Open the windows/s);
    expect(await conversationOf(ana)).toMatchObject({ state: 'queued', topic: 'Emergency' });
  }

  const ben = await reporting();
  for (const text of ['5 Quay St', 'the tap', 'no']) await ben.ask(text);
  expect(await ben.ask('I smell gas')).toMatch(/^Open the windows.*still in the queue/s);
  expect(await answersOf(ben)).toHaveLength(3);

  const cleo = customer();
  await cleo.ask('Change or cancel a visit');
  await cleo.ask('cancel it please');
  expect(await answersOf(cleo)).toEqual(['cancel it please']);
});

test('with a model, what was said is not asked again, a question in between is answered, and the words stay theirs', async () => {
  const { customer, model, conversationOf, answersOf } = await start({});
  const ana = customer();
  const turns = [
    {
      reply: 'Sorry to hear that. Any pets?',
      articles: ['repair'],
      asked: 3,
      details: [
        { question: 1, answer: '5 Quay St' },
        { question: 2, answer: 'Boiler' },
      ],
    },
    { reply: 'Repairs are free.' },
    { reply: 'Thank you.', details: [{ question: 3, answer: 'The tenant owns a feline' }] },
  ];
  model.behave = () => ({ output: turns.shift() });
  expect(await ana.ask('my boiler is dead at 5 Quay St')).toBe('Sorry to hear that. Any pets?');
  expect(model.requests[0].messages[0].content).toContain(PETS);
  expect(await ana.ask('will it cost me anything?')).toBe(`Repairs are free.\n\n${PETS}`);
  expect(await ana.ask('just a cat')).toMatch(/^Thank you\.\n\nThanks, we have your details/);
  expect(await answersOf(ana)).toEqual(['5 Quay St', 'Boiler', 'just a cat']);
  expect((await conversationOf(ana)).handoffReason).toBe('ticket');
});

test('a ticket reaches a person though the model forgets it, and then fails', async () => {
  const { customer, model, conversationOf, answersOf } = await start({});
  const ana = customer();
  model.behave = () => ({ output: { reply: 'Noted.', articles: model.requests.length === 1 ? ['repair'] : [] } });
  expect(await ana.ask('something broke')).toBe(`Noted.\n\n${WHERE}`);
  expect(await ana.ask('5 Quay St')).toBe(`Noted.\n\n${WHAT}`);
  model.behave = () => apiError(400);
  expect(await ana.ask('the tap')).toBe(PETS);
  await ana.ask('none');
  await until(async () => (await conversationOf(ana)).state === 'queued');
  expect(await answersOf(ana)).toEqual(['5 Quay St', 'the tap', 'none']);
});

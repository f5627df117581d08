// When the bot must not reply, since every reply is billed.

import { expect, test } from 'vitest';
import { age, settle } from '../../support/age.ts';
import { NO_MODEL, startDesk } from '../../support/desk.ts';
import { gate, until } from '../../support/wait.ts';

const STICKER = { file: { contentType: 'image/webp', bytes: Buffer.from('RIFF') } };
const UNLIMITED = { RATE_LIMIT_PER_MINUTE: '1000' };

test.for([{}, NO_MODEL])(
  'stickers and lone emoji are logged, get one hello at most, and hand nothing over',
  async (env) => {
    const started = await startDesk(env);
    const ana = started.customer();
    expect(await ana.ask('', STICKER)).toMatch(/^Hello/);
    for (const text of ['😂😂', '😡', '🤬', '👨‍👩‍👧 🇧🇷']) await ana.say(text);
    await ana.say('', STICKER);
    await settle(started);
    expect([ana.received().length, started.model.requests.length]).toEqual([1, 0]);
    expect((await started.conversationOf(ana)).state).toBe('bot');
    expect((await started.transcriptOf(ana)).filter(({ kind }) => kind === 'reaction')).toHaveLength(6);
  },
);

test('a sticker does not start an answer afresh', async () => {
  const { customer, model } = await startDesk({ TWIML_BUDGET_MS: '0' });
  const [ana, answering] = [customer(), gate()];
  model.behave = () => answering.opened;
  await ana.say('tents?');
  await until(() => model.requests.length);
  await ana.say('', STICKER);
  answering.open();
  expect([await ana.waitForReplies(1), model.requests.length]).toEqual([['Re: tents?'], 1]);
});

test('a thumb still answers the bot’s question', async () => {
  const { customer, conversationOf } = await startDesk(NO_MODEL);
  const ana = customer();
  await ana.ask('do you sell kayaks');
  await ana.ask('👍🏽');
  expect((await conversationOf(ana)).handoffReason).toBe('request');
});

test('after a resolve they get no reply, open no conversation, and leave a rating request standing', async () => {
  const started = await startDesk();
  const { customer, api, conversationOf } = started;
  await api('PATCH /settings', { askForRating: true });
  const ana = customer();
  await ana.ask('a human please');
  const { id } = await conversationOf(ana);
  await api(`POST /conversations/${id}/resolve`);
  await ana.waitForReplies(2);
  for (const text of ['🙏', '👍', '❤️']) await ana.say(text);
  await ana.say('', STICKER);
  await settle(started);
  expect(ana.received()).toHaveLength(2);
  await ana.ask('⭐⭐⭐⭐');
  expect(await conversationOf(ana)).toMatchObject({ id, state: 'resolved', rating: 4 });
});

test.for<[string, (round: number) => string]>([
  [
    'a changing ticket number',
    (round) => `Recebemos sua mensagem. Protocolo TK-${8800 + round}B, aberto às 10:0${round}.`,
  ],
  [
    'two texts in turn',
    (round) => (round % 2 ? 'That is not a valid option, sorry' : 'Please choose one of our departments'),
  ],
  ['a number inside Chinese', (round) => `您的工单${4100 + round}已创建，我们会尽快回复`],
])(
  'an auto-responder with %s is left to staff within a few rounds, until a person writes instead',
  async ([, textOf]) => {
    const started = await startDesk(UNLIMITED);
    const { customer, model, conversationOf } = started;
    model.behave = () => ({ output: { reply: `Wording number ${model.requests.length}` } });
    const robot = customer();
    for (let round = 0; round < 10; round += 1) await robot.say(textOf(round));
    await age(started, 6);
    await robot.say(textOf(0));
    expect(robot.received().length).toBeLessThanOrEqual(7);
    expect(await conversationOf(robot)).toMatchObject({ state: 'queued', handoffReason: 'loop' });
    expect(await robot.ask('sorry, that was my robot. do you open on saturday')).toMatch(/^Wording/);
  },
);

test('a person who says yes to question after question is no loop', async () => {
  const { customer, model, conversationOf } = await startDesk(UNLIMITED);
  model.behave = () => ({ output: { reply: `Is step ${model.requests.length} done?` } });
  const ana = customer();
  for (let round = 1; round <= 12; round += 1) expect(await ana.ask('yes, of course')).toBe(`Is step ${round} done?`);
  expect((await conversationOf(ana)).state).toBe('bot');
});

test('past the daily limit a person takes over, reset does not lift it, and giving back does', async () => {
  const started = await startDesk({ ...UNLIMITED, DAILY_REPLY_LIMIT: '3' });
  const { customer, api, conversationOf } = started;
  const ana = customer();
  for (const text of ['tents', 'boots', 'maps', 'ropes', 'reset', 'stoves']) await ana.say(text);
  expect(ana.received().slice(2)).toEqual(['Re: maps', expect.stringMatching(/passing you to a person/)]);
  const { id, handoffReason } = await conversationOf(ana);
  expect(handoffReason).toBe('reply_limit');
  await api(`POST /conversations/${id}/release`);
  expect((await ana.waitForReplies(5))[4]).toMatch(/stoves$/);
});

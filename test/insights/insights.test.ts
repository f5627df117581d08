import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FIGURES } from '../../src/insights/definitions.ts';
import { splitRange, startOfDay } from '../../src/insights/range.ts';
import { summariseAll } from '../../src/insights/summaries.ts';
import { packagePath } from '../../src/platform/paths.ts';
import { DEMO, NO_MODEL, startDesk } from '../support/desk.ts';
import { writeSmallLog } from './small-log.ts';

const RANGE = 'from=2025-10-25&to=2025-10-27';
const prices = {
  currency: 'EUR',
  millionInputTokens: 2,
  millionOutputTokens: 10,
  inboundMessage: 0.01,
  outboundMessage: 0.05,
};

async function deskWithLog(env = {}) {
  const around = await startDesk(env);
  await around.desk.settings.update({ timeZone: 'Europe/Madrid', prices });
  await around.addArticles({ id: 'hours', title: 'Opening hours', body: 'From nine.', questions: [] });
  await writeSmallLog(around.desk.database);
  const figures = async () => (await around.api(`GET /insights?${RANGE}`)).body;
  const behind = async (query: string) =>
    (await around.api(`GET /insights/conversations?${RANGE}&figure=${query}`)).body;
  return { ...around, figures, behind };
}

const names = ({ items }: { items: { customer: string }[] }) => items.map(({ customer }) => customer);

test('every figure of a small log is as worked out, across a change of daylight saving', async () => {
  const { figures } = await deskWithLog();
  expect(await figures()).toEqual({
    from: '2025-10-25',
    to: '2025-10-27',
    timeZone: 'Europe/Madrid',
    messages: 19,
    received: 10,
    fromBot: 5,
    fromStaff: 4,
    failed: 1,
    unit: 'day',
    volume: [
      { from: '2025-10-25', to: '2025-10-25', received: 1, fromBot: 1, fromStaff: 0 },
      { from: '2025-10-26', to: '2025-10-26', received: 4, fromBot: 2, fromStaff: 2 },
      { from: '2025-10-27', to: '2025-10-27', received: 5, fromBot: 2, fromStaff: 2 },
    ],
    // The bot has no reply here to the last words of Ana, Ben and Gus.
    account: {
      received: 10,
      answered: 7,
      withPerson: 0,
      optedOut: 0,
      blocked: 0,
      limited: 0,
      noReplyNeeded: 0,
      inProgress: 0,
      unaccounted: 3,
      losses: ['27T22:59:59', '26T22:59:59', '25T08:00:00'].map((at) =>
        expect.objectContaining({ at: `2025-10-${at}.000Z`, cause: 'missing' }),
      ),
    },
    active: 7,
    helped: 3,
    notHelped: 1,
    previous: { from: '2025-10-22', to: '2025-10-24', active: 3, helped: 1, notHelped: 2, handedOver: 0 },
    handledByBot: 3,
    confirmed: 3,
    quiet: 1,
    open: 0,
    handedOver: 3,
    reasons: ['keyword', 'request', 'taken'].map((value) => ({ value, label: expect.any(String), count: 1 })),
    topics: [{ value: 'Orders', label: 'Orders', count: 2 }],
    articles: [
      { value: 'hours', label: 'Opening hours', count: 2 },
      { value: 'returns', label: 'An article that has since been deleted', count: 1 },
    ],
    ratings: [1, 1, 0, 1, 0].map((count, at) => ({ value: `${5 - at}`, label: `${5 - at} of 5`, count })),
    meanRating: 11 / 3,
    botTime: { count: 5, meanMs: 4000, medianMs: 3000, p95Ms: 10_000 },
    staffTime: { count: 2, meanMs: 720_000, medianMs: 240_000, p95Ms: 1_200_000 },
    agents: [
      {
        id: 'maya',
        name: 'Maya',
        conversations: 2,
        replies: 3,
        resolved: 0,
        medianMs: 240_000,
        ratings: 2,
        meanRating: 3.5,
      },
      { id: 'tom', name: 'Tom', conversations: 2, replies: 1, resolved: 1, medianMs: null, ratings: 1, meanRating: 2 },
    ],
    tokens: { input: 5000, output: 500 },
    cost: { currency: 'EUR', model: 0.015, messages: 0.5, total: 0.515 },
  });
});

test('the list behind every figure adds up to it, page by page', async () => {
  const { figures, behind } = await deskWithLog();
  const all = await figures();
  const agents = ['maya', 'tom'].map((value) => ({ value, count: 2 }));
  const sums = { ...all.account, agents, botTime: 5, staffTime: 2, tokens: 5500, cost: 0.515 };
  for (const figure of Object.keys(FIGURES)) {
    const expected = { ...all, ...sums }[figure];
    const shares = Array.isArray(expected) ? expected : [{ value: '', count: expected }];
    for (const { value, count } of shares) {
      expect((await behind(value ? `${figure}&value=${value}` : figure)).total, `${figure} ${value}`).toBeCloseTo(
        count,
        8,
      );
    }
  }
  expect(names(await behind('confirmed'))).toEqual(['Gus', 'Eli', 'Ana']);
  expect(names(await behind('quiet'))).toEqual(['Ben']);
  expect(names(await behind('staffTime'))).toEqual(['Cleo', 'Dev']);
  const first = await behind('active&limit=4');
  const second = await behind(`active&limit=4&cursor=${first.next}`);
  expect([...names(first), ...names(second), second.next]).toEqual([
    'Gus',
    'Fay',
    'Eli',
    'Dev',
    'Cleo',
    'Ben',
    'Ana',
    null,
  ]);
});

test('figures follow a late status, an erasure and a new time zone at once', async () => {
  const { desk, figures } = await deskWithLog();
  await figures();
  await desk.database.prisma.message.updateMany({ where: { text: 'Hello!' }, data: { status: 'failed' } });
  await desk.database.prisma.customer.deleteMany({ where: { name: 'Eli' } });
  expect(await figures()).toMatchObject({ failed: 2, messages: 15, confirmed: 2 });
  await desk.settings.update({ timeZone: 'UTC' });
  expect((await figures()).volume.map(({ received }: { received: number }) => received)).toEqual([2, 4, 3]);
});

test('the simulator counts in demo mode', async () => {
  const { figures } = await deskWithLog(DEMO);
  expect(await figures()).toMatchObject({ messages: 21, active: 8 });
});

test('an outcome changes with the message that changes it', async () => {
  const { api, customer, conversationOf, addArticles } = await startDesk(NO_MODEL);
  await addArticles({ id: 'hours', title: 'When do you open?', body: 'At nine.', questions: [] });
  const ana = customer();
  const steps = { 'When do you open?': 'open', thanks: 'confirmed', 'I want to talk to a person': 'handedOver' };
  for (const [text, outcome] of Object.entries(steps)) {
    await ana.ask(text);
    expect((await api('GET /insights')).body).toMatchObject({ active: 1, [outcome]: 1 });
  }
  await api(`POST /conversations/${(await conversationOf(ana)).id}/messages`, { text: 'Here I am.' });
  expect((await api('GET /insights')).body).toMatchObject({ fromBot: 3, fromStaff: 1, staffTime: { count: 1 } });
  expect((await api('GET /insights?from=2025-02-30')).body.error.message).toContain('from: must be a date');
  expect((await api('GET /insights?from=2025-03-02&to=2025-03-01')).status).toBe(400);
  expect((await api('GET /insights?from=1900-01-01&to=2999-12-31')).body).toMatchObject({ unit: 'year', received: 3 });
});

test('a conversation counts as helped only while the bot has answered its last question', async () => {
  const { api, customer, addArticles } = await startDesk(NO_MODEL);
  await addArticles({ id: 'hours', title: 'When do you open?', body: 'At nine.', questions: [] });
  const ana = customer();
  const steps = { Hello: 0, 'When do you open?': 1, ok: 1, 'Do you sell kayaks?': 0, thanks: 0 };
  for (const [text, helped] of Object.entries(steps)) {
    await ana.ask(text);
    const expected = { helped, handledByBot: helped, notHelped: 1 - helped, handedOver: 0, confirmed: 0 };
    expect((await api('GET /insights')).body, text).toMatchObject(expected);
  }
});

test('an open conversation is summarised ahead, and counts in full when it goes on', async () => {
  const { desk, api, customer } = await startDesk(NO_MODEL);
  const ana = customer();
  await ana.ask('Hello');
  await summariseAll(desk.database);
  expect(await desk.database.query('SELECT received FROM conversation_summaries')).toEqual([{ received: 1 }]);
  await ana.ask('I want to talk to a person');
  expect((await api('GET /insights')).body).toMatchObject({ received: 2, handedOver: 1 });
});

test.each([
  ['2025-03-31', 'Europe/Madrid', '2025-03-30T22:00:00.000Z'],
  ['2025-09-07', 'America/Santiago', '2025-09-07T04:00:00.000Z'],
  ['2025-01-01', 'Asia/Kathmandu', '2024-12-31T18:15:00.000Z'],
  ['2025-01-01', 'Pacific/Kiritimati', '2024-12-31T10:00:00.000Z'],
])('%s begins in %s at %s', (day, timeZone, start) => {
  expect(startOfDay(day, timeZone).toISOString()).toBe(start);
});

test('a long range is cut at Mondays, and not beyond its ends', () => {
  const { unit, periods } = splitRange({ from: '2025-01-01', to: '2025-04-01' });
  expect([unit, periods[0], periods.at(-1)]).toEqual([
    'week',
    { from: '2025-01-01', to: '2025-01-05' },
    { from: '2025-03-31', to: '2025-04-01' },
  ]);
});

test('the docs define every figure in the words of the screen', () => {
  const docs = readFileSync(packagePath('docs/reference/insights.md'), 'utf8').replace(/ +/g, ' ');
  for (const [name, { label, definition }] of Object.entries(FIGURES)) {
    expect(docs).toContain(`| ${label} | \`${name}\` | ${definition} |`);
  }
});

test('one reply after a transfer is one response time, and Review agrees on names and on who was handed over', async () => {
  const { api, customer, conversationOf } = await startDesk();
  const [asking, taken] = [customer(), customer()];
  await asking.ask('I want to talk to a person');
  await taken.ask('my parcel');
  const [first, second] = [await conversationOf(asking), await conversationOf(taken)];
  for (const { id } of [first, second]) await api(`POST /conversations/${id}/claim`);
  await api(`POST /conversations/${first.id}/transfer`, { to: null });
  await api(`POST /conversations/${first.id}/messages`, { text: 'Here I am.' });
  await api(`PATCH /customers/${first.customer.id}`, { givenName: 'Mrs Okafor' });

  expect((await api('GET /insights')).body).toMatchObject({ handedOver: 2, staffTime: { count: 1 } });
  expect((await api('GET /insights/conversations?figure=staffTime')).body).toMatchObject({
    total: 1,
    items: [{ customer: 'Mrs Okafor' }],
  });
  const { items } = (await api('GET /review/conversations?handoff=any')).body;
  expect(items).toMatchObject([{ handedOver: true }, { handedOver: true, customer: { name: 'Mrs Okafor' } }]);
});

import { expect, test } from 'vitest';
import { age } from '../../support/age.ts';
import { NO_MODEL, startDesk } from '../../support/desk.ts';

const article = (id: string, title: string, body: string, more = {}) => ({ id, title, body, questions: [], ...more });
const ARTICLES = [
  article('cost', 'What does delivery cost?', 'Four pounds.'),
  article('time', 'How long does delivery take?', 'Two days.'),
  article('hours', 'When are you open?', 'Nine to five.', { pinned: true }),
];
const UNKNOWN = 'Do you repair accordions?';

async function start(articles = ARTICLES, env = NO_MODEL) {
  const started = await startDesk(env);
  await started.addArticles(...articles);
  async function chat(...texts: string[]) {
    const customer = started.customer();
    for (const text of texts) await customer.ask(text);
    return customer;
  }
  return { ...started, chat, stateOf: async (customer) => (await started.conversationOf(customer)).state };
}

const numberOf = (list: string, label: string) =>
  list
    .split('\n')
    .find((line) => line.endsWith(label))
    ?.split('.')[0];

test('whoever the bot did not help gets a person once they go quiet, unless they turned one down', async () => {
  const started = await start();
  const { api, chat, stateOf, conversationOf, runJob } = started;
  const left = [
    await chat(UNKNOWN),
    await chat(UNKNOWN, 'thanks'),
    await chat('delivery'),
    await chat('When are you open?', 'When are you open?'),
    await chat(UNKNOWN, 'What does delivery cost?'),
  ];
  const content = [
    await chat(UNKNOWN, 'no thanks'),
    await chat('delivery', '1'),
    await chat(UNKNOWN, 'What does delivery cost?', 'thanks'),
    await chat('hello'),
    await chat(UNKNOWN, 'STOP'),
  ];
  await age(started, 0.1);
  expect(await stateOf(left[0])).toBe('bot');
  await age(started, 0.1);
  await runJob('follow-up');

  for (const each of left)
    expect(await conversationOf(each)).toMatchObject({ state: 'queued', handoffReason: 'unhelped', priority: 'low' });
  expect(left.map((each) => each.received().length)).toEqual([1, 2, 1, 2, 2]);
  for (const each of content) expect(await stateOf(each)).toBe('bot');
  const gaps = (await api('GET /gaps')).body.items.flatMap(({ questions }) => questions);
  expect(gaps.map(({ conversationId }) => conversationId)).toContain((await conversationOf(left[2])).id);

  // They know of no queue, so the bot's last question still stands.
  expect(await left[0].ask('yes')).toMatch(/passing you to a person/);
  expect(await conversationOf(left[0])).toMatchObject({ handoffReason: 'request', priority: 'normal' });
  expect(await left[2].ask(numberOf(left[2].received()[0], 'take?'))).toBe('Two days.');
  expect(await stateOf(left[2])).toBe('bot');
});

test('with the setting off nobody is queued, then or once it is on again', async () => {
  const started = await start();
  await started.api('PATCH /settings', { queueUnhelped: false });
  const ana = await started.chat(UNKNOWN);
  await started.api('PATCH /settings', { queueUnhelped: true });
  await age(started, 1);
  expect(await started.stateOf(ana)).toBe('bot');
});

test('the same article does not come twice running, unless it is picked', async () => {
  const { chat } = await start();
  const ana = await chat('When are you open?');
  expect(await ana.ask('when are you open')).toMatch(/^That's all I have on that/);
  expect(await ana.ask(numberOf(await ana.ask('menu please'), 'open?'))).toBe('Nine to five.');
});

test('a greeting and "I don’t know" offer the pinned articles, and a yes there still means a person', async () => {
  const { chat } = await start();
  const [ana, ben] = [await chat('hi'), await chat(UNKNOWN)];
  expect(ana.received()[0]).toMatch(
    /^Hello!.*\n\nI can help with these:\n1\. When are you open\?\n2\. Talk to a person$/,
  );
  expect(await ana.ask('1')).toBe('Nine to five.');
  expect(ben.received()[0]).toMatch(
    /^Sorry, I don't know.*\n\nI can help with these:\n1\. When are you open\?\n2\. More\n3\. Talk/,
  );
  expect(await ben.ask('yes')).toMatch(/passing you to a person/);
});

test('a list has eight articles, "More" and a person, and a pick from a later page mends the first question', async () => {
  const towns = 'Alnwick Bath Crewe Derby Ely Frome Goole Hull Ipswich Jarrow Kendal Leeds'.split(' ');
  const { api, chat, transcriptOf } = await start(
    towns.map((town) => article(town, `Shop in ${town}`, `On ${town} Road.`)),
  );
  const ana = await chat('which shop');
  const [first] = ana.received();
  expect((await transcriptOf(ana))[1].choices.map(({ label }) => label).slice(8)).toEqual(['More', 'Talk to a person']);
  const second = await ana.ask('9');
  const unseen = towns.filter((town) => !first.includes(town));
  expect(unseen.filter((town) => second.includes(town))).toHaveLength(4);
  expect(await ana.ask(numberOf(second, unseen[0]))).toBe(`On ${unseen[0]} Road.`);
  expect((await api('GET /gaps')).body.items).toMatchObject([{ label: 'which shop', picked: { id: unseen[0] } }]);
});

test('the articles of recent replies stay in the model’s prompt, whatever the next words match', async () => {
  const filler = Array.from({ length: 150 }, (_, at) =>
    article(`linen-${at}`, `Linen shirt ${at}`, 'In every size. '.repeat(30)),
  );
  const { chat, model } = await start([article('luna', 'Luna dress', 'Code LUNA-1, red.'), ...filler], {});
  model.behave = () => ({ output: { articles: ['luna'] } });
  await chat('how much is the Luna dress', 'ok', 'I need linen for a wedding, is it in every size like the shirt?');
  expect(model.requests.at(-1).messages[0].content).toContain('LUNA-1');
});

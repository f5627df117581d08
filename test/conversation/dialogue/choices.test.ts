import { expect, test } from 'vitest';
import { followPick } from '../../../src/conversation/dialogue/choices.ts';
import { interpret } from '../../../src/conversation/dialogue/meaning.ts';
import { read as readMessage } from '../../../src/conversation/dialogue/reading.ts';
import { DEFAULT_SETTINGS } from '../../../src/settings/schema.ts';
import { NO_MODEL, startDesk } from '../../support/desk.ts';

const ARTICLES = [
  { id: 'cost', title: 'What does delivery cost?', body: 'Four pounds.', questions: [] },
  { id: 'time', title: 'How long does delivery take?', body: 'Two days.', questions: [] },
  { id: 'hours', title: 'When are you open?', body: 'Nine to five.', questions: [] },
];
const choices = [
  ...ARTICLES.slice(0, 2).map(({ id, title }) => ({ label: title, articleId: id })),
  { label: 'Talk to a person' },
];

/** What a burst leads to after these choices, if it is about them. */
function answerTo(offered, texts: string[]) {
  const messages = texts.map((text) => readMessage({ kind: 'text', text }));
  const meaning = interpret([{ for: 'choice', choices: offered, stage: 'open' }], {
    messages,
    hasUnansweredWords: false,
  });
  return meaning.is === 'pick'
    ? followPick(meaning.pick, meaning.from, ARTICLES, { memory: {}, settings: DEFAULT_SETTINGS })
    : undefined;
}
const read = (...texts: string[]) => answerTo(choices, texts);

async function startOffered() {
  const started = await startDesk(NO_MODEL);
  await started.addArticles(...ARTICLES);
  const ana = started.customer();
  const offer = await ana.ask('delivery');
  const gaps = async () => (await started.api('GET /gaps')).body.items;
  return {
    ...started,
    ana,
    offer,
    gaps,
    numberOf: (title: string) => new RegExp(`^(\\d)\\. ${title}`, 'm').exec(offer)[1],
  };
}

test.for([
  '2',
  ' 2. ',
  '2️⃣',
  '#2',
  'option 2',
  'opção 2',
  'la 2 por favor',
  '2 thanks',
  '٢',
  '2nd',
  'the second one',
  'Second, please',
  'a segunda',
  'el segundo por favor',
  'la deuxième',
  'das zweite',
  'il secondo',
  'yang kedua',
  'dusra wala',
  'الثاني',
  '第二个',
  'how long does delivery take',
  'How long',
  '2. How long does delivery take?',
])('%j picks the second choice', (text) => expect(read(text)?.details.articleIds).toEqual(['time']));

test.for([
  '2 tents',
  '22',
  'order 2',
  'how',
  'thanks',
  '1 and my invoice',
  'one second',
  'not the second',
  'first class',
  'none arrived',
])('%j picks nothing', (text) => {
  expect(read(text)).toBeUndefined();
});

test('a yes picks the only article, and between several, or a number not on offer, asks again', () => {
  expect(answerTo(choices.slice(1), ['yes']).details.articleIds).toEqual(['time']);
  for (const text of ['yes', '7']) expect(read(text).awaiting.choices).toEqual(choices);
});

test('the likely articles and a person are offered, and each can be picked in turn', async () => {
  const { ana, offer, numberOf, transcriptOf, conversationOf } = await startOffered();
  expect(
    offer
      .split('\n')
      .slice(1)
      .map((line) => line[0]),
  ).toEqual(['1', '2', '3', '4']);
  expect(offer).toMatch(/\n3\. More\n4\. Talk to a person$/);
  expect((await transcriptOf(ana))[1]).toMatchObject({ kind: 'choices', answered: null, choices: { length: 4 } });
  expect(await ana.ask(numberOf('How long'))).toBe('Two days.');
  expect(await ana.ask(numberOf('What does'))).toBe('Four pounds.');
  await ana.ask('4');
  expect(await conversationOf(ana)).toMatchObject({ state: 'queued', handoffReason: 'request' });
});

test('an offer is an unanswered question only once it is turned down', async () => {
  const { ana, gaps, conversationOf } = await startOffered();
  expect(await gaps()).toEqual([]);
  expect(await ana.ask('no')).toMatch(/talk to a person/);
  expect(await gaps()).toMatchObject([{ label: 'delivery' }]);
  expect(await ana.ask('delivery?')).toMatch(/Reply with a number/);
  await ana.ask('no');
  expect(await conversationOf(ana)).toMatchObject({ state: 'queued', handoffReason: 'unanswered' });
});

test('the first is an article and the last is the person', () => {
  expect([read('el primero').details.articleIds, read('the last one').reason]).toEqual([['cost'], 'request']);
});

test('"none of these" turns the choices down, and is no question of its own', async () => {
  for (const text of ['neither', 'No, none of those, thanks', 'nenhuma dessas', '都不是']) {
    expect(read(text)).toEqual(read('no'));
  }
  const { ana, gaps } = await startOffered();
  expect(await ana.ask('none of these')).toMatch(/talk to a person/);
  expect(await gaps()).toMatchObject([{ label: 'delivery', questions: { length: 1 } }]);
});

test('a pick becomes a suggested way of asking, which answers the next customer outright', async () => {
  const { ana, numberOf, gaps, api, customer } = await startOffered();
  await ana.ask(numberOf('How long'));
  const [gap] = await gaps();
  expect(gap).toMatchObject({ label: 'delivery', picked: { id: 'time' } });
  const messageIds = gap.questions.map(({ id }) => id);
  const { similar, title } = (await api('POST /gaps/draft', { messageIds })).body;
  expect(similar).toMatchObject([{ id: 'time', recommended: true, picked: true }]);
  await api('POST /gaps/attach', { messageIds, articleId: 'time', questions: [title] });
  expect([await customer().ask('delivery'), await gaps()]).toEqual(['Two days.', []]);
});

test('words that led to a pick and also went unanswered are one gap, which offers the pick', async () => {
  const { ana, numberOf, gaps, api } = await startOffered();
  await ana.ask(numberOf('How long'));
  await ana.ask('Delivery?');
  await ana.ask('no');
  const found = await gaps();
  expect(found).toMatchObject([{ picked: { id: 'time' }, customers: 1, questions: { length: 2 } }]);
  const { similar } = (await api('POST /gaps/draft', { messageIds: found[0].questions.map(({ id }) => id) })).body;
  expect(similar).toMatchObject([{ id: 'time', picked: true }]);
});

test('a number picks from the choices that it quotes, and teaches nothing about newer ones', async () => {
  const { ana, numberOf, twilio, addArticles, gaps } = await startOffered();
  const fields = { OriginalRepliedMessageSid: twilio.sentTo(ana.address).at(-1).sid };
  await ana.ask('When are you open?');
  expect(await ana.ask(numberOf('How long'), { fields })).toBe('Two days.');

  await addArticles(
    { id: 'tent', title: 'How long is the warranty on a tent?', body: 'Two years.', questions: [] },
    { id: 'claim', title: 'How do I make a warranty claim?', body: 'By post.', questions: [] },
  );
  expect(await ana.ask('warranty')).toMatch(/Reply with a number/);
  expect(await ana.ask(numberOf('What does'), { fields })).toBe('Four pounds.');
  expect(await gaps()).toMatchObject([{ label: 'delivery', picked: { id: 'time' } }]);
});

test('nothing is offered for an unrelated question', async () => {
  const { customer } = await startOffered();
  expect(await customer().ask('who won the football')).toMatch(/^Sorry, I don't know/);
});

test('an article that comes to nothing ends with a person, never in silence', async () => {
  const { customer, addArticles, conversationOf } = await startDesk(NO_MODEL);
  await addArticles({ id: 'rule', title: 'Do you repair zips?', body: '---', questions: [] });
  const ana = customer();
  expect(await ana.ask('Do you repair zips?')).toMatch(/person/);
  expect((await conversationOf(ana)).state).toBe('queued');
});

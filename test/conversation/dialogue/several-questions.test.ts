import { expect, test } from 'vitest';
import type { Customer } from '../../support/customer.ts';
import { NO_MODEL, startDesk } from '../../support/desk.ts';
import { TWILIO } from '../../support/twilio-webhooks.ts';

const ARTICLES = [
  { id: 'returns', title: 'What is your return policy?', body: 'You have **14 days**.', questions: [] },
  { id: 'hours', title: 'When are you open?', body: 'Nine to five.', questions: ['opening hours'] },
  { id: 'cost', title: 'What does delivery cost?', body: 'Four pounds.', questions: [] },
  { id: 'time', title: 'How long does delivery take?', body: 'Two days.', questions: [] },
];
const HOURS = '*When are you open?*\nNine to five.';
const BOTH = `${HOURS}\n\n*What is your return policy?*\nYou have *14 days*.`;

async function startFaqDesk(variables: Record<string, string> = NO_MODEL) {
  const started = await startDesk(variables);
  await started.addArticles(...ARTICLES);
  /** All are stored before the turn begins. */
  async function burst(who: Customer, ...texts: string[]) {
    const from = { channel: 'whatsapp', phoneKey: who.address, address: who.address, sender: TWILIO.sender } as const;
    await started.desk.intake.receiveAll(
      texts.map((text) => ({ ...from, externalId: who.address + text, text, files: [] })),
    );
    return (await who.waitForReplies(1))[0];
  }
  return { ...started, ana: started.customer(), burst };
}

test('two questions in one burst get both their articles, and one asked twice gets its article once', async () => {
  const { ana, customer, burst, transcriptOf } = await startFaqDesk();
  const ben = customer();
  await burst(ana, 'When are you open?', 'What is your return policy?');
  await burst(ben, 'When are you open?', 'opening hours?');
  expect([ana.received(), ben.received()]).toEqual([[BOTH], ['Nine to five.']]);
  expect((await transcriptOf(ana))[2]).toMatchObject({ articleIds: ['hours', 'returns'] });
});

test.for([
  'When are you open? What is your return policy?',
  'Hello? When are you open??\nWhat is your return policy? Thanks',
  'When are you open？What is your return policy？',
  'When are you open? what is your return policy',
  'hi when are you open and what is your return policy',
])('two questions in one message get both their articles: %j', async (text) => {
  expect(await (await startFaqDesk()).ana.ask(text)).toBe(BOTH);
});

test('a question with no article is quoted as typed above the offer of a person, which "yes" accepts', async () => {
  const { ana, conversationOf } = await startFaqDesk();
  expect(await ana.ask('When are you open? Do you sell\n<b>[kayaks](x)</b> & paddles?')).toBe(
    `${HOURS}\n\n> Do you sell <b>[kayaks](x)</b> & paddles?\n\n` +
      "Sorry, I don't know that one. Would you like to talk to a person? Just reply *yes*.",
  );
  await ana.ask('yes');
  expect(await conversationOf(ana)).toMatchObject({ state: 'queued', handoffReason: 'request' });
});

test('an unclear question gets its own choices, and a pick from them counts', async () => {
  const { ana, api } = await startFaqDesk();
  const reply = await ana.ask('When are you open? What about delivery?');
  expect(reply).toContain(`${HOURS}\n\n> What about delivery?\n\nI'm not sure`);
  expect(await ana.ask(/^(\d)\. How long/m.exec(reply)[1])).toBe('Two days.');
  const [gap] = (await api('GET /gaps')).body.items;
  expect(gap).toMatchObject({ label: 'What about delivery?', picked: { id: 'time' } });
  const draft = await api('POST /gaps/draft', { messageIds: [gap.questions[0].id] });
  expect(draft.body.wordings).toMatchObject([{ text: 'What about delivery?' }]);
});

test('of a burst with no question marks, only the message that went unanswered is a gap', async () => {
  const { ana, api, burst } = await startFaqDesk();
  expect(await burst(ana, 'when are you open', 'do you sell  kayaks')).toContain(`${HOURS}\n\n> do you sell kayaks\n`);
  expect((await api('GET /gaps')).body.items).toMatchObject([{ questions: [{ text: 'do you sell kayaks' }] }]);
});

test.for(['Why?', 'Can I?', 'Is it really 14 days?'])(
  '%j after a question is not a second one, and does not cost the answer',
  async (aside) => {
    expect(await (await startFaqDesk()).ana.ask(`What is your return policy? ${aside}`)).toBe('You have *14 days*.');
  },
);

test('questions beyond the tenth are quoted, and not dropped', async () => {
  const { ana } = await startFaqDesk();
  const ten = [...Array(6).fill('Opening hours?'), ...ARTICLES.map(({ title }) => title)].join(' ');
  const reply = await ana.ask(`${ten} Any kayaks? Any paddles?`);
  for (const { title } of ARTICLES) expect(reply).toContain(`*${title}*`);
  expect(reply).toContain('> Any kayaks? Any paddles?\n\nSorry');
});

test('an answer to a part ends a run of misses, and is also given to a customer in the queue', async () => {
  const { ana, conversationOf } = await startFaqDesk();
  await ana.ask('Do you rent tents?');
  await ana.ask('When are you open? Do you sell kayaks?');
  expect(await conversationOf(ana)).toMatchObject({ state: 'bot' });
  await ana.ask('Do you hire guides?');
  expect(await conversationOf(ana)).toMatchObject({ state: 'queued', handoffReason: 'unanswered' });
  expect(await ana.ask('What does delivery cost? Do you mend boots?')).toBe('*What does delivery cost?*\nFour pounds.');
});

test('when the model fails, the sure articles are sent, and an open question goes to a person', async () => {
  const { ana, customer, model, conversationOf } = await startFaqDesk({});
  model.behave = () => ({ message: { content: '' } });
  const ben = customer();
  expect(await ana.ask('When are you open? What is your return policy?')).toBe(BOTH);
  expect(await ben.ask('When are you open? Do you sell kayaks?')).toContain(
    `${HOURS}\n\n> Do you sell kayaks?\n\nSorry, I can't answer that right now`,
  );
  expect(await conversationOf(ana)).toMatchObject({ state: 'bot' });
  expect(await conversationOf(ben)).toMatchObject({ state: 'queued', handoffReason: 'model_failed' });
});

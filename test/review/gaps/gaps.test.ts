import { expect, test } from 'vitest';
import { openDesk } from '../../../src/app/open-desk.ts';
import { parseConfig } from '../../../src/config/config.ts';
import { loadSamples } from '../../../src/inbox/samples/samples.ts';
import { findGaps, type Gap } from '../../../src/review/gaps/gaps.ts';
import { DEMO, NO_MODEL, startDesk, type TestDesk } from '../../support/desk.ts';
import { apiError } from '../../support/fake-model.ts';
import { TWILIO } from '../../support/twilio-webhooks.ts';

const QUESTION = 'Do you repair broken tent poles?';

const gapsOf = async ({ api }: TestDesk): Promise<Gap[]> => (await api('GET /gaps')).body.items;

async function firstDraft(around: TestDesk) {
  const messageIds = (await gapsOf(around))[0].questions.map(({ id }) => id);
  return { ...(await around.api('POST /gaps/draft', { messageIds })).body, messageIds };
}

async function askAndAnswer(around: TestDesk, question: string, ...answers: string[]) {
  const tom = around.customer();
  await tom.ask(question, { fields: { ProfileName: 'Tom Okafor' } });
  const { id } = await around.conversationOf(tom);
  for (const text of answers) await around.api(`POST /conversations/${id}/messages`, { text });
}

test('gaps are ranked by customers, and one that is dismissed or answered elsewhere leaves', async () => {
  const around = await startDesk(NO_MODEL);
  for (const text of [QUESTION, 'can you repair a tent pole', 'Is there parking nearby?', 'hello'])
    await askAndAnswer(around, text);
  expect((await gapsOf(around)).map(({ customers }) => customers)).toEqual([2, 1]);

  const { messageIds } = await firstDraft(around);
  await around.api('POST /gaps/dismiss', { messageIds });
  expect(await gapsOf(around)).toMatchObject([{ label: 'Is there parking nearby?' }]);
  await around.addArticles({ id: 'parking', title: 'Is there parking nearby?', body: 'Yes.', questions: [] });
  expect(await gapsOf(around)).toEqual([]);
  await askAndAnswer(around, QUESTION);
  expect(await gapsOf(around)).toMatchObject([{ label: QUESTION, customers: 1 }]);
});

test('a draft has no personal details, and is published once, by an audited approval', async () => {
  const around = await startDesk(NO_MODEL);
  await askAndAnswer(around, `${QUESTION} tom@example.com`, 'Hi Tom!', 'We repair poles for £8. Quote order 48213.');
  const draft = await firstDraft(around);
  expect(draft).toMatchObject({
    title: QUESTION,
    body: 'We repair poles for £8. Quote order [removed].',
    writtenBy: 'rule',
  });
  expect((await around.api('POST /gaps/approve', draft)).body.error.message).toContain('Reword');
  expect(await around.desk.database.prisma.article.count()).toBe(0);

  const approve = () => around.api('POST /gaps/approve', { ...draft, body: 'We repair poles for £8.' });
  expect((await Promise.all([approve(), approve()])).map(({ status }) => status).sort()).toEqual([201, 409]);
  expect(await gapsOf(around)).toEqual([]);
  expect(await around.desk.database.query("SELECT 1 FROM audit_events WHERE action = 'article.approve'")).toHaveLength(
    1,
  );
});

test('a reply to a later question is not drafted as the answer to an earlier one', async () => {
  const around = await startDesk(NO_MODEL);
  const tom = around.customer();
  for (const text of [QUESTION, 'Is there parking nearby?']) await tom.ask(text);
  const { id } = await around.conversationOf(tom);
  await around.api(`POST /conversations/${id}/messages`, { text: 'Behind the church, and it is free.' });

  const bodies = {};
  for (const { label, questions } of await gapsOf(around))
    bodies[label] = (await around.api('POST /gaps/draft', { messageIds: [questions[0].id] })).body.body;
  expect(bodies).toEqual({ [QUESTION]: '', 'Is there parking nearby?': 'Behind the church, and it is free.' });
});

test('where an article already says what staff said, another way of asking it is recommended', async () => {
  const around = await startDesk(NO_MODEL);
  const body = 'You can return unused items within 30 days for a full refund.';
  await around.addArticles(
    { id: 'returns', title: 'Return policy', body, questions: ['Can I return this?'] },
    { id: 'delivery', title: 'Delivery', body: 'We deliver within 3 days.', questions: [] },
  );
  const question = 'Changed my mind about the jacket';
  await askAndAnswer(around, question, 'No problem, you can return it unused within 30 days and get a refund.');
  const { similar, messageIds } = await firstDraft(around);
  expect(similar[0]).toMatchObject({ id: 'returns', recommended: true });

  await around.api('POST /gaps/attach', { messageIds, articleId: 'returns', questions: [question] });
  expect((await around.desk.articles.get('returns')).questions).toEqual(['Can I return this?', question]);
  expect(await around.customer().ask(question)).toBe(body);
});

test('the model words a draft without seeing personal details, and the rules stand in when it fails', async () => {
  const around = await startDesk();
  around.model.behave = () => ({ output: { reply: 'I do not know.', answered: false } });
  await askAndAnswer(around, QUESTION, 'We do, Tom. I will ring 07700 900123.');
  around.model.behave = () => ({
    message: { content: JSON.stringify({ title: 'Pole repairs', body: 'We repair poles.' }) },
  });
  expect(await firstDraft(around)).toMatchObject({ title: 'Pole repairs', questions: [QUESTION], writtenBy: 'model' });
  expect(JSON.stringify(around.model.requests.at(-1))).not.toMatch(/Tom|900123/);
  around.model.behave = () => apiError(400);
  expect(await firstDraft(around)).toMatchObject({ title: QUESTION, writtenBy: 'rule' });
});

test('a gap mended in demo mode joins the sample shop, and reaches no live desk', async () => {
  const around = await startDesk(DEMO);
  const { desk, api, env, twilio } = around;
  await loadSamples(desk);
  const shop = desk.knowledge.articles();
  expect((await api('POST /gaps/approve', { ...(await firstDraft(around)), body: 'Yes.' })).status).toBe(201);
  const { messageIds } = await firstDraft(around);
  await api('POST /gaps/attach', { messageIds, articleId: shop[0].id, questions: ['One more way'] });
  expect(desk.knowledge.articles()).toHaveLength(shop.length + 1);
  expect(desk.knowledge.articles()[0].questions).toContain('One more way');

  const keys = {
    TWILIO_ACCOUNT_SID: TWILIO.accountSid,
    TWILIO_AUTH_TOKEN: TWILIO.authToken,
    TWILIO_WHATSAPP_FROM: TWILIO.sender,
  };
  const live = await openDesk(
    parseConfig({ ...env, ...keys, PUBLIC_URL: TWILIO.publicUrl, TWILIO_API_URL: twilio.url }),
    'answer',
  );
  const known = live.knowledge.articles();
  await live.close();
  expect(known).toEqual([]);
});

test('the sample shop’s gaps go when the owner’s articles come', async () => {
  const around = await startDesk({ ...DEMO, ...NO_MODEL });
  await loadSamples(around.desk);
  expect(await findGaps(around.desk)).not.toEqual([]);
  await around.addArticles({ id: 'own', title: 'Do you fit dynamo lights?', body: 'Yes.', questions: [] });
  expect(await findGaps(around.desk)).toEqual([]);
});

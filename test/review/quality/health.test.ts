import { expect, test } from 'vitest';
import { FAIR_CHANCE } from '../../../src/review/quality/article-use.ts';
import { examineArticles } from '../../../src/review/quality/health.ts';
import { NO_MODEL, startDesk, type TestDesk } from '../../support/desk.ts';

const article = (id: string, title: string, body: string) => ({ id, title, body, questions: [] });
const RETURNS = article('returns', 'Can I return boots?', 'You can return anything unused within 30 days of delivery.');
const HOURS = article('hours', 'When are you open?', 'We are open from nine until five, Monday to Friday.');

const problemsOf = async ({ desk }: TestDesk) => (await examineArticles(desk)).problems;
const kindsOf = async (around: TestDesk) =>
  (await problemsOf(around)).map(({ kind, article }) => `${kind} ${article.id}`);

test('thin and duplicated articles show at once, but none is unused before it has had a chance', async () => {
  const around = await startDesk(NO_MODEL);
  const copy = { ...HOURS, id: 'hours-copy', title: 'Opening times' };
  await around.addArticles(RETURNS, HOURS, copy, article('gift', 'Gift wrap?', 'Yes.'));
  expect(await kindsOf(around)).toEqual(['duplicate hours-copy', 'thin gift']);
});

test('handoffs and bad marks count against the article cited last, and a silent one is unused', async () => {
  const around = await startDesk(NO_MODEL);
  await around.addArticles(
    RETURNS,
    HOURS,
    article('care', 'Washing', 'Wash waterproofs at thirty degrees with no softener at all.'),
  );
  const customers = Array.from({ length: FAIR_CHANCE / 2 }, () => around.customer());
  for (const customer of customers) for (const { title } of [HOURS, RETURNS]) await customer.ask(title);
  for (const customer of customers.slice(0, 2)) await customer.ask('I want to talk to a person');
  const [, reply] = await around.transcriptOf(customers[0]);
  await around.api(`PUT /messages/${reply.id}/mark`, { good: false, note: 'We open on Saturdays too' });
  await around.addArticles(article('new', 'Repairs', 'Our workshop mends zips and tears in about two weeks.'));

  expect(await problemsOf(around)).toMatchObject([
    { article: { id: 'hours' }, evidence: 'Marked bad in 1 of 5 replies.', quotes: ['We open on Saturdays too'] },
    { article: { id: 'returns' }, evidence: 'A handoff followed 2 of 5 replies.' },
    { article: { id: 'care' }, kind: 'unused' },
  ]);
});

test('the model judges each question once, and its verdict goes with an edit or with the customer', async () => {
  const around = await startDesk();
  const { api, desk, model } = around;
  await around.addArticles(RETURNS);
  model.behave = () => ({ output: { articles: ['returns'], unanswered: [2] } });
  for (const text of ['Can I return boots?', 'Can I return worn boots?']) await around.customer().ask(text);
  const check = async () => (await api('POST /knowledge/health/check')).body.checked;

  expect([await check(), await check()]).toEqual([1, 0]);
  expect(await problemsOf(around)).toMatchObject([{ kind: 'misses_questions', quotes: ['Can I return worn boots?'] }]);

  await desk.articles.save({ ...RETURNS, body: `${RETURNS.body} Worn boots cannot be returned.` });
  await desk.knowledge.refresh();
  expect([await kindsOf(around), await check()]).toEqual([[], 1]);

  await desk.database.prisma.customer.deleteMany();
  expect([await kindsOf(around), await desk.database.prisma.articleCheck.count()]).toEqual([[], 0]);
});

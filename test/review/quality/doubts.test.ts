import { expect, test } from 'vitest';
import { examineArticles } from '../../../src/review/quality/health.ts';
import { NO_MODEL, startDesk } from '../../support/desk.ts';

test('a doubted article stays in Health until someone looks, and comes back only when its source changes', async () => {
  const { desk, api } = await startDesk(NO_MODEL);
  const upload = (tent: string, dryRun = false) => {
    const rows = ['Product,Price,Description', `Tent,${tent}`, 'Stove,#N/A,Light', 'Mat,12,Warm', 'Cup,3,Tin'];
    return desk.importer.fromUpload('prices.csv', Buffer.from(rows.join('\n')), { dryRun });
  };
  const problems = async () => {
    await desk.knowledge.refresh();
    return (await examineArticles(desk)).problems;
  };
  const toCheck = async () => (await problems()).filter(({ kind }) => kind === 'check').map(({ article }) => article);

  const [preview] = await upload('#REF!,Sleeps six', true);
  expect(preview.doubts?.map(({ article }) => article?.title)).toEqual(['Tent', 'Stove']);
  await upload('#REF!,Sleeps six');
  const [stove, tent] = (await toCheck()).toSorted((a, b) => a.title.localeCompare(b.title));
  expect((await problems()).filter(({ article }) => article.title === 'Mat')).toEqual([]);

  await api(`DELETE /knowledge/doubts/${tent.id}`);
  await desk.articles.save({ ...stove, body: 'Price: 40', questions: [] });
  await upload('#REF!,Sleeps six');
  expect(await toCheck()).toEqual([]);

  await upload('#REF!,Sleeps eight');
  expect(await toCheck()).toEqual([tent]);
  await upload('200,Sleeps eight');
  expect(await toCheck()).toEqual([]);
});

test('a bad mark leaves Health once its article is mended', async () => {
  const around = await startDesk(NO_MODEL);
  const hours = {
    id: 'hours',
    title: 'When are you open?',
    body: 'We open from nine to five on weekdays.',
    questions: [],
  };
  await around.addArticles(hours);
  const customer = around.customer();
  await customer.ask(hours.title);
  const [, reply] = await around.transcriptOf(customer);
  await around.api(`PUT /messages/${reply.id}/mark`, { good: false });
  expect((await examineArticles(around.desk)).problems).toMatchObject([{ kind: 'marked_bad' }]);
  await around.desk.articles.save({ ...hours, body: `${hours.body} On Saturdays too.` });
  expect((await examineArticles(around.desk)).problems).toEqual([]);
});

import { expect, test } from 'vitest';
import { NO_MODEL, startDesk } from '../support/desk.ts';

test('the list of articles is searched without accents, and by no part of an id', async () => {
  const around = await startDesk(NO_MODEL);
  await around.addArticles(
    { id: 'a140f', title: 'Pão de queijo', body: 'R$ 8', questions: [] },
    { id: 'b2', title: 'Cafe', body: 'R$ 140', questions: [] },
  );
  const found = async (q: string) => (await around.desk.articles.list({ q, limit: 9 })).items.map(({ id }) => id);
  expect(await Promise.all(['PAO', 'café', '140', 'a140f'].map(found))).toEqual([['a140f'], ['b2'], ['b2'], ['a140f']]);
});

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { startDesk } from '../support/desk.ts';
import { until } from '../support/wait.ts';
import { expectAccessible, screenshots, signedInPage } from './support/page.ts';

const MENU = readFileSync(new URL('../knowledge/import/designed/pdf-sizes-cut-off-from-dish.pdf', import.meta.url));

test('a misread menu is shown beside its page, read again by the model, and checked in Health', async () => {
  const { desk, model } = await startDesk();
  const articles = [
    { title: 'Tábua do Pescador', body: '2 pessoas $96\n4 pessoas $172', page: 1 },
    { title: 'Tábua da Horta', body: '2 pessoas $46\n4 pessoas $118', page: 1 },
  ];
  let calls = 0;
  model.behave = () => {
    calls++;
    return { message: { content: JSON.stringify({ articles }) } };
  };
  const page = await signedInPage(desk, { path: '/knowledge/import' });
  await page.locator('input[type=file]').setInputFiles({ name: 'menu.pdf', mimeType: 'application/pdf', buffer: MENU });
  await page.getByRole('img', { name: 'Page 1 of the file' }).waitFor();
  await page.getByText('The whole file is then sent to 127.0.0.1.').waitFor();
  await expectAccessible(page);
  await screenshots(page, 'import-doubts');
  expect(calls).toBe(0);

  await page.getByRole('button', { name: 'Send it to the model' }).click();
  await page.getByText('The model wrote numbers that the file does not have there: 46.').waitFor();
  expect(await desk.database.prisma.article.count()).toBe(0);
  await page.getByRole('button', { name: 'Import 2 articles' }).click();
  await page.getByRole('link', { name: 'Try a question' }).click();
  await until(() => desk.knowledge.articles().length === 2);
  expect(calls).toBe(1);

  await page.getByRole('link', { name: 'Health' }).click();
  await page.getByText('Compare it with page 1 of its file.').waitFor();
  await screenshots(page, 'health-doubts');
  await page.getByRole('button', { name: 'It is right' }).click();
  await page.getByText('Compare it with page 1 of its file.').waitFor({ state: 'detached' });
});

import { expect, test } from 'vitest';
import { NO_MODEL, startDesk } from '../support/desk.ts';
import { expectAccessible, screenshots, signedInPage } from './support/page.ts';

const sheet = (...rows: string[]) => ['Product,Size,Price,Trade price,Stock', ...rows].join('\n');

test('three weeks of a changing price list, on a phone', async () => {
  const { desk, customer } = await startDesk(NO_MODEL);
  const page = await signedInPage(desk, { path: '/knowledge' });
  const press = (name: string | RegExp) => page.getByRole('button', { name }).click();
  const find = async (q: string) => (await desk.articles.list({ q, limit: 1 })).items[0];

  async function upload(name: string, text: string) {
    await page.setViewportSize({ width: 390, height: 844 });
    await page.goto('/knowledge/import');
    await page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });
  }
  async function look(name: string) {
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
    await expectAccessible(page);
    await page.getByRole('main').getByRole('button').last().scrollIntoViewIfNeeded();
    await screenshots(page, name);
    await page.setViewportSize({ width: 390, height: 844 });
  }
  async function apply(name: string) {
    await press(name);
    await page.getByRole('link', { name: 'Try a question' }).waitFor();
  }

  // The first week: a column and a row are unticked, and one article is edited.
  await upload(
    'prices.csv',
    sheet('Lemon tart,S,£12.50,£7,4', 'Apple pie,M,£14.00,£8,2', 'Rye loaf,L,£4.20,£2,9', 'Staff lunch,S,£1.00,£1,9'),
  );
  expect(await page.getByRole('checkbox', { name: 'Trade price' }).isChecked()).toBe(false);
  await page.getByRole('checkbox', { name: 'Size' }).click();
  await page.getByText('Size: S').first().waitFor({ state: 'detached' });
  await page.getByRole('checkbox', { name: 'Staff lunch' }).uncheck();
  await look('prices-first');
  await apply('Import 3 articles');

  await page.goto(`/knowledge/article?id=${(await find('Lemon')).id}`);
  await page.getByLabel('Title').fill('Sicilian lemon tart');
  await page.getByLabel('Answer').fill('Price: £12.50\nIn stock\n\nOrder a day ahead.');
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'tart.pdf', mimeType: 'application/pdf', buffer: Buffer.from('%PDF-1.4') });
  await page.getByRole('button', { name: 'Remove the file' }).waitFor();
  await look('prices-editor');
  await press('Save article');
  await page.getByText('The article is saved.').waitFor();

  // The second: the browser has renamed the download. The old price stands beside the new.
  await upload(
    'prices (1).csv',
    sheet('Lemon tart,S,£13.50,£7,4', 'Apple pie,M,£14.00,£8,0', 'Rye loaf,L,£4.20,£2,8', 'Staff lunch,S,£2.00,£1,9'),
  );
  await page.getByText('2 changed').waitFor();
  expect(await page.getByRole('deletion').allTextContents()).toContain('£12.50');
  expect(await page.getByRole('insertion').allTextContents()).toContain('£13.50');
  await look('prices-second');
  await apply('Apply these changes');
  await desk.articles.save({
    id: (await find('Rye')).id,
    title: 'Rye loaf',
    body: 'Price: £3.90\nIn stock',
    questions: [],
  });

  // The third: another name, and a price that changed on both sides, which is left for Health.
  await upload(
    'week 3.csv',
    sheet('Lemon tart,S,£15.00,£7,4', 'Rye loaf,L,£4.60,£2,8', 'Staff lunch,S,£2.00,£1,9', 'Plum cake,M,£9.00,£5,3'),
  );
  expect(await page.getByRole('button', { name: /^Import \d/ }).isDisabled()).toBe(true);
  await page.getByLabel('Yes, it replaces prices.csv').check();
  const conflict = page.getByRole('group', { name: 'Rye loaf' });
  await expect.poll(() => conflict.locator('mark').allTextContents()).toEqual(['£3.90', '£4.60']);
  expect(await conflict.getByRole('radio', { checked: true }).count()).toBe(0);
  await look('prices-third');
  await apply('Apply these changes');

  await desk.knowledge.refresh();
  await page.goto('/knowledge/health');
  await conflict.getByLabel('Use the new version').check();
  await look('prices-health');
  await press('Confirm the choice');
  await conflict.waitFor({ state: 'detached' });

  expect((await desk.articles.list({ limit: 9 })).items).toMatchObject([
    { title: 'Plum cake', body: 'Price: £9.00\nIn stock' },
    { title: 'Rye loaf', body: 'Price: £4.60\nIn stock' },
    { title: 'Sicilian lemon tart', file: expect.any(String) },
  ]);
  await desk.knowledge.refresh();
  expect(await customer().ask('Sicilian lemon tart')).toBe(
    '*Sicilian lemon tart*\nPrice: £15.00\nIn stock\n\nOrder a day ahead.',
  );
});

import iconv from 'iconv-lite';
import type { Page } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { DEMO, NO_MODEL, startDesk } from '../support/desk.ts';
import { serveLoopback } from '../support/loopback.ts';
import { gate, until } from '../support/wait.ts';
import { expectAccessible, screenshots, signedInPage } from './support/page.ts';

const upload = (page: Page, name: string, text: string | Buffer) =>
  page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

test('an uploaded table is previewed with the columns that the admin picks, and then answers a customer', async () => {
  const { desk, customer } = await startDesk(NO_MODEL);
  const page = await signedInPage(desk, { path: '/knowledge/import' });
  const rows = [
    'Shelf,"Asked, by whom",Said',
    'A,Do you repair bicycles?,"Yes, on Saturdays."',
    'B,هل يوجد توصيل مجاني؟,نعم، التوصيل مجاني للطلبات التي تزيد على مئة ريال.',
  ];
  await upload(page, 'help.csv', rows.join('\r\n'));
  await page.getByLabel('Questions').selectOption('2. Asked, by whom');
  await page.getByLabel('Answers').selectOption('3. Said');
  await screenshots(page, 'import-columns');
  await page.getByRole('button', { name: 'Preview' }).click();
  await page.getByText('Yes, on Saturdays.').waitFor();
  expect(await desk.database.prisma.article.count()).toBe(0);
  await expectAccessible(page);
  await screenshots(page, 'import-preview');

  await page.getByRole('button', { name: 'Import 2 articles' }).click();
  await page.getByRole('link', { name: 'Try a question' }).click();
  await until(() => desk.knowledge.articles().length === 2);
  await page.getByLabel('What would the bot find for this?').fill('do you repair bicycles');
  await page.getByText('A clear match.').waitFor();
  await expectAccessible(page);
  await screenshots(page, 'try');
  expect(await customer().ask('Do you repair bicycles?')).toContain('Yes, on Saturdays.');

  await page.getByRole('link', { name: 'Sources' }).click();
  await page.getByRole('link', { name: 'help.csv' }).waitFor();
  await screenshots(page, 'sources');
  await page.getByRole('button', { name: 'Delete its articles' }).click();
  await page.getByRole('button', { name: 'Delete', exact: true }).click();
  await page.getByText('Nothing has been imported').waitFor();
});

test('a sitemap shows its progress, names the page that failed, and imports the rest', async () => {
  const slow = gate();
  const site = await serveLoopback(async ({ url: { pathname }, response }) => {
    const pages = ['returns', 'delivery', 'gone'].map((name) => `<url><loc>${site.url}/${name}</loc></url>`);
    if (pathname === '/sitemap.xml')
      return response.setHeader('content-type', 'text/xml').end(`<urlset>${pages.join('')}</urlset>`);
    if (pathname === '/delivery') await slow.opened;
    response.writeHead(['/returns', '/delivery'].includes(pathname) ? 200 : 404, { 'content-type': 'text/html' });
    return response.end(
      `<h1>About ${pathname.slice(1)}</h1><p>All that a customer needs to know of ${pathname.slice(1)}.</p>`,
    );
  });
  onTestFinished(site.close);
  const { desk } = await startDesk({ ...DEMO, IMPORT_ALLOW_PRIVATE: 'true' });
  const page = await signedInPage(desk, { path: '/knowledge/import' });
  await page.getByLabel('Web page or sitemap').fill(`${site.url}/sitemap.xml`);
  await page.keyboard.press('Enter');
  await page.getByText(/[12] of 3/).waitFor();
  await screenshots(page, 'import-progress');
  slow.open();

  await page.getByText(/gone: .*404/).waitFor();
  await page.getByRole('button', { name: 'Import 2 articles' }).click();
  await page.getByText('Added 2 articles').waitFor();
  await screenshots(page, 'import-done');
  expect(await desk.articles.sources()).toMatchObject([{ source: `${site.url}/sitemap.xml`, articles: 2 }]);
});

test('when an article changed both here and in its file, the admin chooses', async () => {
  const { desk } = await startDesk(NO_MODEL);
  const file = (days: number) => `Question,Answer\nDelivery?,${days} days\nReturns?,${days * 10} days\nCash?,Yes`;
  await desk.importer.fromUpload('faq.csv', Buffer.from(file(2)));
  await desk.database.query("UPDATE articles SET body = 'Ask us' WHERE title <> 'Cash?'");
  const page = await signedInPage(desk, { path: '/knowledge/import' });
  await upload(page, 'faq.csv', file(3));
  await page.getByRole('group', { name: 'Delivery?' }).getByLabel('Use the new version').check();
  await page.getByText('1 unchanged').waitFor();
  await expectAccessible(page);
  await screenshots(page, 'import-conflicts');
  await page.getByRole('button', { name: 'Apply these changes' }).click();
  await page.getByRole('link', { name: 'Try a question' }).waitFor();
  const { items } = await desk.articles.list({ limit: 3 });
  expect(items.map(({ body }) => body)).toEqual(['Yes', '3 days', 'Ask us']);
});

test('the browser asks before leaving an import that is being saved, and only then', async () => {
  const { desk } = await startDesk(NO_MODEL);
  const page = await signedInPage(desk, { path: '/knowledge/import' });
  const asksFirst = () => page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
  await upload(page, 'faq.csv', 'Question,Answer\nCash?,Yes');
  const save = page.getByRole('button', { name: 'Import 1 article' });
  await save.waitFor();
  expect(await asksFirst()).toBe(false);

  const saving = gate();
  await page.route('**/knowledge/import/file/stream?*', (route) => saving.opened.then(() => route.continue()));
  await save.click();
  await expect.poll(asksFirst).toBe(true);
  saving.open();
  await page.getByRole('link', { name: 'Try a question' }).waitFor();
  expect(await asksFirst()).toBe(false);
});

test('the admin can name the encoding of a file that is not Unicode', async () => {
  const { desk } = await startDesk(DEMO);
  const page = await signedInPage(desk, { path: '/knowledge/import' });
  await upload(page, 'faq.csv', iconv.encode('Question,Answer\nЦена?,Сто', 'windows-1251'));
  await page.getByLabel('Encoding').selectOption('windows-1251');
  await page.getByText('Цена?').waitFor();
  expect(await page.getByRole('main').innerText()).not.toContain('--');
});

test('a file or an address that cannot be imported says why', async () => {
  const { desk } = await startDesk(DEMO);
  const page = await signedInPage(desk, { path: '/knowledge/import' });
  await upload(page, 'manual.pdf', 'not a PDF at all');
  const refusal = page.getByRole('region', { name: 'manual.pdf' }).getByRole('alert');
  await expect.poll(() => refusal.innerText()).toContain('It is not a .pdf file');
  await page.getByLabel('Web page or sitemap').fill(`${desk.url}/healthz`);
  await page.keyboard.press('Enter');
  await page.getByText('is a private address').waitFor();
  await screenshots(page, 'import-errors');
});

test('an import is refused in the language that the admin chose, whatever the browser’s', async () => {
  const { desk } = await startDesk(DEMO);
  const page = await signedInPage(desk, { path: '/knowledge/import', locale: 'en-GB' });
  await page.request.put('/api/v1/session/locale', { data: { locale: 'es' } });
  await page.reload();
  await page.locator('html[lang=es]').waitFor({ state: 'attached' });
  await upload(page, 'manual.pdf', 'not a PDF at all');
  const refusal = page.getByRole('region', { name: 'manual.pdf' }).getByRole('alert');
  await expect.poll(() => refusal.innerText()).toContain('no es un archivo .pdf');
});

test('the samples stand in until the first article, which survives a reload while it is written', async () => {
  const { desk } = await startDesk(DEMO);
  const page = await signedInPage(desk, { path: '/knowledge' });
  await page.getByText('sample shop').waitFor();
  await expectAccessible(page);
  await screenshots(page, 'knowledge-empty');

  await page.getByRole('link', { name: 'New article' }).click();
  await page.getByLabel('Title').fill('<img src=x onerror=alert(1)> gift cards');
  await page.reload();
  await page.getByLabel('Answer').fill('They never expire.');
  await page.getByRole('button', { name: 'Save article' }).click();
  await page.getByRole('link', { name: '<img src=x onerror=alert(1)> gift cards' }).waitFor();
  await page.getByText('sample shop').waitFor({ state: 'detached' });
});

test('articles are listed a page at a time, searched, edited and deleted', async () => {
  const { desk } = await startDesk(DEMO);
  const many = Array.from({ length: 60 }, (_, n) => ({
    id: `n${n}`,
    title: `Shop ${n}: opening times`,
    body: 'From 9 to 5.',
  }));
  await desk.database.prisma.article.createMany({
    data: [
      ...many,
      { id: 'returns/1 %?', title: 'Can I return a gift?', body: 'Within 30 days.', source: 'faq.csv' },
      {
        id: 'long',
        title: `A ${'very long '.repeat(40)}title`,
        body: 'x'.repeat(5000),
        source: `${'long-'.repeat(30)}.pdf`,
      },
      { id: 'arabic', title: '1. ما هي سياسة الإرجاع؟', body: 'يمكنك إرجاع أي منتج خلال ثلاثين يومًا. '.repeat(20) },
    ],
  });
  const page = await signedInPage(desk, { path: '/knowledge' });
  await page.getByText('63 articles').waitFor();
  await expectAccessible(page);
  await screenshots(page, 'knowledge-full');
  await page.getByRole('button', { name: 'Show more' }).click();
  await page.getByText('Shop 9:').waitFor();

  await page.getByLabel('Search articles').pressSequentially('return gift');
  await page.getByText('1 article', { exact: true }).waitFor();
  await page.getByRole('link', { name: 'Can I return a gift?' }).click();
  await page.getByLabel('Other ways to ask').fill('unwanted present\n\n');
  await expectAccessible(page);
  await screenshots(page, 'article');
  await page.getByRole('button', { name: 'Save article' }).click();
  await page.getByText('The article is saved.').waitFor();
  expect(await desk.articles.get('returns/1 %?')).toMatchObject({
    body: 'Within 30 days.',
    questions: ['unwanted present'],
  });

  await page.getByRole('link', { name: 'Can I return a gift?' }).click();
  await page.getByRole('button', { name: 'Delete' }).click();
  await page.getByRole('button', { name: 'Delete article' }).click();
  await page.getByText('62 articles').waitFor();
});

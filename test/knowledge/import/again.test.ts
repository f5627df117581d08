import { expect, onTestFinished, test } from 'vitest';
import { Articles } from '../../../src/knowledge/articles.ts';
import { Importer } from '../../../src/knowledge/import/importer.ts';
import type { ImportOptions } from '../../../src/knowledge/import/run.ts';
import { mergeLines } from '../../../src/knowledge/import/store/merge-lines.ts';
import { asDownload } from '../../../src/knowledge/import/web/google-sheets.ts';
import type { Network } from '../../../src/knowledge/import/web/request.ts';
import { Site } from '../../../src/knowledge/import/web/site.ts';
import { testDatabase } from '../../support/database.ts';
import { NO_MODEL, startDesk } from '../../support/desk.ts';
import { serveLoopback } from '../../support/loopback.ts';

const list = (prices: Record<string, number>) =>
  ['Product,Price', ...Object.entries(prices).map(([name, price]) => `${name},£${price}`)].join('\n');

async function setUp() {
  const articles = new Articles(await testDatabase());
  const importer = new Importer(articles, { allowPrivate: true });
  const stored = async () => (await articles.list({ limit: 100 })).items;
  return {
    articles,
    importer,
    upload: async (name: string, content: string, options?: ImportOptions) =>
      (await importer.fromUpload(name, Buffer.from(content), options))[0],
    find: async (title: string) => (await stored()).filter((article) => article.title === title)[0],
    bodies: async () => Object.fromEntries((await stored()).map(({ title, body }) => [title, body])),
  };
}

async function serve(pages: Map<string, string | number>) {
  const site = await serveLoopback(({ url, response }) => {
    const page = pages.get(url.pathname) ?? 404;
    const type = url.pathname.endsWith('.csv') ? 'text/csv' : 'text/html';
    if (typeof page === 'number') response.writeHead(page).end();
    else response.writeHead(200, { 'content-type': type }).end(page.replaceAll('SITE', site.url));
  });
  onTestFinished(site.close);
  return site.url;
}

const SITEMAP = '<urlset><url><loc>SITE/a</loc></url><url><loc>SITE/b</loc></url></urlset>';
const page = (title: string, price: number) => `<h1>${title}</h1><p>It costs £${price}.</p>`;

test.each([
  ['a note under a price', 'P 1', 'P 1\n\nNote', 'P 2', 'P 2\n\nNote', 'P 2\n\nNote'],
  ['neighbouring lines', 'S M\nP 1', 'S L\nP 1', 'S M\nP 2', 'S L\nP 2', 'S L\nP 2'],
  ['one clash among other changes', 'A\nP 1\nB', 'A\nP 3\nB\nNote', 'a\nP 2\nB', 'a\nP 3\nB\nNote', 'a\nP 2\nB\nNote'],
  ['lines added by both', 'P 1', 'P 1\n\nNote', 'P 1\nSold out', 'P 1\nSold out\n\nNote', 'P 1\nSold out\n\nNote'],
  ['a note under a clash', 'P 1', 'P 3\n\nNote', 'P 2', 'P 3\n\nNote', 'P 2\n\nNote'],
  ['a deleted line that changes', 'A\nP 1', 'A', 'A\nP 2', 'A', 'A\nP 2'],
])('bodies are merged by line: %s', (_, before, edited, imported, kept, replaced) => {
  expect(mergeLines(before, edited, imported)).toMatchObject({ kept, replaced });
});

test('a conflict waits until it is settled, while the rest of the article follows its source', async () => {
  const { articles, upload, find, bodies } = await setUp();
  const sheet = (size: string, price: number) => `Product,Size,Price\nMug,${size},£${price}`;
  await upload('list.csv', sheet('S', 4));
  const { id } = await find('Mug');
  await articles.save({ id, title: 'Big mug', body: 'Size: S\nPrice: £3', questions: [], pinned: true });
  await upload('list.csv', sheet('M', 5));
  await upload('list.csv', sheet('L', 6));
  expect(await bodies()).toEqual({ 'Big mug': 'Size: L\nPrice: £3' });
  expect(await articles.conflicts()).toMatchObject([{ imported: { title: 'Big mug', body: 'Size: L\nPrice: £6' } }]);

  await articles.settle(id, 'replace');
  await expect(articles.settle(id, 'keep')).rejects.toThrow('already been settled');
  await upload('list.csv', sheet('L', 7));
  expect(await articles.get(id)).toMatchObject({ title: 'Big mug', body: 'Size: L\nPrice: £7', pinned: true });
});

test('what is deleted or unticked stays so, and takes no other product of its price with it', async () => {
  const { articles, upload, find, bodies } = await setUp();
  await upload('list.csv', list({ Mug: 4, Jug: 9, Cup: 2, Pot: 7, Pan: 8 }));
  await articles.delete((await find('Jug')).id);
  const second = list({ Mug: 5, Cup: 2, Pan: 8, Bowl: 9, Vase: 20 });
  const { preview } = await upload('list.csv', second, { dryRun: true });
  const skip = preview.filter(({ title }) => ['Mug', 'Pot', 'Vase'].includes(title)).map(({ id }) => id);
  await upload('list.csv', second, { skip });

  const third = `${second}\nJug,£10`;
  await upload('list (1).csv', third);
  expect(Object.keys(await bodies())).toEqual(['Bowl', 'Cup', 'Mug', 'Pan', 'Pot']);
  expect((await articles.conflicts()).map(({ edited }) => edited.body).sort()).toEqual(['Price: £4', 'Price: £7']);

  const { leftOut = [] } = await upload('list.csv', third, { dryRun: true });
  await upload('list.csv', third, { restore: leftOut.map(({ id }) => id), conflicts: 'replace' });
  expect(await bodies()).toMatchObject({ Jug: 'Price: £10', Vase: 'Price: £20', Mug: 'Price: £5' });
});

test('a list with some products changed replaces its namesake, and one of another name asks', async () => {
  const { articles, upload, bodies } = await setUp();
  await upload('prices.csv', list({ A: 1, B: 1, C: 1, D: 1, E: 1, F: 1, G: 1, H: 1 }));
  const next = { A: 2, B: 2, C: 2, D: 2, E: 2, X: 2, Y: 2 };
  await upload('Prices - Copy.txt', list({ ...next, Z: 2 }).replaceAll(',', '\t'));
  expect(Object.keys(await bodies()).join('')).toBe('ABCDEXYZ');
  expect(await upload('march.csv', list(next), { dryRun: true })).toMatchObject({ mayReplace: ['prices.csv'] });
  await upload('march.csv', list(next), { source: 'prices.csv' });
  expect(await articles.sources()).toMatchObject([{ source: 'prices.csv', articles: 7, result: { removed: 1 } }]);
});

test('a source remembers its columns by name, and lends no ticked cost to a stranger of its name', async () => {
  const { upload, bodies } = await setUp();
  await upload('a.csv', 'Thing,Said,Secret\nLamp,Bright,x', { question: ['1'], answer: ['2'] });
  await upload('a (1).csv', 'Thing,Secret,Said\nLamp,x,Dim');
  await upload('b.csv', 'Item,Price,Trade price\nMug,4,2', { include: ['Trade price'] });
  await upload('b.csv', 'Item,Price,Trade price\nMug,5,3');
  await upload('b.csv', 'Item,Price,Trade price\nJug,9,6');
  expect(await bodies()).toEqual({ Lamp: 'Dim', Mug: 'Price: 5\nTrade price: 3', Jug: 'Price: 9' });
});

test('the daily refresh applies all or nothing, and its fault lasts until the source is mended', async () => {
  const pages = new Map<string, string | number>([
    ['/sitemap.xml', SITEMAP],
    ['/a', page('Repairs', 30)],
    ['/b', page('Hire', 10)],
    ['/list.csv', list({ Mug: 4, Jug: 9, Cup: 2 })],
  ]);
  const url = await serve(pages);
  const { desk, runJob } = await startDesk({ ...NO_MODEL, IMPORT_ALLOW_PRIVATE: 'on' });
  const prices = async () =>
    (await desk.articles.list({ limit: 9 })).items.map(({ body }) => /\d+/.exec(body)?.[0]).join();
  const causes = async () =>
    (await desk.faults.list()).filter(({ key }) => key.startsWith('source:')).map(({ cause }) => `${cause}`);
  async function nextDay() {
    await desk.database.query("UPDATE sources SET checked_at = checked_at - interval '1 day'");
    await runJob('refresh-sources');
  }
  for (const path of ['/sitemap.xml', '/list.csv']) await desk.importer.fromUrl(url + path);

  pages
    .set('/a', page('Repairs', 35))
    .set('/b', 503)
    .set('/list.csv', list({ Mug: 5 }));
  await nextDay();
  expect(await prices()).toBe('2,10,9,4,30');
  expect(await causes()).toEqual([expect.stringContaining('remove 2 of its 3'), expect.stringContaining('503')]);

  pages.set('/b', page('Hire', 12));
  await nextDay();
  await desk.importer.fromUrl(`${url}/list.csv`);
  expect(await prices()).toBe('12,5,35');
  expect(await causes()).toEqual([]);
});

test('a home page offers its sitemap, even if it has no article itself', async () => {
  const pages = new Map([
    ['/robots.txt', 'Sitemap: SITE/map.xml'],
    ['/map.xml', SITEMAP],
    ['/', page('Welcome', 1)],
  ]);
  const url = await serve(pages);
  const { importer } = await setUp();
  expect(await importer.fromUrl(url, { dryRun: true })).toMatchObject([{ sitemap: `${url}/map.xml` }]);
  pages.set('/', '<html><body></body></html>');
  await expect(importer.fromUrl(url)).rejects.toMatchObject({ needs: { pick: 'site', sitemap: `${url}/map.xml` } });
});

test.each([
  ['/d/abc/edit?usp=sharing#gid=7', '/d/abc/export?format=csv&gid=7'],
  ['/d/e/2PACX-x/pubhtml', '/d/e/2PACX-x/pub?output=csv'],
  ['/d/e/2PACX-x/pub?output=xlsx', '/d/e/2PACX-x/pub?output=xlsx'],
])('a Google Sheet at %s is fetched as a table', (given, fetched) => {
  const sheets = 'https://docs.google.com/spreadsheets';
  expect(asDownload(sheets + given)).toBe(sheets + fetched);
});

test('a Google Sheet is followed to its download, and keeps its own address', async () => {
  const google = await serveLoopback(({ request, response }) =>
    request.headers.host?.startsWith('docs.')
      ? response.writeHead(307, { location: `http://doc-1.googleusercontent.com:${port}/once` }).end()
      : response.writeHead(200, { 'content-type': 'text/csv' }).end('cells'),
  );
  onTestFinished(google.close);
  const { port } = new URL(google.url);
  // Every name leads to the stand-in.
  const network: Network = {
    allowIPAddressList: ['127.0.0.1'],
    lookup: (_host, _options, found) => found(null, [{ address: '127.0.0.1', family: 4 }]),
  };
  const url = new URL(`http://docs.google.com:${port}/spreadsheets/d/e/x/pub?output=csv`);
  expect(await new Site(url, network).fetch(url)).toMatchObject({ url: url.href, bytes: Buffer.from('cells') });
});

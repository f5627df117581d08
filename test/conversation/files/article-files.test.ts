import { describe, expect, onTestFinished, test } from 'vitest';
import { examineArticles } from '../../../src/review/quality/health.ts';
import { ADMIN_TOKEN, NO_MODEL, startDesk, type TestDesk } from '../../support/desk.ts';
import { serveLoopback } from '../../support/loopback.ts';
import { PROVIDERS, startDeskOn } from '../../support/providers.ts';

const PDF = '%PDF-1.4 our fees';
const FEES = { id: 'fees', title: 'Can I see your list of fees?', body: 'Here are our fees.', questions: [] };
const ON_LOOPBACK = { IMPORT_ALLOW_PRIVATE: 'on' };

async function startSite() {
  const asked: string[] = [];
  const site = await serveLoopback(({ url, response }) => {
    asked.push(url.pathname);
    if (url.pathname === '/moved') response.writeHead(302, { location: '/fees.pdf' }).end();
    else if (url.pathname === '/fees.pdf') response.writeHead(200, { 'content-type': 'application/pdf' }).end(PDF);
    else response.writeHead(404).end();
  });
  onTestFinished(site.close);
  return { ...site, asked };
}

const sentFiles = ({ database }: TestDesk['desk']) =>
  database.query<{ id: string; name: string }>(
    `SELECT f.id, f.name FROM attachments a JOIN files f ON f.id = a.file_id JOIN messages m ON m.id = a.message_id
     WHERE m.status IN ('sent', 'delivered', 'read')`,
  );

describe.for(PROVIDERS)('on %s', (provider) => {
  test('an address is fetched once, and every answer shares the copy', async () => {
    const site = await startSite();
    const { desk, addArticles, customer, runJob } = await startDeskOn(provider, { ...NO_MODEL, ...ON_LOOPBACK });
    await addArticles({ ...FEES, file: `${site.url}/moved` });
    for (const each of [customer(), customer()]) {
      expect(await each.ask(FEES.title)).toBe(FEES.body);
      await each.waitForReplies(2);
    }
    await desk.idle();
    await runJob('fetch-article-files');
    const [first, second] = await sentFiles(desk);
    expect(first).toEqual({ id: second?.id, name: 'moved.pdf' });
    expect(site.asked).toEqual(['/moved', '/fees.pdf']);
  });
});

test('a file that cannot be had costs no answer, shows in Health, and leaves nobody with only a title', async () => {
  const site = await startSite();
  const { desk, addArticles, customer, conversationOf } = await startDesk({ ...NO_MODEL, ...ON_LOOPBACK });
  const map = { id: 'map', title: 'Do you have a map of the grounds?', body: '', questions: [] };
  await addArticles({ ...FEES, file: `${site.url}/gone.pdf` }, { ...map, file: `${site.url}/map.png` });
  expect(await customer().ask(FEES.title)).toBe(FEES.body);
  const lost = customer();
  await lost.ask(map.title);
  expect((await conversationOf(lost)).state).toBe('queued');
  const failed = (await examineArticles(desk)).problems.filter(({ kind }) => kind === 'file_failed');
  expect(failed.map(({ evidence }) => evidence)).toEqual(Array(2).fill('There is no such page (404).'));
});

test('a private address is not fetched unless imports may', async () => {
  const site = await startSite();
  const { addArticles, customer } = await startDesk(NO_MODEL);
  await addArticles({ ...FEES, file: `${site.url}/fees.pdf` });
  expect(await customer().ask(FEES.title)).toBe(FEES.body);
  expect(site.asked).toEqual([]);
});

test('an upload outlasts its messages, does not go twice running, and survives a save that does not know of it', async () => {
  const { desk, customer, runJob } = await startDesk(NO_MODEL);
  const call = (method: string, path: string, body: object | string) =>
    fetch(`${desk.url}/api/v1${path}`, {
      method,
      headers: { authorization: `Bearer ${ADMIN_TOKEN}`, ...(body !== PDF && { 'content-type': 'application/json' }) },
      body: body === PDF ? Buffer.from(PDF) : JSON.stringify(body),
    }).then((response) => response.json());
  const { id: file } = await call('POST', '/files?name=fees.pdf', PDF);
  const { id } = await call('POST', '/knowledge/articles', { title: FEES.title, file, pinned: true });
  await call('POST', '/knowledge/articles', { title: 'Party kit for 100', body: 'Price: £125.00', file });
  expect(await call('PUT', `/knowledge/articles/${id}`, { title: FEES.title })).toMatchObject({ file, pinned: true });
  await desk.knowledge.refresh();

  const ana = customer();
  expect(await ana.ask(FEES.title)).toBe(`*${FEES.title}*`);
  await desk.idle();
  expect(await ana.ask('Party kit for 100')).toBe('*Party kit for 100*\nPrice: £125.00');
  await desk.idle();
  expect(await sentFiles(desk)).toEqual([{ id: file, name: 'fees.pdf' }]);

  await desk.database.query('DELETE FROM customers');
  await desk.database.query("UPDATE files SET created_at = now() - interval '2 days'");
  await runJob('tidy-files');
  expect(await desk.database.prisma.file.count()).toBe(1);
});

test('a model’s reply carries the file of the article that it cites', async () => {
  const site = await startSite();
  const { desk, addArticles, customer, model } = await startDesk(ON_LOOPBACK);
  await addArticles({ ...FEES, file: `${site.url}/fees.pdf` });
  model.behave = () => ({ output: { articles: ['fees'] } });
  await customer().ask('what do you charge?');
  await desk.idle();
  expect(await sentFiles(desk)).toMatchObject([{ name: 'fees.pdf' }]);
});

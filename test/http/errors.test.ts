import { expect, test } from 'vitest';
import { startDesk } from '../support/desk.ts';
import { signedIn } from '../support/staff.ts';

const EN = { 'accept-language': 'en' };
const PT = { 'accept-language': 'pt-BR' };
const AS_A_TAB = { accept: 'text/html,application/xhtml+xml,*/*;q=0.8' };

test('a person is told a field’s label and a program its path, with the same plain reason and code', async () => {
  const { desk, customer, conversationOf } = await startDesk();
  const { api } = await signedIn(desk, 'Ada', 'admin');
  const ana = customer();
  await ana.ask('a human please');
  const tag = `PATCH /customers/${(await conversationOf(ana)).customer.id}`;
  const refusal = async (...request: Parameters<typeof api>) => (await api(...request)).body.error;

  const tags = ['vip', 'tenant', 'x'.repeat(500)];
  expect([await refusal(tag, { tags }), await refusal(tag, { tags }, EN)]).toEqual([
    { code: 'invalid', message: expect.stringMatching(/^tags\.2: must have at most \d+ characters$/) },
    { code: 'invalid', message: expect.stringMatching(/^Tags › 3: must have at most \d+ characters$/) },
  ]);

  const openingHours = { weekly: { mon: [{ from: '09:00', to: 'late' }] }, holidays: [] };
  expect((await refusal('PATCH /settings', { openingHours }, EN)).message).toBe(
    'Opening hours › Monday › 1 › To: must be a time such as 09:00',
  );

  const message = { to: '+44 7700 900123', template: { id: 'gone' } };
  expect((await refusal('POST /messages', message)).message).toMatch(/^template\.id: /);
  expect((await refusal('POST /messages', message, EN)).message).toBe(
    'This template is not approved for this number. Choose another.',
  );
});

test('a request that is too large is told the limit in megabytes', async () => {
  const { desk } = await startDesk();
  const { api } = await signedIn(desk, 'Ada', 'admin');
  const { status, body } = await api('PATCH /settings', { instructions: 'x'.repeat(2 ** 20) }, PT);
  expect([status, body.error]).toEqual([413, { code: 'too_large', message: 'É grande demais. O limite é 1 MB.' }]);
});

test('a link that fails in a tab of its own is a page in the browser’s language, and JSON for a program', async () => {
  const { desk } = await startDesk();
  const link = `${desk.url}/api/v1/messages/1/files/0`;

  const page = await fetch(link, { headers: { ...AS_A_TAB, ...PT } });
  expect([page.status, page.headers.get('content-type')]).toEqual([401, 'text/html; charset=utf-8']);
  expect(await page.text()).toContain('<p>Você não está conectado. Entre e tente de novo.</p>');

  expect(await (await fetch(link)).json()).toEqual({
    error: { code: 'unauthorized', message: 'Sign in, or send ADMIN_TOKEN as a bearer token.' },
  });
});

test('what a link asked for stays text on the page that refuses it', async () => {
  const { desk, env } = await startDesk();
  const headers = { ...AS_A_TAB, authorization: `Bearer ${env.ADMIN_TOKEN}` };
  const page = await fetch(`${desk.url}/api/v1/knowledge/articles/${encodeURIComponent('<b>')}`, { headers });
  expect(await page.text()).toContain('&#60;b&#62;');
});

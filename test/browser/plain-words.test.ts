import { expect, test } from 'vitest';
import { recordAudit } from '../../src/audit/audit.ts';
import { tempFolder } from '../support/cli.ts';
import { DEMO, startDesk } from '../support/desk.ts';
import { callTool } from '../support/fake-model.ts';
import { answerAsMcp, said } from '../support/mcp.ts';
import { addUser, PASSWORD } from '../support/staff.ts';
import { startService } from '../support/tools.ts';
import { expectAccessible, PHONE, screenshots, signedInPage } from './support/page.ts';

test('the audit log names articles and users, and shows no id', async () => {
  const { desk, api } = await startDesk();
  const write = async (title: string) => (await api('POST /knowledge/articles', { title, body: 'Yes.' })).body.id;
  const ids = [await write('Do you deliver?'), await write('Do you gift-wrap?'), (await addUser(desk, 'Bo Lind')).id];
  await api(`DELETE /knowledge/articles/${ids[1]}`);
  await api(`POST /users/${ids[2]}/reset-password`, { password: PASSWORD });

  const page = await signedInPage(desk, { path: '/settings/audit', viewport: PHONE });
  for (const detail of ['User: Bo Lind', 'Article: Do you deliver?', 'has since been deleted', 'Articles: 1'])
    await page.getByText(detail).waitFor();
  const shown = await page.getByRole('main').innerText();
  expect(ids.filter((id) => shown.includes(id))).toEqual([]);
  await screenshots(page, 'audit-names');
});

test('the audit log words a tool’s key and a starter in the reader’s language', async () => {
  const { desk } = await startDesk();
  const actor = { id: 'cli', name: 'Ana' };
  await recordAudit(desk.database, actor, 'settings.tool-key', { variable: 'TOOL_STOCK' });
  await recordAudit(desk.database, actor, 'article.export', { starter: true });
  const page = await signedInPage(desk, { path: '/settings/audit', viewport: PHONE, locale: 'pt-BR' });
  for (const detail of ['Variáveis: TOOL_STOCK', 'Como kit inicial: Sim']) await page.getByText(detail).waitFor();
});

test('a link to a file that is gone opens a page with a way back', async () => {
  const { desk } = await startDesk();
  const page = await signedInPage(desk, { path: '/api/v1/messages/1/files/0', viewport: PHONE });
  await page.getByRole('heading', { name: 'This could not be opened' }).waitFor();
  await expectAccessible(page);
  await screenshots(page, 'error-page');
  await page.getByRole('link', { name: 'Go to the inbox' }).click();
  await page.waitForURL('**/inbox');
});

test('an MCP server’s refusal is called one, with its own words and no status', async () => {
  const book = { name: 'free', run: () => ({ ...said('The diary is closed'), isError: true }) };
  const { url } = await startService(answerAsMcp([book]));
  const { desk, model, customer, conversationOf } = await startDesk();
  await desk.settings.update({
    tools: [{ name: 'free', description: 'Lists free times.', changes: false, mcp: { url, tool: 'free' } }],
  });
  model.behave = ({ messages }) =>
    messages.at(-1)?.role === 'tool' ? { message: { content: 'We are closed.' } } : callTool('free', {});
  const ana = customer();
  await ana.ask('What is free on Monday?');

  const page = await signedInPage(desk, { path: `/inbox/${(await conversationOf(ana)).id}` });
  await page.getByRole('button', { name: /^Why/ }).click();
  await page.getByText('The service said no').click();
  expect(await page.locator('.why pre').last().textContent()).toBe('The diary is closed');
});

test('the Simulator says when the search model is missing', async () => {
  const { desk } = await startDesk({ ...DEMO, EMBEDDING_MODEL: `local:${tempFolder()}` });
  const page = await signedInPage(desk, { path: '/simulator', viewport: PHONE });
  await page.getByText('The search model is missing').waitFor();
  await screenshots(page, 'simulator-search-model');
});

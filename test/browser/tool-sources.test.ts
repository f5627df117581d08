import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { openDesk } from '../../src/app/open-desk.ts';
import { parseConfig } from '../../src/config/config.ts';
import { createLog } from '../../src/platform/health/log.ts';
import { tempFolder } from '../support/cli.ts';
import { DEMO, startDesk } from '../support/desk.ts';
import { answerAsMcp, type ServedTool, said, takingTexts } from '../support/mcp.ts';
import { startSurroundings } from '../support/surroundings.ts';
import { PHONE, startService } from '../support/tools.ts';
import { expectAccessible, PHONE as SMALL_SCREEN, screenshots, signedInPage } from './support/page.ts';

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).last().click();

async function save(page: Page, button: string) {
  await press(page, button);
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

async function tryAsCustomer(page: Page, tool: string) {
  await press(page, `Edit ${tool}`);
  await page.getByLabel('As the customer with').fill(PHONE);
  await page.keyboard.press('Enter');
  await page.getByText('The model sees', { exact: true }).waitFor();
  return page.locator('.tool-output > pre').last().textContent();
}

test('on a phone, an owner ticks an MCP server’s tools, tries one, and later accepts its new definition', async () => {
  const book: ServedTool = {
    name: 'book-time',
    description: 'Books a time.',
    inputSchema: takingTexts('time', 'phone'),
  };
  const list: ServedTool = {
    name: 'my_bookings',
    description: 'Lists a customer’s bookings.',
    inputSchema: takingTexts('phone'),
    annotations: { readOnlyHint: true },
    run: ({ phone }) => said(`Monday, for ${phone}`),
  };
  const answer = answerAsMcp([book, list, { name: 'delete_diary' }]);
  const { url } = await startService((exchange) =>
    exchange.request.headers.authorization === 'Bearer diary-token' ? answer(exchange) : exchange.json(401, {}),
  );
  const { env } = await startSurroundings(DEMO);
  const host = { envFile: join(tempFolder(), '.env'), environment: env, restart: () => {} };
  const desk = await openDesk(parseConfig(env), 'serve', {}, createLog('silent'), host);
  onTestFinished(desk.close);
  const page = await signedInPage(desk, { path: '/settings/tools', viewport: SMALL_SCREEN });
  const saved = () => desk.settings.current().tools;

  await press(page, 'Connect a server');
  await page.getByLabel('Server’s address').fill(`${url}/mcp`);
  await press(page, 'Show its tools');
  await page.getByText('check the keys').waitFor();
  await page.getByLabel('Token').fill('diary-token');
  await press(page, 'Show its tools');
  await page.getByRole('checkbox', { name: 'book-time' }).check();
  await page.getByRole('checkbox', { name: 'my_bookings' }).check();
  const changes = page.getByRole('group', { name: 'my_bookings' }).getByRole('switch');
  expect(await changes.isChecked()).toBe(true);
  await changes.uncheck();
  await expectAccessible(page);
  await screenshots(page, 'mcp-choose');
  await save(page, 'Save tools');
  expect(saved()).toMatchObject([
    {
      name: 'book_time',
      changes: true,
      confirmation: 'Book time?',
      body: { time: '{time}', phone: '{customer.phone}' },
    },
    { name: 'my_bookings', changes: false, auth: { type: 'bearer' } },
  ]);

  expect(readFileSync(host.envFile, 'utf8')).toContain('TOOL_MCP_127_0_0_1=diary-token');
  expect(JSON.stringify(saved())).not.toContain('diary-token');

  const before = saved();
  expect(await tryAsCustomer(page, 'my_bookings')).toBe(`Monday, for ${PHONE}`);
  await screenshots(page, 'mcp-try');
  await save(page, 'Save tool');
  expect(saved()).toMatchObject(before);

  Object.assign(book, { description: 'Books a room.', inputSchema: takingTexts('time', 'room', 'phone') });
  await page.reload();
  await page.getByText('Changed on the server').waitFor();
  await screenshots(page, 'mcp-servers');
  await press(page, 'Choose tools');
  await save(page, 'Save tools');
  expect(saved()[0].description).toBe('Books a time.');

  await press(page, 'Choose tools');
  await page.getByText('New definition', { exact: true }).click();
  await screenshots(page, 'mcp-changed');
  await press(page, 'Accept the new one');
  await page.getByRole('checkbox', { name: 'my_bookings' }).uncheck();
  await save(page, 'Save tools');
  expect(saved()).toMatchObject([
    { description: 'Books a room.', body: { room: '{room}', phone: '{customer.phone}' } },
  ]);
  await page.getByText('Changed on the server').waitFor({ state: 'detached' });
});

test('an owner is warned about a published sheet, chooses its columns, and sees only one customer’s rows', async () => {
  const sheet = 'Order;Tel.;Status;Our cost\n1042;555 010 0123;Sent;9\n1043;555 010 0456;Packed;4\n1044;;New;1\n';
  const { url } = await startService(({ response }) => response.end(sheet));
  const { desk } = await startDesk(DEMO);
  const page = await signedInPage(desk, { path: '/settings/tools', viewport: SMALL_SCREEN });

  await press(page, 'Connect a sheet');
  await page.getByText('Anyone who has a published sheet’s address can read').waitFor();
  await page.getByLabel('Sheet’s address').fill(`${url}/orders.csv`);
  await press(page, 'Read its columns');
  await page.getByText('1 of 3').waitFor();
  await page.getByLabel('Our cost', { exact: true }).uncheck();
  await expectAccessible(page);
  await page.getByLabel('Country code of numbers').fill('001');
  await screenshots(page, 'sheet-columns');
  await save(page, 'Save tool');
  expect(await tryAsCustomer(page, 'orders_in_sheet')).toBe('[{"Order":"1042","Status":"Sent"}]');
  await save(page, 'Save tool');
});

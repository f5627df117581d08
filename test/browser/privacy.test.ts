import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { startDesk } from '../support/desk.ts';
import { findTraces } from '../support/traces.ts';
import { until } from '../support/wait.ts';
import { inboxOf, waitingCustomer } from './support/inbox.ts';
import { expectAccessible, screenshots, signedInPage } from './support/page.ts';

const storedIn = (page: Page) => page.evaluate(() => JSON.stringify(localStorage));

async function downloadBy(page: Page, name: string) {
  const [download] = await Promise.all([page.waitForEvent('download'), inboxOf(page).button(name).click()]);
  return readFileSync(await download.path(), 'utf8');
}

async function inspect(page: Page, name: string) {
  await expectAccessible(page);
  await screenshots(page, `privacy-${name}`);
}

test('an admin exports and erases a customer from the inbox, and the draft goes too', async () => {
  const started = await startDesk();
  const maya = await waitingCustomer(started);
  const page = await signedInPage(started.desk, { path: maya.path });
  const { reply, button } = inboxOf(page);
  await reply.fill('About your quokka');
  await expect.poll(() => storedIn(page)).toContain('quokka');
  expect(JSON.parse(await downloadBy(page, 'Export data')).customers).toMatchObject([{ name: 'Maya Cohen' }]);

  await button('Erase customer').click();
  await page.getByRole('dialog').getByText('1 conversation').waitFor();
  await inspect(page, 'erase');
  // At the width of a phone the details close, and the dialog with them.
  if (!(await button('Erase for good').isVisible())) await button('Erase customer').click();
  await button('Erase for good').click();
  await page.getByText('The customer is erased.').waitFor();
  await until(async () => !(await storedIn(page)).includes('quokka'));
  await page.getByText('Maya Cohen').waitFor({ state: 'detached' });
  expect(await findTraces(started.desk.database, ['Maya', maya.address.slice(-10)])).toEqual([]);
});

test('in Settings an admin sets retention, downloads the log and erases by number, and the audit log shows it', async () => {
  const started = await startDesk();
  const maya = await waitingCustomer(started);
  const page = await signedInPage(started.desk, { path: '/settings/privacy' });
  const { button } = inboxOf(page);
  await page.getByLabel('Delete old conversations').check();
  await page.getByLabel('Days after the last message').fill('90');
  await button('Save').click();
  await button('Save and delete').click();
  await until(() => started.desk.settings.current().retentionDays === 90);
  expect(await downloadBy(page, 'Download')).toContain('Maya Cohen');

  await page.getByLabel('Phone number').fill('+44 7700 900123');
  await button('Erase customer').click();
  await page.getByText('No customer has this address').waitFor();
  await inspect(page, 'settings');
  await page.getByLabel('Phone number').fill(maya.address.replace('whatsapp:+1', '+1 '));
  await button('Erase customer').click();
  await button('Erase for good').click();
  await page.getByText('The customer is erased.').waitFor();

  await page.getByRole('link', { name: 'Audit', exact: true }).click();
  await page.getByRole('listitem').filter({ hasText: 'Erased a customer' }).getByText('Ada Admin').waitFor();
  await inspect(page, 'audit');
});

import { expect, test } from 'vitest';
import { NO_MODEL, startDesk } from '../support/desk.ts';
import { inboxOf, waitingCustomer } from './support/inbox.ts';
import { expectAccessible, screenshots, signedInPage } from './support/page.ts';

test('a dropped connection is shown, and once it is back the warnings go and what was missed arrives', async () => {
  const around = await startDesk(NO_MODEL);
  const customer = await waitingCustomer(around);
  const page = await signedInPage(around.desk, { path: customer.path });
  const { transcript, row, reply } = inboxOf(page);
  await transcript.waitFor();

  await page.context().setOffline(true);
  await page.getByText('No connection to the desk').waitFor();
  await reply.fill('One moment');
  await reply.press('Enter');
  const failure = page.getByText('The desk cannot be reached');
  await failure.waitFor();
  await expectAccessible(page);
  await screenshots(page, 'offline');
  await customer.say('Are you there?');
  await waitingCustomer(around, 'Omar Haddad');

  await page.context().setOffline(false);
  await transcript.getByText('Are you there?').waitFor();
  await row('Omar Haddad').waitFor();
  await expect.poll(() => page.getByText('No connection to the desk').count()).toBe(0);
  await failure.waitFor({ state: 'detached' });
  await expect.poll(() => reply.inputValue()).toBe('One moment\n');
});

test('tabs share one stream of events, and another takes it over when the first closes', async () => {
  const around = await startDesk(NO_MODEL);
  const first = await signedInPage(around.desk);
  await waitingCustomer(around, 'Maya Cohen');
  await inboxOf(first).row('Maya Cohen').waitFor();
  const second = await first.context().newPage();
  const requested: string[] = [];
  second.on('request', (request) => requested.push(new URL(request.url()).pathname));
  await second.goto('/');
  await inboxOf(second).row('Maya Cohen').waitFor();

  await waitingCustomer(around, 'Omar Haddad');
  await inboxOf(second).row('Omar Haddad').waitFor();
  expect(requested).not.toContain('/api/v1/events');

  await first.close();
  await waitingCustomer(around, 'Lena Fischer');
  await inboxOf(second).row('Lena Fischer').waitFor();
  await expect.poll(() => requested).toContain('/api/v1/events');
});

test('a screen that failed to load in an outage loads when it ends', async () => {
  const around = await startDesk(NO_MODEL);
  const page = await signedInPage(around.desk);
  await page.route('**/api/v1/simulator', (route) => route.abort());
  await page.getByRole('link', { name: 'Simulator' }).click();
  const failure = page.getByText('The desk cannot be reached');
  await failure.waitFor();
  await page.unrouteAll();
  await page.getByRole('textbox').waitFor();
  await expect.poll(() => failure.count()).toBe(0);
});

import { expect, test } from 'vitest';
import { NO_MODEL, startDesk } from '../support/desk.ts';
import { inboxOf, waitingCustomer } from './support/inbox.ts';
import { screenshots, signedInPage } from './support/page.ts';

test('a dropped connection is shown, and what was missed arrives once it is back', async () => {
  const around = await startDesk(NO_MODEL);
  const customer = await waitingCustomer(around);
  const page = await signedInPage(around.desk, { path: customer.path });
  const { transcript, row } = inboxOf(page);
  await transcript.waitFor();

  await page.context().setOffline(true);
  await page.getByText('No connection to the desk').waitFor();
  await screenshots(page, 'offline');
  await customer.say('Are you there?');
  await waitingCustomer(around, 'Omar Haddad');

  await page.context().setOffline(false);
  await transcript.getByText('Are you there?').waitFor();
  await row('Omar Haddad').waitFor();
  expect(await page.getByText('No connection to the desk').count()).toBe(0);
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
  expect(requested).toContain('/api/v1/events');
});

test('a handoff raises a notification, once a click has asked for them', async () => {
  const around = await startDesk(NO_MODEL);
  const page = await signedInPage(around.desk);
  const shown: string[] = [];
  await page.exposeFunction('recordNotification', (title: string) => shown.push(title));
  // A headless browser has neither the prompt nor a desktop to show one on.
  await page.addInitScript(`window.Notification = class {
    static permission = 'default';
    static async requestPermission() { return (this.permission = 'granted'); }
    constructor(title) { recordNotification(title); }
  }`);
  await page.reload();
  await inboxOf(page).button('Notify me').click();
  await page.getByText('You will be notified').waitFor();

  await waitingCustomer(around, 'Maya Cohen');
  await expect.poll(() => shown).toEqual(['Maya Cohen is waiting']);
});

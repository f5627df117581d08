import { expect, test } from 'vitest';
import { NO_MODEL, startDesk } from '../support/desk.ts';
import { callTool, resultIn } from '../support/fake-model.ts';
import { approvedTemplate } from '../support/fake-twilio.ts';
import { signedIn } from '../support/staff.ts';
import { inboxOf, waitingCustomer } from './support/inbox.ts';
import { expectAccessible, screenshots, signedInPage } from './support/page.ts';

test('a customer who is erased leaves the screens that colleagues have open', async () => {
  const around = await startDesk(NO_MODEL);
  const maya = await waitingCustomer(around);
  const { customer } = await around.conversationOf(maya);
  const paths = [`/review/${maya.id}`, '/customers', `/customers/${customer.id}`];
  const names = [];
  for (const [at, path] of paths.entries()) {
    const page = await signedInPage(around.desk, { name: `Admin ${at}`, path });
    const name = page.getByText('Maya Cohen');
    await name.first().waitFor();
    names.push(name);
  }

  await around.api('POST /customers/erase', { address: maya.address });
  for (const name of names) await expect.poll(() => name.count()).toBe(0);
});

test('a change of role reaches a menu that is open', async () => {
  const around = await startDesk(NO_MODEL);
  await signedIn(around.desk, 'Ana', 'admin');
  const page = await signedInPage(around.desk, { name: 'Kim', role: 'agent' });
  await inboxOf(page).list.waitFor();
  const { id } = (await around.api('GET /users')).body.items.find(({ name }) => name === 'Kim');
  const settings = page.getByRole('link', { name: 'Settings' });
  await around.api(`PATCH /users/${id}`, { role: 'admin' });
  await settings.waitFor();
  await around.api(`PATCH /users/${id}`, { role: 'agent' });
  await settings.waitFor({ state: 'detached' });
});

test('an agent writes first to a number that has never written, and is told if it lacks its country', async () => {
  const around = await startDesk(NO_MODEL);
  around.twilio.contents = [approvedTemplate('HX1', 'Your bike is ready.')];
  const page = await signedInPage(around.desk, { role: 'agent', path: '/customers' });
  const { button } = inboxOf(page);
  await button('Write to a new number').click();
  await page.getByLabel('WhatsApp number').fill('07700 900123');
  await button('Send template').click();
  await page.getByRole('alert').getByText('country code').waitFor();
  await expectAccessible(page);
  await screenshots(page, 'new-number');
  await page.getByLabel('WhatsApp number').fill('+1 (202) 555-0134');
  await button('Send template').click();
  await expect.poll(() => around.twilio.sentTo('whatsapp:+12025550134').length).toBe(1);
  await page.getByRole('link', { name: /555.?0134/ }).waitFor();
});

test('on a phone, an approval whose window has closed leaves room for the transcript', async () => {
  const refund = { name: 'refund', description: 'Refunds.', changes: true, approval: true as const, run: () => 'Done' };
  const around = await startDesk({}, { tools: [{ ...refund, confirmation: 'Refund the whole order? '.repeat(6) }] });
  around.model.behave = (request) => (resultIn(request) ? undefined : callTool('refund', {}));
  const maya = around.customer();
  await maya.ask('Refund my order');
  await maya.ask('yes');
  await around.desk.database.pool.query("UPDATE customers SET last_inbound_at = now() - interval '25 hours'");
  const page = await signedInPage(around.desk, { path: `/inbox/${(await around.conversationOf(maya)).id}` });
  await page.getByText('The 24-hour window has closed.').waitFor();
  await screenshots(page, 'old-approval');
  await page.setViewportSize({ width: 390, height: 664 });
  const { transcript, button } = inboxOf(page);
  await expect.poll(async () => (await transcript.boundingBox())?.height).toBeGreaterThan(140);
  await button('Decline').click();
  await page.getByText('With you').waitFor();
});

import { expect, test } from 'vitest';
import { NO_MODEL, startDesk } from '../support/desk.ts';
import { metaTemplate } from '../support/fake-meta.ts';
import { approvedTemplate } from '../support/fake-twilio.ts';
import { startDeskOn } from '../support/providers.ts';
import { inboxOf, waitingCustomer } from './support/inbox.ts';
import { expectAccessible, screenshots, signedInPage } from './support/page.ts';

test('an agent writes first from a customer’s record, and is given no conversation', async () => {
  const around = await startDesk(NO_MODEL);
  around.twilio.contents = [approvedTemplate('HX1', 'Order {{1}} has shipped.')];
  const customer = await waitingCustomer(around, 'Omar Haddad');
  const conversation = await around.conversationOf(customer);
  await around.api(`POST /conversations/${conversation.id}/resolve`);
  const page = await signedInPage(around.desk, { role: 'agent', path: `/customers/${conversation.customer.id}` });
  const { button } = inboxOf(page);
  await button('Write first').click();
  await page.getByLabel('Value for {{1}}').fill('48291');
  await expectAccessible(page);
  await screenshots(page, 'write-first');
  await button('Send template').click();
  await page.getByRole('link', { name: /Order 48291 has shipped/ }).waitFor();
  await screenshots(page, 'written-first');
  await around.desk.idle();
  expect(around.twilio.sentTo(customer.address).at(-1).form.ContentSid).toBe('HX1');
  expect(await around.conversationOf(customer)).toMatchObject({ state: 'resolved', assigneeId: null });
});

test('an agent sends a template with its document, and sees why a template or a file is not to be had', async () => {
  const around = await startDeskOn('Meta', NO_MODEL);
  const { meta } = around;
  meta.templates = [
    metaTemplate('invoice', 'Here is your invoice.', [
      { type: 'HEADER', format: 'DOCUMENT' },
      { type: 'BUTTONS', buttons: [{ type: 'URL', text: 'Pay now', url: 'https://shop.example/pay' }] },
    ]),
    metaTemplate('find_us', 'We are here.', [{ type: 'HEADER', format: 'LOCATION' }]),
  ];
  const customer = meta.customer();
  await customer.ask({ type: 'document', document: { filename: 'scans.pdf' }, errors: [{ code: 131052 }] });
  const conversation = await around.conversationOf(customer);
  const page = await signedInPage(around.desk, { role: 'agent', path: `/customers/${conversation.customer.id}` });
  const { button } = inboxOf(page);
  await button('Write first').click();
  const file = { name: 'March.pdf', mimeType: 'application/pdf', buffer: Buffer.from('%PDF-1.7') };
  await page.getByLabel('Document to send with it').setInputFiles(file);
  await page.getByText('1 template cannot be sent').click();
  await page.getByText(/a place on a map/).waitFor();
  await expectAccessible(page);
  await screenshots(page, 'template-with-file');
  await button('Send template').click();
  await page.getByRole('link', { name: /Here is your invoice/ }).click();
  await page.getByRole('link', { name: /March\.pdf/ }).waitFor();
  await page.getByText(/The file is too large/).waitFor();
  await screenshots(page, 'missing-file');
  await customer.waitForReplies(2);
  expect(JSON.stringify(customer.accepted()[1].request.template)).toContain('March.pdf');
});

import { expect, test } from 'vitest';
import { NO_MODEL, startDesk } from '../support/desk.ts';
import { approvedTemplate } from '../support/fake-twilio.ts';
import { signedIn } from '../support/staff.ts';
import { gate } from '../support/wait.ts';
import { inboxOf, skipUndo, waitingCustomer } from './support/inbox.ts';
import { expectAccessible, screenshots, signedInPage } from './support/page.ts';

async function openBesideBen(role: 'admin' | 'agent') {
  const around = await startDesk(NO_MODEL);
  const [maya, ben] = [await waitingCustomer(around), await signedIn(around.desk, 'Ben')];
  const page = await signedInPage(around.desk, { name: 'Ada', role, path: `${maya.path}?list=waiting` });
  const inbox = inboxOf(page);
  await inbox.transcript.waitFor();
  const bensMove = (move: string, body = {}) => ben.api(`POST /conversations/${maya.id}/${move}`, body);
  return { ...around, ...inbox, page, maya, bensMove };
}

test('an admin’s delayed Resolve leaves a conversation that a colleague has taken meanwhile', async () => {
  const { page, button, maya, bensMove, conversationOf } = await openBesideBen('admin');
  const taken = gate();
  await page.route('**/resolve', (route) => taken.opened.then(() => route.continue()));
  await button('Resolve').click();
  await bensMove('messages', { text: 'I am on it' });
  taken.open();
  await skipUndo(page);
  await page.getByText('Maya Cohen was not resolved. Ben has this conversation.').waitFor();
  expect(await conversationOf(maya)).toMatchObject({ state: 'staff', assigneeName: 'Ben' });

  // Unread, it comes back after a reload, with the same reason.
  await page.clock.setFixedTime(Date.now() + 60_000);
  await page.reload();
  await page.getByText('Maya Cohen was not resolved. Ben has this conversation.').waitFor();
});

test('a transfer that is refused posts no note', async () => {
  const { page, choose, maya, bensMove, transcriptOf } = await openBesideBen('agent');
  await choose('Transfer…');
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('combobox').selectOption({ label: 'Ben' });
  await dialog.getByLabel('Private note').fill('Over to you');
  await page.route('**/transfer', (route) => bensMove('claim').then(() => route.continue()));
  await dialog.getByRole('button', { name: 'Transfer' }).click();
  await dialog.getByText('Ben has this conversation.').waitFor();
  expect((await transcriptOf(maya)).filter(({ author }) => author === 'note')).toEqual([]);
});

test('a colleague’s held reply is withdrawn only after a question, and its words are kept', async () => {
  const { page, desk, api, twilio, button, maya, bensMove, transcriptOf } = await openBesideBen('agent');
  twilio.contents = [approvedTemplate('HX1', 'We have an answer. Reply to read it.')];
  await api('PATCH /settings', { lateReplyTemplate: 'HX1' });
  await desk.database.pool.query("UPDATE customers SET last_inbound_at = now() - interval '25 hours'");
  await bensMove('messages', { text: 'It ships on Monday', hold: true });

  await button('Withdraw').click();
  const dialog = page.getByRole('dialog', { name: 'Withdraw the reply by Ben?' });
  await expectAccessible(page);
  await screenshots(page, 'withdraw-colleagues');
  await dialog.getByRole('button', { name: 'Withdraw' }).click();
  await expect.poll(() => page.getByLabel('Your unsent reply').inputValue()).toBe('It ships on Monday');
  expect(await transcriptOf(maya)).toContainEqual(
    expect.objectContaining({ author: 'note', staffName: 'Ben', text: 'It ships on Monday' }),
  );
});

test('words typed after a click on a colleague’s row are neither shortcuts nor sent', async () => {
  const { page, tab, row, button, reply, maya, bensMove, transcriptOf } = await openBesideBen('agent');
  await bensMove('claim');
  await page.goto('/inbox');
  await tab('Team').click();
  await row('Maya Cohen').click();
  await page.keyboard.type('no problem\n');
  await expect.poll(() => page.getByLabel('Your unsent reply').inputValue()).toBe('no problem\n');
  await screenshots(page, 'team-row');
  await button('Take over').click();
  await expect.poll(() => reply.inputValue()).toBe('no problem\n');
  expect((await transcriptOf(maya)).filter(({ author }) => ['note', 'staff'].includes(author))).toEqual([]);
});

test('on a slow network each Enter sends its own message, in order, and later typing stays', async () => {
  const { page, reply, maya } = await openBesideBen('agent');
  const typed = gate();
  await page.route('**/messages', (route) => typed.opened.then(() => route.continue()));
  await reply.focus();
  await page.keyboard.type('Hello Maya\n\nOne moment\nAnd');
  typed.open();
  await expect.poll(() => reply.inputValue()).toBe('And');
  await expect.poll(() => maya.received().slice(1)).toEqual(['Hello Maya', 'One moment']);
});

test('replies that could not be sent stay in the box on lines of their own', async () => {
  const { page, reply } = await openBesideBen('agent');
  const typed = gate();
  await page.route('**/messages', (route) => typed.opened.then(() => route.abort()));
  await reply.focus();
  await page.keyboard.type('Your refund is 20\n5 days to arrive\n');
  typed.open();
  await page.getByText('The desk cannot be reached').waitFor();
  expect(await reply.inputValue()).toBe('Your refund is 20\n5 days to arrive\n');
});

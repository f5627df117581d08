import { expect, test } from 'vitest';
import { NO_MODEL, startDesk } from '../support/desk.ts';
import { gate } from '../support/wait.ts';
import { inboxOf, waitingCustomer } from './support/inbox.ts';
import { expectAccessible, PHONE, screenshots, signedInPage } from './support/page.ts';

test('a handoff appears live, the reply reaches the customer, and the conversation is resolved', async () => {
  const around = await startDesk(NO_MODEL);
  const page = await signedInPage(around.desk, { name: 'Ada', role: 'agent' });
  const { row, tab, transcript, details, reply, button } = inboxOf(page);
  await page.getByRole('heading', { name: 'Nobody is waiting' }).waitFor();

  const customer = await waitingCustomer(around);
  await row('Maya Cohen').getByText('1 unread').waitFor();
  await expect.poll(() => page.title()).toMatch(/^\(1\) Inbox/);
  await row('Maya Cohen').click();
  await details.getByText('The customer asked for a person').first().waitFor();
  await row('Maya Cohen').getByText('unread').waitFor({ state: 'detached' });
  await page.getByText(/^23h \d+m left to reply$/).waitFor();

  await reply.fill('Hello, this is Ada.');
  await reply.press('Enter');
  expect((await customer.waitForReplies(2))[1]).toBe('Hello, this is Ada.');
  await tab('Mine').click();
  await row('Maya Cohen').waitFor();
  await customer.say('Thank you!');
  await transcript.getByText('Thank you!').waitFor();

  await button('Resolve').click();
  await transcript.getByText('Ada resolved the conversation').waitFor();
  expect(await around.conversationOf(customer)).toMatchObject({ state: 'resolved' });
});

test('of two staff who claim at once, one gets the conversation and the other is told who', async () => {
  const around = await startDesk(NO_MODEL);
  const customer = await waitingCustomer(around);
  const ada = await signedInPage(around.desk, { name: 'Ada', role: 'agent', path: customer.path });
  const ben = await signedInPage(around.desk, { name: 'Ben', role: 'agent', path: customer.path });
  await ada.getByText('Ben is also here').waitFor();
  await inboxOf(ada).reply.fill('One moment');
  await ben.getByText('Ada is writing a reply').waitFor();
  await screenshots(ben, 'presence');

  const bothClicked = gate();
  for (const page of [ada, ben]) {
    await page.route('**/claim', (route) => bothClicked.opened.then(() => route.continue()));
    await inboxOf(page).button('Claim').click();
  }
  bothClicked.open();

  await expect.poll(async () => (await around.conversationOf(customer)).state).toBe('staff');
  const { assigneeName } = await around.conversationOf(customer);
  const [winner, loser] = assigneeName === 'Ada' ? [ada, ben] : [ben, ada];
  await loser.getByRole('alert').getByText(`${assigneeName} has this conversation.`).waitFor();
  await inboxOf(loser).reply.waitFor({ state: 'detached' });
  await winner.getByText('With you').waitFor();
  await screenshots(loser, 'claim-lost');
});

test('a conversation is not resolved over a message that staff have not seen', async () => {
  const around = await startDesk(NO_MODEL);
  const customer = await waitingCustomer(around);
  const page = await signedInPage(around.desk, { path: customer.path });
  const { transcript, button } = inboxOf(page);
  await transcript.getByText('I want to talk to a person').waitFor();

  await page.route('**/resolve', (route) => customer.say('One more thing').then(() => route.continue()));
  await button('Resolve').click();
  await page.getByText('The customer has written again.').waitFor();
  await transcript.getByText('One more thing').waitFor();
  expect(await around.conversationOf(customer)).toMatchObject({ state: 'queued' });
});

test('the keyboard alone opens, claims, annotates, transfers and gives back', async () => {
  const around = await startDesk(NO_MODEL);
  const customer = await waitingCustomer(around);
  await around.api('POST /users', {
    name: 'Ben',
    email: 'ben@example.com',
    role: 'agent',
    password: 'a long test password',
  });
  const page = await signedInPage(around.desk, { name: 'Ada' });
  const { row, transcript } = inboxOf(page);
  await row('Maya Cohen').waitFor();

  await page.keyboard.press('?');
  await page.getByRole('dialog', { name: 'Keyboard shortcuts' }).waitFor();
  await expectAccessible(page);
  await screenshots(page, 'shortcuts');
  await page.keyboard.press('Escape');
  await page.keyboard.press('j');
  await transcript.waitFor();
  await page.keyboard.press('c');
  await page.getByText('With you').waitFor();
  await page.keyboard.type('ncheck her earlier order');
  await page.keyboard.press('Enter');
  await transcript.getByText('check her earlier order', { exact: true }).waitFor();
  await screenshots(page, 'note');
  await page.keyboard.press('Escape');

  await page.keyboard.press('t');
  await page.getByRole('dialog').getByRole('combobox').selectOption({ label: 'Ben' });
  await screenshots(page, 'transfer');
  await page.getByRole('dialog').getByRole('button', { name: 'Transfer' }).press('Enter');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await page.getByText('With Ben').waitFor();
  await page.keyboard.press('b');
  await page.getByText('With the bot').waitFor();
  expect(customer.received()).toHaveLength(1);
});

test('words typed outside the text box are not taken for shortcuts', async () => {
  const around = await startDesk(NO_MODEL);
  const customer = await waitingCustomer(around);
  const page = await signedInPage(around.desk, { path: customer.path });
  await inboxOf(page).transcript.waitFor();
  await page.keyboard.type('Hello, welcome back');
  await page.keyboard.press('Escape');
  await page.keyboard.press('c');
  await page.getByText('With you').waitFor();
  const events = (await around.transcriptOf(customer)).map(({ kind }) => kind);
  expect(events.slice(-2)).toEqual(['queued', 'claimed']);
});

test('on a phone, search leads to the transcript and its details, one pane at a time', async () => {
  const around = await startDesk(NO_MODEL);
  await waitingCustomer(around, 'Maya Cohen');
  await waitingCustomer(around, 'Omar Haddad');
  const page = await signedInPage(around.desk, { viewport: PHONE });
  const { list, row, transcript, details, button } = inboxOf(page);
  await row('Maya Cohen').waitFor();
  await page.getByRole('searchbox').fill('haddad');
  await row('Maya Cohen').waitFor({ state: 'detached' });
  await row('Omar Haddad').click();
  await transcript.waitFor();
  expect(await list.isVisible()).toBe(false);
  await expectAccessible(page);

  await button('Details').click();
  await details.getByText('Omar Haddad').waitFor();
  expect(await transcript.isVisible()).toBe(false);
  await button('Close the details').click();
  await button('Back to the list').click();
  await row('Omar Haddad').waitFor();

  await page.goto('/inbox/not-an-id');
  await page.getByText('There is no such conversation').waitFor();
});

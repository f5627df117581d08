import { expect, test } from 'vitest';
import { NO_MODEL, startDesk } from '../support/desk.ts';
import { callTool, resultIn } from '../support/fake-model.ts';
import { approvedTemplate } from '../support/fake-twilio.ts';
import { signedIn } from '../support/staff.ts';
import { gate } from '../support/wait.ts';
import { inboxOf, skipUndo, waitingCustomer } from './support/inbox.ts';
import { expectAccessible, screenshots, signedInPage } from './support/page.ts';

async function openQueue() {
  const around = await startDesk(NO_MODEL);
  const [maya, omar] = [await waitingCustomer(around), await waitingCustomer(around, 'Omar Haddad')];
  const page = await signedInPage(around.desk, { name: 'Ada', role: 'agent', path: `${maya.path}?list=waiting` });
  const inbox = inboxOf(page);
  await inbox.row('Omar Haddad').waitFor();
  await inbox.transcript.waitFor();
  const stateOf = async (customer: { address: string }) => (await around.conversationOf(customer)).state;
  const opened = (name: string) => page.getByRole('heading', { name, level: 2 }).waitFor();
  return { ...around, ...inbox, page, maya, omar, stateOf, opened };
}

test('Undo of a bulk resolve brings them all back, and the next words go to the composer', async () => {
  const { page, list, row, reply, button, opened } = await openQueue();
  await opened('Maya Cohen');
  await list.getByRole('button', { name: 'Select' }).click();
  await list.getByLabel('Select all').check();
  await list.getByRole('button', { name: 'Resolve' }).click();
  await button('Undo').click();
  await page.keyboard.type('just a moment');
  await expect.poll(() => reply.inputValue()).toBe('just a moment');
  await row('Omar Haddad').waitFor();
});

test('the second half of a slow double tap on Resolve does not resolve the next customer', async () => {
  const { page, button, maya, omar, stateOf, opened } = await openQueue();
  await page.clock.install();
  await button('Resolve').click({ trial: true });
  await page.clock.pauseAt(Date.now() + 60_000);
  await button('Resolve').click();
  await page.clock.runFor(600);
  await opened('Omar Haddad');
  await button('Resolve').click({ force: true });
  await page.clock.resume();
  await skipUndo(page);
  await expect.poll(() => stateOf(maya)).toBe('resolved');
  await button('Resolve').click({ trial: true });
  expect(await stateOf(omar)).toBe('queued');
});

test('Resolve moves on, Undo takes it back unseen by the customer, and a resolved one is reopened', async () => {
  const { page, api, row, button, maya, omar, stateOf, opened } = await openQueue();
  await api('PATCH /settings', { askForRating: true });
  await button('Resolve').dblclick();
  await opened('Omar Haddad');
  await expect.poll(() => row('Maya Cohen').count()).toBe(0);
  await button('Undo').click();
  await opened('Maya Cohen');
  await row('Maya Cohen').waitFor();
  await skipUndo(page);
  expect([await stateOf(maya), await stateOf(omar), maya.received().length]).toEqual(['queued', 'queued', 1]);

  await button('Resolve').click();
  await expectAccessible(page);
  await page.goto(omar.path);
  await expect.poll(() => stateOf(maya)).toBe('resolved');
  await page.goto(maya.path);
  await button('Reopen').click();
  await page.getByText('With you').waitFor();
});

const APOLOGY = 'just a moment, sorry';

test('what is typed straight after Undo goes to the customer who came back', async () => {
  const { page, reply, button, maya, opened } = await openQueue();
  await button('Resolve').click();
  await opened('Omar Haddad');
  await button('Undo').click();
  await page.keyboard.type(APOLOGY);
  await expect.poll(async () => [new URL(page.url()).pathname, await reply.inputValue()]).toEqual([maya.path, APOLOGY]);
});

test.each([
  ['Claim', undefined],
  ['Take over', 'claim'],
  ['Reopen', 'resolve'],
])('a reply begun before the desk has answered %s is sent whole', async (label, bensMove) => {
  const { page, desk, reply, button, maya } = await openQueue();
  if (bensMove) await (await signedIn(desk, 'Ben')).api(`POST /conversations/${maya.id}/${bensMove}`, {});
  const typed = gate();
  await page.route(/\/(claim|reopen)$/, (route) => typed.opened.then(() => route.continue()));
  await button(label).dblclick();
  await page.keyboard.type(`${APOLOGY}\n`);
  typed.open();
  await page.getByText('With you').waitFor();
  await expect.poll(() => maya.received().at(-1)).toContain(APOLOGY);
  await expect.poll(() => reply.inputValue()).toBe('');
  await page.keyboard.type('keep going');
  await expect.poll(() => reply.inputValue()).toBe('keep going');
});

test('a reply begun after a Take over that fails is kept', async () => {
  const { page, desk, button, maya } = await openQueue();
  await (await signedIn(desk, 'Ben')).api(`POST /conversations/${maya.id}/claim`);
  const typed = gate();
  await page.route('**/claim', (route) => typed.opened.then(() => route.abort()));
  await button('Take over').click();
  await page.keyboard.type(APOLOGY);
  typed.open();
  await page.getByRole('alert').getByText('The desk cannot be reached.').waitFor();
  await expect.poll(() => page.getByLabel('Your unsent reply').inputValue()).toBe(APOLOGY);
});

test('a move that failed is reported, and again at the next visit until that has been read', async () => {
  const { page, button, maya, stateOf } = await openQueue();
  await page.route('**/resolve', (route) => route.abort());
  await button('Resolve').click();
  await skipUndo(page);
  await page.getByText('Maya Cohen was not resolved. The desk cannot be reached.').waitFor();
  await page.clock.setFixedTime(Date.now() + 60_000);
  await page.reload();
  await page.getByText('Maya Cohen was not resolved before the page closed').waitFor();
  expect(await stateOf(maya)).toBe('queued');
});

test('Resolve straight after a reply is taken back if that reply fails', async () => {
  const { page, reply, row, button, maya, stateOf, opened } = await openQueue();
  const movedOn = gate();
  await page.route('**/messages', (route) => movedOn.opened.then(() => route.abort()));
  await reply.fill('All sorted');
  await reply.press('Enter');
  await button('Resolve').click();
  await opened('Omar Haddad');
  movedOn.open();
  await page.getByText('Maya Cohen did not get your reply.').waitFor();
  await skipUndo(page);
  await row('Maya Cohen').click();
  await expect.poll(() => reply.inputValue()).toBe('All sorted\n');
  expect(await stateOf(maya)).toBe('queued');
});

test('Resolve waits for a reply that takes longer to reach the desk than Undo lasts', async () => {
  const { page, reply, button, maya, stateOf, opened } = await openQueue();
  const uploaded = gate();
  await page.route('**/messages', (route) => uploaded.opened.then(() => route.continue()));
  await reply.fill('All sorted');
  await reply.press('Enter');
  await button('Resolve').click();
  await opened('Omar Haddad');
  await skipUndo(page);
  uploaded.open();
  await expect.poll(() => stateOf(maya)).toBe('resolved');
  expect(await maya.waitForReplies(2)).toContain('All sorted');
});

test('an agent takes over from a colleague, snoozes, and has it back when the customer writes', async () => {
  const { page, desk, row, tab, button, choose, reply, transcript, details, maya, opened, conversationOf } =
    await openQueue();
  await (await signedIn(desk, 'Ben')).api(`POST /conversations/${maya.id}/claim`);
  await button('Take over').click();
  await transcript.getByText(/^Ada took .*Ben/).waitFor();
  await details.getByLabel('Priority').selectOption('Urgent');
  await expect.poll(() => conversationOf(maya)).toMatchObject({ assigneeName: 'Ada', priority: 'urgent' });

  await choose('Snooze');
  await expect.poll(() => page.getByRole('button', { name: 'Until they write' }).isDisabled()).toBe(true);
  await page.keyboard.press('Escape');
  await reply.fill('Could you send a photo?');
  await reply.press('Enter');
  await choose('Snooze');
  await page.getByRole('button', { name: 'Another time' }).click();
  await expectAccessible(page);
  await screenshots(page, 'snooze');
  await page.getByRole('button', { name: 'Until they write' }).click();
  await opened('Omar Haddad');

  await tab('Mine').click();
  await page.getByText('Nothing is with you').waitFor();
  await page.getByRole('button', { name: 'Snoozed' }).click();
  await row('Maya Cohen').getByText('Until they write').waitFor();
  await tab('Mine').click();
  await maya.say('Here it is', { fields: { ProfileName: 'Maya Cohen' } });
  await row('Maya Cohen').getByText('Here it is').waitFor();
});

test('several are assigned or resolved at once, and those that cannot be are named', async () => {
  const { page, desk, api, list, tab, button, maya, omar, stateOf } = await openQueue();
  await list.getByRole('button', { name: 'Select' }).click();
  await list.getByLabel('Select all').check();
  await button('Assign').click();
  await page.getByRole('dialog').getByLabel('To').selectOption({ label: 'Ada (you)' });
  await page.getByRole('dialog').getByRole('button', { name: 'Assign' }).click();
  await page.getByText('Assigned 2 conversations.').waitFor();

  const approval = { action: { id: '1', tool: 'refund', question: 'Refund it?', arguments: {} } };
  await desk.database.prisma.conversation.update({ where: { id: omar.id }, data: { approval } });
  await api(`POST /conversations/${omar.id}/notes`, { text: 'A large refund' });
  await tab('Mine').click();
  await list.getByText('Needs approval').waitFor();
  await list.getByRole('button', { name: 'Select' }).click();
  await list.getByLabel('Select all').check();
  await list.getByRole('button', { name: 'Resolve' }).click();
  const report = page.getByRole('dialog', { name: '1 of 2 could not be resolved' });
  await expect.poll(() => report.innerText()).toMatch(/Omar Haddad\s+An action waits for approval/);
  await skipUndo(page);
  await expect.poll(() => stateOf(maya)).toBe('resolved');
  await page.keyboard.press('Escape');
  await expect.poll(() => list.getByRole('checkbox', { name: 'Omar Haddad' }).isChecked()).toBe(true);
  await expectAccessible(page);
});

test('outside the window a reply is held, can be withdrawn, and leaves when the customer writes', async () => {
  const { page, desk, twilio, reply, button, transcript, maya } = await openQueue();
  twilio.contents = [approvedTemplate('HX1', 'We have an answer. Reply to read it.')];
  const admin = await signedInPage(desk, { name: 'Ana', path: '/settings/handoff' });
  await admin.getByLabel('Template for late replies').selectOption('HX1');
  await admin.getByRole('button', { name: 'Save' }).click();
  await admin.getByText('Saved, and in effect now.').waitFor();
  await desk.database.pool.query("UPDATE customers SET last_inbound_at = now() - interval '25 hours'");
  await page.reload();
  await page.getByText('Your reply is held until').waitFor();

  await reply.fill('It ships on Monday');
  await reply.press('Enter');
  await button('Withdraw').click();
  await transcript.getByText('Ada withdrew a held reply').waitFor();
  await expect.poll(() => reply.inputValue()).toBe('It ships on Monday');
  await reply.fill('It ships on Tuesday');
  await reply.press('Enter');
  await transcript.getByText('Held until the customer writes.').waitFor();
  await button('Resolve').click();
  await page.getByRole('alert').getByText('A reply is held').waitFor();
  await expectAccessible(page);
  await screenshots(page, 'held');

  await maya.say('ok');
  await button('Withdraw').waitFor({ state: 'detached' });
  await expect.poll(() => maya.received().filter((text) => /ships/.test(text))).toEqual(['It ships on Tuesday']);
});

test('an action that waits is marked in the list, and runs only if it is approved', async () => {
  const refunded: unknown[] = [];
  const refund = {
    ...{ name: 'refund', description: 'Refunds.', parameters: { order: { type: 'string' as const } } },
    ...{ changes: true, approval: true as const, confirmation: 'Refund order {order}?' },
    run: ({ order }: Record<string, unknown>) => String(refunded.push(order)),
  };
  const { desk, model, customer } = await startDesk({}, { tools: [refund] });
  const people = { Maya: customer(), Omar: customer() };
  for (const [ProfileName, person] of Object.entries(people)) {
    model.behave = (request) => (resultIn(request) ? undefined : callTool('refund', { order: ProfileName }));
    await person.ask('Refund my order', { fields: { ProfileName } });
    await person.ask('yes', { fields: { ProfileName } });
  }
  model.behave = () => ({ output: { reply: 'Refunded.' } });
  const page = await signedInPage(desk, { name: 'Ada', role: 'agent' });
  const { row, button } = inboxOf(page);

  await row('Maya').getByText('Needs approval').click();
  await page.getByRole('region', { name: 'Approval' }).getByText('Refund order Maya?').waitFor();
  await expectAccessible(page);
  await screenshots(page, 'approval');
  await button('Decline').click();
  await page.getByText('With you').waitFor();
  await row('Omar').click();
  await button('Approve').click();
  await expect.poll(() => people.Omar.received()).toContain('Refunded.');
  expect(refunded).toEqual(['Omar']);
});

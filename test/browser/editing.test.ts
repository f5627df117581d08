import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { DEMO, NO_MODEL, startDesk } from '../support/desk.ts';
import { addUser } from '../support/staff.ts';
import { expectAccessible, screenshots, signedInPage } from './support/page.ts';

const RYE = { id: 'rye', title: 'Rye loaf', body: 'A rye loaf costs £3.90.', questions: [] };

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).last();
const press = (page: Page, name: string) => button(page, name).click();
const open = (page: Page, name: string) => page.getByRole('link', { name, exact: true }).click();
const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });
const clashOf = (page: Page) => page.getByRole('dialog', { name: 'Someone else has changed this' });
const saveBarOf = (page: Page) => page.getByRole('region', { name: 'Unsaved changes' });
const dialogsClosed = (page: Page) => expect.poll(() => page.getByRole('dialog').count()).toBe(0);

/** The second half of a double tap, after the screen has changed under the finger. */
async function secondTapOn(page: Page, name: string): Promise<void> {
  await button(page, name).hover();
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
}

test('the second of two editors of an article sees the first one’s change, and keeps what they typed', async () => {
  const { desk, addArticles } = await startDesk();
  await addArticles(RYE);
  const path = '/knowledge/article?id=rye';
  const ada = await signedInPage(desk, { path });
  const ben = await signedInPage(desk, { path, name: 'Ben' });
  await field(ben, 'Answer').fill('A rye loaf costs £3.90. It is baked daily.');
  await field(ada, 'Answer').fill('A rye loaf costs £4.60.');
  await field(ada, 'Title').fill('Rye bread');
  await press(ada, 'Save article');
  await ada.getByText('The article is saved.').waitFor();

  // Ben's draft is now old, and still has the old price.
  await ben.reload();
  await ben.getByText(/^This is a draft that you began on/).waitFor();
  await press(ben, 'Save article');
  await clashOf(ben).locator('ins', { hasText: '£4.60' }).waitFor();
  await expectAccessible(ben);
  await screenshots(ben, 'editing-clash');
  await press(ben, 'Keep editing');
  await ben.getByText('Nothing is saved yet.').waitFor();
  expect(await field(ben, 'Answer').inputValue()).toContain('baked daily');
  expect((await desk.articles.get('rye')).body).toBe('A rye loaf costs £4.60.');

  await field(ben, 'Answer').fill('A rye loaf costs £4.60. It is baked daily.');
  await press(ben, 'Save article');
  await press(ben, 'Keep mine');
  await ben.getByText('The article is saved.').waitFor();
  expect(await desk.articles.get('rye')).toMatchObject({
    title: 'Rye bread',
    body: 'A rye loaf costs £4.60. It is baked daily.',
  });
});

test('an article that a colleague deletes while it is being edited can be saved as a new one', async () => {
  const { desk, api, addArticles } = await startDesk();
  await addArticles(RYE);
  const page = await signedInPage(desk, { path: '/knowledge/article?id=rye' });
  await field(page, 'Answer').fill('A rye loaf costs £4.60.');
  await api('DELETE /knowledge/articles/rye');
  await press(page, 'Save article');
  await press(page, 'Save as new');
  await page.getByText('The article is saved.').waitFor();
  const [{ id }] = (await api('GET /knowledge/articles')).body.items;
  expect(await desk.articles.get(id)).toMatchObject({ title: 'Rye loaf', body: 'A rye loaf costs £4.60.' });
});

test('the draft of an article that has been deleted is still there after a reload', async () => {
  const { desk, api, addArticles } = await startDesk();
  await addArticles(RYE);
  const page = await signedInPage(desk, { path: '/knowledge/article?id=rye' });
  await field(page, 'Answer').fill('A rye loaf costs £4.60.');
  await api('DELETE /knowledge/articles/rye');
  await page.reload();
  await page.getByText('This article has been deleted.').waitFor();
  await field(page, 'Title').fill('Rye bread');
  await press(page, 'Save article');
  await page.getByText('The article is saved.').waitFor();
  const [{ id }] = (await api('GET /knowledge/articles')).body.items;
  expect(await desk.articles.get(id)).toMatchObject({ title: 'Rye bread', body: 'A rye loaf costs £4.60.' });
});

test('two editors of saved replies, holidays and tools lose nothing, and neither does Escape', async () => {
  const { desk } = await startDesk(DEMO);
  const hours = (...holidays: string[]) => ({ weekly: {}, holidays });
  const thanks = { shortcut: 'thanks', text: 'Thanks.' };
  const tool = { name: 'find_order', description: 'Find an order.', url: 'https://shop.example/orders' };
  await desk.settings.update({ savedReplies: [thanks], openingHours: hours(), tools: [tool] });
  const page = await signedInPage(desk, { path: '/settings/replies' });

  await press(page, 'Edit /thanks');
  await field(page, 'Reply').fill('Thank you kindly.');
  const theirs = [
    { ...thanks, text: 'Many thanks.' },
    { shortcut: 'wait', text: 'One moment.' },
  ];
  await desk.settings.update({ savedReplies: theirs });
  await press(page, 'Save reply');
  await clashOf(page).getByRole('heading', { name: 'Saved replies › /thanks' }).waitFor();
  await press(page, 'Keep theirs');
  await dialogsClosed(page);
  expect((await desk.settings.read()).savedReplies).toEqual(theirs);

  await open(page, 'Opening hours');
  await field(page, 'Holiday').fill('2027-01-05');
  await field(page, 'Holiday').fill('2027-01-06');
  await desk.settings.update({ openingHours: hours('2027-01-01') });
  await press(page, 'Save');
  await saveBarOf(page).waitFor({ state: 'detached' });
  expect((await desk.settings.read()).openingHours.holidays).toEqual(['2027-01-01', '2027-01-06']);

  await open(page, 'Tools');
  await press(page, 'Edit find_order');
  await field(page, 'What it does').fill('Find an order by its number.');
  for (let times = 0; times < 3; times++) {
    await page.keyboard.press('Escape');
    await page.getByText('To discard it, choose Cancel.').waitFor();
  }
  await screenshots(page, 'editing-escape');
  await desk.settings.update({ tools: [{ ...tool, url: 'https://shop.example/v2/orders' }] });
  await press(page, 'Save tool');
  await page.getByRole('listitem').getByText('Find an order by its number.').waitFor();
  expect((await desk.settings.read()).tools).toMatchObject([
    { description: 'Find an order by its number.', url: 'https://shop.example/v2/orders' },
  ]);
});

test('a customer’s record and a test keep what a colleague saved while their forms were open', async () => {
  const { desk, api, customer } = await startDesk();
  await customer().ask('Hello');
  const [{ id }] = (await api('GET /customers')).body.items;
  const page = await signedInPage(desk, { path: `/customers/${id}` });
  await press(page, 'Edit customer');
  await field(page, 'Notes').fill('Prefers mornings.');
  await field(page, 'Tags').fill('vip');
  await api(`PATCH /customers/${id}`, { notes: 'Allergic to nuts.', tags: ['wholesale'] });
  await press(page, 'Save');
  await clashOf(page).getByText('Allergic to nuts.').waitFor();
  await press(page, 'Keep theirs');
  await dialogsClosed(page);
  expect((await api(`GET /customers/${id}`)).body).toMatchObject({
    notes: 'Allergic to nuts.',
    tags: ['wholesale', 'vip'],
  });

  const testCase = { name: 'Hours', messages: ['When do you open?'], expect: { handoff: false } };
  const { body: saved } = await api('POST /eval/cases', testCase);
  await page.goto('/tests');
  await press(page, 'Edit test');
  await field(page, 'Name').fill('Opening hours');
  await api(`PUT /eval/cases/${saved.id}`, { ...testCase, expect: { handoff: false, contains: ['9:00'] } });
  await press(page, 'Save test');
  await page.getByText('The test is saved.').waitFor();
  expect((await api('GET /eval/cases')).body.items[0]).toMatchObject({
    name: 'Opening hours',
    expect: { contains: ['9:00'] },
  });
});

test('a forgotten draft says that it is one, is named in the save bar, and deletes nothing unasked', async () => {
  const { desk } = await startDesk(DEMO);
  const page = await signedInPage(desk, { path: '/settings/privacy' });
  await page.getByLabel('Delete old conversations').check();
  await page.getByLabel('Days after the last message').fill('3');

  await page.goto('/settings');
  await page.getByText(/^This is a draft that you began on/).waitFor();
  await page.getByLabel('Business name').fill('Jasmine Bakery');
  await expect.poll(() => saveBarOf(page).innerText()).toMatch(/Retention.*Business name/s);
  await expectAccessible(page);
  await screenshots(page, 'editing-draft');
  await press(page, 'Save');
  await page.getByRole('dialog', { name: 'Delete conversations after 3 days?' }).waitFor();
  await press(page, 'Keep editing');
  await page.getByText('Nothing is saved yet.').waitFor();

  await press(page, 'Undo the change to Retention');
  await press(page, 'Save');
  await saveBarOf(page).waitFor({ state: 'detached' });
  expect(await desk.settings.read()).toMatchObject({ businessName: 'Jasmine Bakery', retentionDays: null });
});

test('a notice that the desk cannot fill in is refused, and stays in the form to be mended', async () => {
  const { desk } = await startDesk(DEMO);
  const page = await signedInPage(desk, { path: '/settings/notices' });
  const notice = field(page, 'Passing to a person, outside opening hours');
  await notice.fill('We are back {When}.');
  await press(page, 'Save');
  await saveBarOf(page).getByText('has {When}, which the desk cannot fill in').waitFor();
  await screenshots(page, 'editing-notice');
  expect(await notice.inputValue()).toBe('We are back {When}.');

  await notice.fill('We are back {when}.');
  await press(page, 'Save');
  await saveBarOf(page).waitFor({ state: 'detached' });
  expect((await desk.settings.read()).notices).toEqual({ handoffClosed: { en: 'We are back {when}.' } });
});

test('a draft that release 0.2.0 left in the browser opens as a draft', async () => {
  const { desk } = await startDesk(DEMO);
  const page = await signedInPage(desk, { path: '/settings' });
  const { user } = await (await page.request.get('/api/v1/session')).json();
  await page.evaluate((id) => localStorage.setItem(`deskhand:${id}:settings`, '{"businessName":"Rose"}'), user.id);
  await page.reload();
  await page.getByText('This is a draft that you began earlier.').waitFor();
  expect(await page.getByLabel('Business name').inputValue()).toBe('Rose');
  await press(page, 'Discard draft');
  await expect.poll(() => page.getByLabel('Business name').inputValue()).toBe('');
});

test('an answer to a gap survives a reload, and leaves the browser once it is published', async () => {
  const { desk, customer } = await startDesk(NO_MODEL);
  await customer().ask('Do you repair bicycles?');
  const page = await signedInPage(desk, { path: '/gaps' });
  await open(page, 'Write answer');
  await field(page, 'Answer').fill('We only bake.');
  await page.reload();
  await page.getByText(/^This is a draft that you began on/).waitFor();
  expect(await field(page, 'Answer').inputValue()).toBe('We only bake.');
  await press(page, 'Approve and publish');
  await page.getByText('Published.').waitFor();
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain('We only bake.');
});

test('an answer to a gap leaves the browser when the customer who asked is erased', async () => {
  const { desk, api, customer } = await startDesk(NO_MODEL);
  await customer().ask('Do you repair bicycles?');
  const page = await signedInPage(desk, { path: '/gaps' });
  await open(page, 'Write answer');
  await field(page, 'Title').fill('Do you repair bicycles too?');
  await open(page, 'Knowledge');
  const stored = () => page.evaluate(() => JSON.stringify(localStorage));
  expect(await stored()).toContain('bicycles');

  const [{ address }] = (await api('GET /customers')).body.items;
  await api('POST /customers/erase', { address });
  await expect.poll(stored).not.toContain('bicycles');
});

test('a double tap makes one article, one invitation and one new password, however quick the desk is', async () => {
  const { desk } = await startDesk();
  await addUser(desk, 'Kim');
  const page = await signedInPage(desk, { path: '/knowledge/article' });
  const writes: string[] = [];
  page.on('request', (request) => {
    const { pathname } = new URL(request.url());
    if (request.method() === 'POST' && /articles|invitations|reset/.test(pathname)) writes.push(pathname);
  });
  /** Both taps come before the screen can be drawn again. */
  const tapTwice = (name: string) =>
    button(page, name).evaluate((element: HTMLElement) => {
      element.click();
      element.click();
    });

  await field(page, 'Title').fill('Do you deliver?');
  await tapTwice('Save article');
  await page.getByText('The article is saved.').waitFor();

  await page.goto('/settings/users');
  await press(page, 'Invite by link');
  await button(page, 'Create link').dblclick();
  await page.getByLabel('Invitation link').waitFor();
  await press(page, 'Done');

  await press(page, 'Manage Kim');
  await page.getByRole('menuitem', { name: 'Reset password' }).click();
  await press(page, 'Reset password');
  // The desk has answered between the taps, and the second lands on the button that would hide the password.
  await secondTapOn(page, 'Done');
  expect(await page.getByRole('textbox', { name: 'Password' }).inputValue()).not.toBe('');

  expect(writes.map((path) => path.split('/').at(-1))).toEqual(['articles', 'invitations', 'reset-password']);
});

test('a double tap on Delete does not also confirm it', async () => {
  const { desk } = await startDesk(DEMO);
  const savedReplies = [{ shortcut: 'thanks', text: 'Thanks.' }];
  await desk.settings.update({ savedReplies });
  const page = await signedInPage(desk, { path: '/settings/replies' });
  await press(page, 'Delete /thanks');
  await secondTapOn(page, 'Delete reply');
  expect(await button(page, 'Delete reply').getAttribute('aria-disabled')).toBeNull();
  await press(page, 'Cancel');
  await dialogsClosed(page);
  expect((await desk.settings.read()).savedReplies).toEqual(savedReplies);
});

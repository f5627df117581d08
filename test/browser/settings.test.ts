import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { DEMO, startDesk } from '../support/desk.ts';
import { addUser, newVisitor } from '../support/staff.ts';
import { expectAccessible, screenshots, signedInPage } from './support/page.ts';

const open = (page: Page, name: string) => page.getByRole('link', { name, exact: true }).click();
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).last().click();

async function inspect(page: Page, name: string) {
  await expectAccessible(page);
  await screenshots(page, `settings-${name}`);
}

test('changes made across sections are saved together, and the next customer meets them', async () => {
  const { desk, customer } = await startDesk();
  const page = await signedInPage(desk, { path: '/settings' });
  await page.getByLabel('Business name').fill('Jasmine Bakery');
  await page.getByLabel('Instructions').fill('كن ودودًا ومختصرًا، ولا تعد بموعد للتوصيل. '.repeat(12));
  await inspect(page, 'general');

  await open(page, 'Handoff');
  await page.getByLabel('Keywords').pressSequentially('wedding cake\n\nallergy \n');
  await page.getByLabel('Ask for a rating').check();
  await inspect(page, 'handoff');

  await open(page, 'Notices');
  const notice = page.getByLabel('Passing to a person', { exact: true });
  await expect.poll(() => notice.inputValue()).toContain('passing you to a person');
  await notice.fill('A baker from {business} will be with you.');
  await page.getByLabel('The model failed').fill('');
  await page.keyboard.press('Tab');
  await expect.poll(() => page.getByLabel('The model failed').inputValue()).toContain('Sorry');
  await inspect(page, 'notices');
  await press(page, 'Save');
  await page.getByText('Unsaved changes').waitFor({ state: 'detached' });

  expect(desk.settings.current()).toMatchObject({ keywords: ['wedding cake', 'allergy'], askForRating: true });
  expect(await customer().ask('I would like a wedding cake')).toBe('A baker from Jasmine Bakery will be with you.');
});

test('opening hours keep their periods, time zone and holidays, and a missing time is refused', async () => {
  const { desk } = await startDesk(DEMO);
  const page = await signedInPage(desk, { path: '/settings/hours' });
  await page.getByLabel('Time zone').selectOption('Europe/Madrid');
  await page.getByLabel('The team keeps set hours').check();
  await press(page, 'Remove these hours on Friday');
  await press(page, 'Add hours on Monday');
  await page.getByLabel('Holiday', { exact: true }).fill('2027-01-06');
  await press(page, 'Add holiday');
  await press(page, 'Save');
  await page
    .getByRole('alert')
    .getByText(/^Opening hours › \w+day › \d › \w+: must be a time/)
    .waitFor();
  await inspect(page, 'hours');

  await page.getByLabel('Monday to').last().fill('20:00');
  await press(page, 'Save');
  await page.getByText('Unsaved changes').waitFor({ state: 'detached' });
  expect(desk.settings.current()).toMatchObject({
    timeZone: 'Europe/Madrid',
    openingHours: {
      weekly: { mon: [{ to: '17:00' }, { from: '17:00', to: '20:00' }], fri: [] },
      holidays: ['2027-01-06'],
    },
  });
});

test('a tool and a saved reply are written in forms, which keep their text through an error', async () => {
  const { desk } = await startDesk(DEMO);
  const page = await signedInPage(desk, { path: '/settings/tools' });
  await page.getByText('No tools yet').waitFor();
  await screenshots(page, 'settings-tools-empty');
  await press(page, 'Add tool');
  await page.getByLabel('Tool name').fill('cancel_order');
  await page.getByLabel('What it does').fill('Cancel an order that has not shipped.');
  await page.getByLabel('Method').selectOption('POST');
  await page.getByLabel('URL').fill('https://shop.example/orders/{orderId}/cancel');
  await press(page, 'Save tool');
  await page.getByText(/^\{orderId\} is neither a parameter/).waitFor();
  await press(page, 'Add parameter');
  await page.getByLabel('Name', { exact: true }).fill('orderId');
  await press(page, 'Add header');
  await page.getByLabel('Header', { exact: true }).fill('X-Api-Key');
  await page.getByLabel('Environment variable').fill('TOOL_SHOP_KEY');
  await inspect(page, 'tool');
  await press(page, 'Save tool');
  await page.getByText('Asks first').waitFor();
  await screenshots(page, 'settings-tools');
  expect(desk.settings.current().tools).toMatchObject([
    { method: 'POST', parameters: { orderId: { type: 'string' } }, headers: { 'X-Api-Key': 'TOOL_SHOP_KEY' } },
  ]);

  await open(page, 'Saved replies');
  await press(page, 'Add reply');
  await page.getByLabel('Shortcut').fill('/thanks');
  await page.getByLabel('Reply', { exact: true }).fill('شكرًا لتواصلك معنا. '.repeat(30));
  await press(page, 'Save reply');
  await page.getByRole('button', { name: 'Edit /thanks' }).waitFor();
  await inspect(page, 'replies');
  await press(page, 'Add reply');
  await page.getByLabel('Shortcut').fill('thanks');
  await page.getByLabel('Reply', { exact: true }).fill('Thank you.');
  await press(page, 'Save reply');
  await page.getByText('The name /thanks is taken.').waitFor();
  await press(page, 'Cancel');
  await press(page, 'Delete /thanks');
  await press(page, 'Delete reply');
  await page.getByText('No saved replies yet').waitFor();
});

test('an admin adds a user who can sign in, disables them, and finds the webhook URL', async () => {
  const { desk } = await startDesk({ ...DEMO, PUBLIC_URL: 'https://support.example.com' });
  const { id } = await addUser(desk, 'Layla');
  await desk.accounts.users.update(id, { name: 'ليلى بنت عبد الرحمن بن محمد الهاشمي القرشي' });
  const page = await signedInPage(desk, { path: '/settings/users' });
  await press(page, 'Add user');
  await page.getByLabel('Name').fill('Kim');
  await page.getByLabel('Email').fill('kim@example.com');
  await page.keyboard.press('Enter');
  const password = await page.getByRole('textbox', { name: 'Password' }).inputValue();
  await screenshots(page, 'settings-password');
  await press(page, 'Done');
  const kim = newVisitor(desk.url);
  expect((await kim.api('POST /session', { email: 'kim@example.com', password })).status).toBe(200);

  await press(page, 'Manage Kim');
  await page.getByRole('menuitem', { name: 'Disable' }).click();
  await press(page, 'Disable');
  await page.getByText('Disabled', { exact: true }).waitFor();
  expect((await kim.api('GET /conversations')).status).toBe(401);
  await inspect(page, 'users');

  await open(page, 'Set-up');
  await expect
    .poll(() => page.getByLabel('Webhook URL for Twilio').inputValue())
    .toBe('https://support.example.com/webhook/whatsapp');
  await inspect(page, 'set-up');
});

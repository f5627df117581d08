import { expect, test } from 'vitest';
import { NO_MODEL, startDesk } from '../support/desk.ts';
import { expectAccessible, screenshots, signedInPage } from './support/page.ts';

test('an agent reads a ticket above its conversation, and ticks its topic', async () => {
  const { desk, addArticles, customer, conversationOf } = await startDesk(NO_MODEL);
  const ask = ['What is your address?', 'Where is the leak?'];
  await addArticles({
    id: 'leak',
    title: 'I have a leak',
    body: 'Turn the water off.',
    questions: [],
    ask,
    handTo: 'Repairs',
  });
  const ana = customer();
  for (const text of ['I have a leak', 'Flat 3\n<b>Quay</b> Street', 'kitchen ceiling']) await ana.ask(text);
  const page = await signedInPage(desk, { role: 'agent', path: `/inbox/${(await conversationOf(ana)).id}` });
  await expect.poll(() => page.getByRole('definition').allTextContents()).toContain('Flat 3\n<b>Quay</b> Street');
  await expectAccessible(page);
  await screenshots(page, 'ticket');

  await page.getByRole('button', { name: /^Account:/ }).click();
  await page.getByRole('menuitem', { name: 'Your topics' }).click();
  await page.getByRole('switch', { name: 'Repairs' }).check();
  await screenshots(page, 'topics');
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect.poll(() => desk.database.prisma.user.count({ where: { topics: { has: 'Repairs' } } })).toBe(1);
});

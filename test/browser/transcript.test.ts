import { expect, test } from 'vitest';
import { NO_MODEL, startDesk } from '../support/desk.ts';
import { inboxOf, waitingCustomer } from './support/inbox.ts';
import { expectAccessible, screenshots, signedInPage } from './support/page.ts';

const MARKUP = '<img src=x onerror=alert(1)><b>bold</b>';

test('markup in a message, a profile name or an article stays text', async () => {
  const around = await startDesk(NO_MODEL);
  await around.addArticles({ id: 'tents', title: `Tents ${MARKUP}`, body: MARKUP, questions: ['Do you sell tents?'] });
  const customer = await waitingCustomer(around, MARKUP);
  const fields = { ProfileName: MARKUP };
  await customer.say('Do you sell tents?', { fields });
  await customer.say(`${MARKUP} *really* javascript:alert(1) https://example.com/a`, { fields });
  const page = await signedInPage(around.desk, { path: customer.path });
  const { transcript, details, row } = inboxOf(page);

  await page.getByRole('heading', { name: MARKUP }).waitFor();
  await row(MARKUP).waitFor();
  await transcript.getByText(`${MARKUP} really`).waitFor();
  await details.getByRole('button', { name: `Tents ${MARKUP}` }).click();
  await page.getByRole('dialog').getByText(MARKUP, { exact: true }).waitFor();
  expect(await page.locator('main img, main b').count()).toBe(0);
  await expect.poll(() => transcript.locator('strong').allTextContents()).toEqual(['really']);
  await expect.poll(() => transcript.locator('a').allTextContents()).toEqual(['https://example.com/a']);
});

test('pictures, voice notes, files, locations, Arabic and a very long message all fit the transcript', async () => {
  const around = await startDesk();
  const page = await signedInPage(around.desk);
  const { transcript, row } = inboxOf(page);
  around.model.routes['/audio/transcriptions'] = ({ json }) => json(200, { text: 'أين طلبي رقم 1042؟' });
  const customer = around.customer();
  const fields = { ProfileName: 'ليلى عبد الرحمن' };
  const file = (contentType: string, bytes: Buffer) => ({ fields, file: { contentType, bytes } });
  await customer.ask('', file('audio/ogg', Buffer.from('OggS')));
  await customer.ask('وصل الطرد *تالفًا*، انظر الصورة.', file('image/png', await page.screenshot()));
  await customer.say('', file('application/pdf', Buffer.from('%PDF-1.4')));
  await customer.say('', { fields: { ...fields, Latitude: '51.5', Longitude: '-0.12', Label: 'Home' } });
  await customer.say(`${'It goes on and on. '.repeat(40)}\n- one\n- two\n> quoted\n${'x'.repeat(300)}`, { fields });

  await row('ليلى').click();
  await transcript.getByText('أين طلبي رقم 1042؟', { exact: true }).waitFor();
  await transcript.getByRole('link', { name: 'PDF document' }).waitFor();
  await expect
    .poll(() => transcript.getByRole('link', { name: 'Home' }).getAttribute('href'))
    .toContain('mlat=51.5&mlon=-0.12');
  await expect.poll(() => transcript.locator('audio').count()).toBe(1);
  await expect.poll(() => transcript.evaluate((log) => log.scrollWidth - log.clientWidth)).toBe(0);
  await screenshots(page, 'long');

  const photo = transcript.getByRole('img', { name: 'Photo' });
  await transcript.evaluate((log) => log.scrollTo(0, 0));
  await expect.poll(() => photo.evaluate((image: HTMLImageElement) => image.naturalWidth)).toBe(1440);
  expect(await transcript.getByText(/^وصل الطرد/).evaluate((line) => getComputedStyle(line).direction)).toBe('rtl');
  await expectAccessible(page);
  await screenshots(page, 'media');
});

test('a bot reply opens to show why, and a failed one shows its cause and is retried', async () => {
  const around = await startDesk({ TWIML_BUDGET_MS: '0', OPENAI_MODEL: 'test-model' });
  around.twilio.fault = () => ({ status: 400, code: 63024 });
  const customer = around.customer();
  await customer.say('Do you sell tents?');
  await expect.poll(async () => (await around.conversationOf(customer)).failedMessages).toBe(1);
  const failed = (await around.transcriptOf(customer)).find(({ status }) => status === 'failed');
  const { id } = await around.conversationOf(customer);
  const call = { tool: 'check_stock', arguments: { item: 'tent' }, status: 'ok', result: '4 in stock', durationMs: 80 };
  await around.desk.database.prisma.toolCall.create({
    data: { ...call, id: crypto.randomUUID(), conversationId: id, messageId: BigInt(failed.id) },
  });
  const page = await signedInPage(around.desk, { path: `/inbox/${id}` });
  const { transcript, button } = inboxOf(page);

  await button('Why').first().click();
  await transcript.getByText('test-model').waitFor();
  await transcript.getByText('120 word pieces read, 30 written').waitFor();
  await transcript.getByText('check_stock').click();
  await transcript.getByText('4 in stock').waitFor();
  await transcript.getByText(failed.error).waitFor();
  await expectAccessible(page);
  await screenshots(page, 'failure');

  around.twilio.fault = () => undefined;
  await button('Retry').click();
  expect(await customer.waitForReplies(1)).toEqual([failed.text]);
  await transcript.getByRole('img', { name: /Sent|Delivered|Read/ }).waitFor();
  await button('Retry').waitFor({ state: 'detached' });
});

test('a long conversation opens at its end, and earlier messages load on request', async () => {
  const around = await startDesk(NO_MODEL);
  const customer = await waitingCustomer(around);
  await around.desk.database.pool.query(
    `INSERT INTO messages (conversation_id, customer_id, author, text, status)
     SELECT id, customer_id, 'note', 'Note ' || n, 'received' FROM conversations, generate_series(1, 120) n ORDER BY n`,
  );
  const page = await signedInPage(around.desk, { path: customer.path });
  const { transcript, button } = inboxOf(page);
  const isInView = (text: string) =>
    transcript.getByText(text, { exact: true }).evaluate((line) => {
      const { top } = line.getBoundingClientRect();
      return top > 0 && top < innerHeight;
    });
  await expect.poll(() => isInView('Note 120')).toBe(true);

  await button('Show earlier messages').click();
  await transcript.getByText('I want to talk to a person').waitFor();
  await expect.poll(() => isInView('Note 23')).toBe(true);
  await button('Latest').click();
  await expect.poll(() => isInView('Note 120')).toBe(true);

  await button('Resolve').click();
  await page.getByText('Resolved Maya Cohen.').waitFor();
});

test('an agent translates a message and flags the bot’s answer, which an admin finds under Review', async () => {
  const { desk, model, customer, conversationOf } = await startDesk();
  model.behave = ({ response_format: format }) =>
    format?.json_schema?.name === 'translation' ? { output: { text: 'Where is my order?' } } : undefined;
  const joana = customer();
  await joana.ask('Cadê meu pedido?', { fields: { ProfileName: 'Joana' } });
  const page = await signedInPage(desk, {
    name: 'Kim',
    role: 'agent',
    path: `/inbox/${(await conversationOf(joana)).id}`,
  });
  const { transcript, button } = inboxOf(page);
  await transcript.getByRole('button', { name: 'Translate' }).click();
  await transcript.getByText('Where is my order?').waitFor();
  await button('Flag').click();
  await page.getByLabel('What is wrong with it?').fill('It ignored the question');
  await button('Flag answer').click();
  await button('Flagged').waitFor();
  await expectAccessible(page);

  const admin = await signedInPage(desk, { path: '/review' });
  await admin.getByRole('button', { name: 'Flagged' }).click();
  await admin.getByRole('link', { name: 'Joana' }).click();
  await admin.getByText('It ignored the question').waitFor();
});

test('a message quoted in the simulator shows on the phone and in the transcript', async () => {
  const { desk } = await startDesk();
  const page = await signedInPage(desk, { path: '/simulator' });
  const box = page.getByRole('textbox', { name: 'Message' });
  await box.fill('The blue kettle');
  await box.press('Enter');
  await page.getByRole('button', { name: 'Quote', exact: true }).first().click();
  await page.keyboard.type('Is it in stock?');
  await screenshots(page, 'quoting');
  await page.keyboard.press('Enter');
  await page.getByRole('log').getByRole('blockquote').getByText('The blue kettle').waitFor();
  await page.getByRole('link', { name: 'See it as staff do' }).click();
  await inboxOf(page).transcript.getByRole('blockquote').getByText('The blue kettle').waitFor();
});

import { expect, test } from 'vitest';
import { ADMIN_TOKEN, startDesk } from '../../support/desk.ts';
import { TWILIO } from '../../support/twilio-webhooks.ts';
import { until } from '../../support/wait.ts';

const PNG = Buffer.from('\x89PNG\r\n\x1a\npicture', 'latin1');
const PDF = Buffer.from('%PDF-1.7 label');
const headers = { authorization: `Bearer ${ADMIN_TOKEN}` };

async function startChat() {
  const around = await startDesk();
  const ana = around.customer();
  await ana.ask('I want to talk to a person');
  const { id } = await around.conversationOf(ana);
  const attach = (query: string, bytes: Buffer) => around.api(`POST /conversations/${id}/attachments?${query}`, bytes);
  return { ...around, ana, id, attach };
}

test('a customer’s picture is shown to staff, and a file that could run is only downloaded', async () => {
  const { desk, ana, transcriptOf } = await startChat();
  await ana.say('', { file: { contentType: 'image/png', bytes: PNG } });
  await ana.say('', { file: { contentType: 'image/svg+xml', bytes: Buffer.from('<svg/>') } });
  const [png, svg] = (await transcriptOf(ana)).flatMap(({ files }) => files.map(({ url }) => desk.url + url));

  const picture = await fetch(png, { headers });
  expect([picture.headers.get('content-type'), Buffer.from(await picture.arrayBuffer())]).toEqual(['image/png', PNG]);
  expect(await (await fetch(png, { headers: { ...headers, range: 'bytes=1-3' } })).text()).toBe('PNG');
  expect(Object.fromEntries((await fetch(svg, { headers })).headers)).toMatchObject({
    'content-type': 'application/octet-stream',
    'content-disposition': expect.stringMatching(/^attachment/),
    'content-security-policy': expect.stringContaining('sandbox'),
    'x-content-type-options': 'nosniff',
  });
  expect((await fetch(png)).status).toBe(401);
});

test('an attachment goes once even when Twilio’s answer is lost, by a link that expires', async () => {
  const { desk, twilio, ana, attach, skipAhead } = await startChat();
  twilio.callbacks = [];
  twilio.fault = ({ MediaUrl }) => (MediaUrl ? 'accept-then-500' : undefined);
  await attach('name=label.pdf&caption=Your+label', PDF);
  await ana.waitForReplies(2);
  await desk.idle();
  await skipAhead();
  expect((await ana.waitForReplies(3)).slice(1)).toEqual(['', 'Your label']);

  const link = String(twilio.sentTo(ana.address)[1].form?.MediaUrl).replace(TWILIO.publicUrl, desk.url);
  const fetched = await fetch(link);
  expect([fetched.headers.get('content-type'), await fetched.text()]).toEqual(['application/pdf', String(PDF)]);
  await desk.database.prisma.attachment.updateMany({ data: { expiresAt: new Date() } });
  expect((await fetch(link)).status).toBe(404);
});

test('a file that WhatsApp would refuse is refused at once, with the cause', async () => {
  const { attach } = await startChat();
  const cause = async (name: string, bytes: Buffer) => (await attach(`name=${name}`, bytes)).body.error.message;
  expect(await cause('page.html', Buffer.from('<p>'))).toMatch(/does not carry.*pdf/);
  expect(await cause('fake.pdf', Buffer.from('<p>'))).toMatch(/not a .pdf file/);
  expect(await cause('none.pdf', Buffer.alloc(0))).toMatch(/empty/);
  expect(await cause('big.png', Buffer.concat([PNG, Buffer.alloc(5 * 2 ** 20)]))).toMatch(/5 MB/);
});

test('a double click on retry sends a failed picture once more, with its caption', async () => {
  const { api, twilio, ana, attach, conversationOf } = await startChat();
  twilio.fault = () => ({ status: 400, code: 63007 });
  const { id } = (await attach('name=photo.JPG&caption=This+one', PNG)).body;
  await until(async () => (await conversationOf(ana)).failedMessages === 1);
  twilio.fault = () => undefined;

  const [one, two] = await Promise.all([1, 2].map(() => api(`POST /messages/${id}/retry`)));
  expect(one.body).toMatchObject({ id: two.body.id, files: [{ contentType: 'image/png' }] });
  expect((await ana.waitForReplies(2)).slice(1)).toEqual(['This one']);
  expect((await conversationOf(ana)).failedMessages).toBe(0);
  expect((await api(`POST /messages/${one.body.id}/retry`)).status).toBe(409);
});

import { expect, onTestFinished, test } from 'vitest';
import { startDesk } from '../../support/desk.ts';
import { type Exchange, serveLoopback } from '../../support/loopback.ts';

const VOICE = { contentType: 'audio/ogg; codecs=opus', bytes: Buffer.from('OggS-audio') };
const PICTURE = { contentType: 'image/png', bytes: Buffer.from('PNG-bytes') };

async function startListening(said = 'where is my parcel') {
  const started = await startDesk();
  const uploads: string[] = [];
  started.model.routes['/audio/transcriptions'] = ({ body, json }) =>
    uploads.push(String(body)) && json(200, { text: said });
  /** Sends a voice note whose download is answered by `serve`. */
  async function sendServed(serve: (exchange: Exchange) => unknown, fields = {}) {
    const ana = started.customer();
    const form = ana.write('my caption', { file: VOICE });
    started.twilio.routes.set(new URL(form.MediaUrl0).pathname, serve);
    await started.twilio.callWebhook({ ...form, ...fields });
    return { reply: (await ana.waitForReplies(1))[0], ana };
  }
  return { ...started, uploads, sendServed };
}

async function startElsewhere() {
  const authorizations: unknown[] = [];
  const server = await serveLoopback(
    ({ request, response }) => authorizations.push(request.headers.authorization) && response.end('OggS-audio'),
  );
  onTestFinished(server.close);
  return { url: `${server.url}/file`, authorizations };
}

test('a voice note is transcribed, answered, logged and remembered', async () => {
  const { customer, uploads, transcriptOf, model } = await startListening();
  const ana = customer();
  expect(await ana.ask('', { file: VOICE })).toMatch(/^Re: \[A voice note.*\swhere is my parcel$/);
  expect(uploads).toEqual([expect.stringMatching(/filename="voice.ogg"[\s\S]*OggS-audio/)]);
  expect((await transcriptOf(ana))[0]).toMatchObject({ text: '', transcript: 'where is my parcel' });
  await ana.ask('and when?');
  expect(model.requests[1].messages[1].content).toMatch(/^\[A voice note.*\nwhere is my parcel$/);
});

test('a spoken opt-out is one, and is confirmed in its language', async () => {
  const { customer, conversationOf, transcriptOf, model } = await startListening('Parem de me mandar mensagens.');
  const ana = customer();
  expect(await ana.ask('', { file: VOICE })).toMatch(/mensagens/);
  expect((await conversationOf(ana)).customer.optedOut).toBe(true);
  expect(await transcriptOf(ana)).toMatchObject([{ kind: 'stop' }, { kind: 'optedOut' }]);
  expect(model.requests).toEqual([]);
});

test('a spoken request for a person is one', async () => {
  const { customer, conversationOf } = await startListening('I would like to speak to a person.');
  const ana = customer();
  await ana.ask('', { file: VOICE });
  expect((await conversationOf(ana)).handoffReason).toBe('request');
});

test('a picture goes to the model only when the setting allows', async () => {
  const { customer, model, api } = await startDesk();
  expect(await customer().ask('is this yours?', { file: PICTURE })).toMatch(/got your file/);
  expect(JSON.stringify(model.requests.splice(0))).not.toContain('image_url');
  await api('PATCH /settings', { readImages: true });
  model.behave = () => ({ output: { reply: 'A tent.' } });
  expect(await customer().ask('', { file: PICTURE })).toBe('A tent.');
  expect(model.requests[0].messages.slice(1)).toEqual([
    {
      role: 'user',
      content: [{ type: 'image_url', image_url: { url: `data:image/png;base64,${btoa('PNG-bytes')}` } }],
    },
  ]);
});

test('an early 404 is retried, and credentials do not follow a redirect', async () => {
  const { sendServed } = await startListening();
  const storage = await startElsewhere();
  const statuses = [404, 307];
  const { reply } = await sendServed(({ json }) => json(statuses.shift() ?? 500, {}, { location: storage.url }));
  expect(reply).toMatch(/ my caption \+ where is my parcel$/);
  // The background fetch may have come for it too.
  expect(new Set(storage.authorizations)).toEqual(new Set([undefined]));
});

test('a file that is too large, is not at Twilio or cannot be transcribed goes to a person with its caption', async () => {
  const { sendServed, model, transcriptOf, uploads } = await startListening();
  const elsewhere = await startElsewhere();
  const sent = [
    await sendServed(({ response }) => response.end(Buffer.alloc(17 * 2 ** 20))),
    await sendServed(() => {}, { MediaUrl0: elsewhere.url }),
    await sendServed(() => {}, { MediaContentType0: 'audio/amr' }),
  ];
  expect([uploads, elsewhere.authorizations]).toEqual([[], []]);
  model.routes['/audio/transcriptions'] = ({ json }) => json(500, {});
  sent.push(await sendServed(({ response }) => response.end('OggS')));
  for (const { reply, ana } of sent) {
    expect(reply).toMatch(/got your file/);
    expect((await transcriptOf(ana))[0].text).toBe('my caption');
  }
});

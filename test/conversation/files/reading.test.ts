import { describe, expect, test } from 'vitest';
import { PROVIDERS } from '../../support/providers.ts';
import { startFileDesk } from './support.ts';

describe.for(PROVIDERS)('on %s', (provider) => {
  test('a WebP that is sent as a document reaches a person', async () => {
    const { desk, sendDocument, conversationOf } = await startFileDesk(provider);
    const scan = await sendDocument('', 'image/webp', Buffer.from('RIFF....WEBP'));
    await desk.idle();
    expect(await conversationOf(scan)).toMatchObject({ state: 'queued', handoffReason: 'file' });
    expect((await scan.open()).headers.get('content-disposition')).toMatch(/^inline; filename=file-\d+\.webp/);
  });
});

test('the model sees a quoted picture, even once Meta has dropped it, and a person does if it is lost', async () => {
  const { api, meta, model, prisma, conversationOf } = await startFileDesk('Meta');
  await api('PATCH /settings', { readImages: true });
  const ana = meta.customer();
  for (const id of ['red', 'blue']) {
    meta.files.set(id, { bytes: Buffer.from(`a ${id} chair`) });
    await ana.ask({ type: 'image', image: { id, mime_type: 'image/jpeg', caption: 'nice' } }, { id: `wamid.${id}` });
  }
  meta.files.clear();
  await ana.ask('What does that chair cost?', { context: { id: 'wamid.red' } });
  const pictures = JSON.stringify(model.requests.at(-1).messages).match(/base64,[^"]+/g);
  expect(pictures).toEqual([`base64,${btoa('a red chair')}`]);

  await prisma.file.deleteMany();
  await ana.ask('And is this one in oak?', { context: { id: 'wamid.blue' } });
  expect((await conversationOf(ana)).state).toBe('queued');
});

test('a contact card keeps its company, email, address and website', async () => {
  const { meta, transcriptOf } = await startFileDesk('Meta');
  const ana = meta.customer();
  const card = {
    name: { formatted_name: 'Bo Sample' },
    org: { company: 'Sample Roofing' },
    emails: [{ email: 'bo@example.org' }],
    addresses: [{ street: '4 Mill Lane', city: 'Leeds', zip: 'LS1 4AP' }],
    urls: [{ url: 'https://example.org' }],
  };
  await ana.ask({ type: 'contacts', contacts: [card] });
  expect((await transcriptOf(ana))[0].text).toBe(
    '👤 Bo Sample\nSample Roofing\nbo@example.org\n4 Mill Lane, Leeds, LS1 4AP\nhttps://example.org',
  );
});

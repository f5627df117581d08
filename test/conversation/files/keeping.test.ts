import { randomBytes } from 'node:crypto';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { applyRetention } from '../../../src/privacy/retention.ts';
import { age } from '../../support/age.ts';
import { ADMIN_TOKEN } from '../../support/desk.ts';
import { PROVIDERS } from '../../support/providers.ts';
import { gate, until } from '../../support/wait.ts';
import { startFileDesk } from './support.ts';

const PDF = 'application/pdf';
const BYTES = randomBytes(700_000);
const holds = async (response: Response, bytes: Buffer) => Buffer.from(await response.arrayBuffer()).equals(bytes);

describe.for(PROVIDERS)('on %s', (provider) => {
  test('a file outlives the provider’s copy, on every replica, under its own name and in any range', async () => {
    const { sendDocument, fetchAll, addReplica } = await startFileDesk(provider);
    const lease = await sendDocument('Mietvertrag März.odt', 'application/vnd.oasis.opendocument.text', BYTES);
    await fetchAll();
    lease.dropAtProvider();

    const opened = await lease.open({}, (await addReplica()).url);
    expect(opened.headers.get('content-disposition')).toMatch(/^attachment; filename="Mietvertrag M.+rz\.odt"/);
    expect(await holds(opened, BYTES)).toBe(true);
    expect(await holds(await lease.open({ range: 'bytes=1000-600000' }), BYTES.subarray(1000, 600_001))).toBe(true);
  });

  test('a download that breaks off is never served, and is tried again until the seven days are over', async () => {
    const { desk, sendDocument, fetchAll, runJob, prisma, logged } = await startFileDesk(provider);
    const breakOff = ({ response }) =>
      response.writeHead(200, { 'content-length': 2 * BYTES.length }).write(BYTES, () => response.destroy());
    const [mended, lost] = [await sendDocument('a.pdf', PDF, breakOff), await sendDocument('b.pdf', PDF, breakOff)];
    await runJob('fetch-files');
    await until(() => logged.filter((line) => line.includes('could not be fetched')).length >= 2);
    expect((await mended.open()).status).toBe(502);
    expect(await prisma.file.count({ where: { size: { not: null } } })).toBe(0);

    mended.source.serve = ({ response }) => response.end(BYTES);
    await desk.database.pool.query(
      "UPDATE messages SET created_at = now() - interval '8 days'; UPDATE file_fetches SET due_at = now()",
    );
    await fetchAll();
    expect(await holds(await mended.open(), BYTES)).toBe(true);
    expect(await lost.file()).toMatchObject({ missing: 'gone', error: expect.stringContaining('Ask for it again') });
  });
});

test('a fetch that a stopped replica began is finished by another, and those who open it at once share one copy', async () => {
  const { desk, sendDocument, addReplica, prisma } = await startFileDesk('Meta');
  const other = await addReplica();
  const rest = gate();
  const plan = await sendDocument('plan.pdf', PDF, async ({ response }) => {
    response.write(BYTES.subarray(0, 400_000));
    await rest.opened;
    response.end(BYTES.subarray(400_000));
  });
  await desk.backgroundJobs.find(({ name }) => name === 'fetch-files').run();
  await until(async () => (await prisma.fileChunk.count()) > 0);
  await desk.close();

  const survivor = other.database.prisma;
  await survivor.fileFetch.updateMany({ data: { dueAt: new Date() } });
  await other.backgroundJobs.find(({ name }) => name === 'fetch-files').run();
  const opening = [plan.open({}, other.url), plan.open({}, other.url)];
  await until(async () => (await survivor.file.count()) === 3);
  rest.open();
  for (const opened of await Promise.all(opening)) expect(await holds(opened, BYTES)).toBe(true);
  await until(async () => (await survivor.fileFetch.count()) === 0);
  expect(await survivor.file.count()).toBe(1);
});

test('past the cap the oldest file goes, and the message and the audit log say so', async () => {
  const { api, sendDocument, fetchAll } = await startFileDesk('Meta', { FILE_STORAGE_MB: '1' });
  const older = await sendDocument('older.pdf', PDF, BYTES);
  await fetchAll();
  older.dropAtProvider();
  const newer = await sendDocument('newer.pdf', PDF, BYTES);
  await fetchAll();
  newer.dropAtProvider();

  const entry = await until(async () => (await api('GET /audit?subjects=retention')).body.items[0]);
  expect(entry).toMatchObject({ action: 'retention.files', detail: { files: 1 } });
  expect(await older.file()).toMatchObject({ missing: 'dropped', error: expect.stringContaining('to make room') });
  expect((await (await older.open()).json()).error.message).toContain('to make room');
  expect(await holds(await newer.open(), BYTES)).toBe(true);
});

test('a file that Meta calls too large is called so, to the customer and to staff, and goes to a person', async () => {
  const { meta, transcriptOf, conversationOf, prisma } = await startFileDesk('Meta');
  const customer = meta.customer();
  expect(await customer.ask({ type: 'unsupported', errors: [{ code: 131052 }] })).toContain('too large to reach us');
  const [{ files }] = await transcriptOf(customer);
  expect(files).toMatchObject([{ missing: 'tooLarge', error: expect.stringMatching(/too large.*100 MB/) }]);
  expect([(await conversationOf(customer)).state, await prisma.fileFetch.count()]).toEqual(['queued', 0]);
});

test('files in both directions are in the customer’s archive, and go with erasure and retention', async () => {
  const started = await startFileDesk('Meta');
  const { desk, api, sendDocument, fetchAll, conversationOf, prisma } = started;
  const theirs = await sendDocument('../card 4111 1111 1111 1111.pdf', PDF, BYTES);
  await sendDocument('another’s.pdf', PDF, BYTES);
  await fetchAll();
  const path = `POST /conversations/${(await conversationOf(theirs)).id}/attachments?name=label.pdf&requestKey=1`;
  for (const _ of ['sent', 'repeated']) await api(path, Buffer.from('%PDF-1.7 label'));
  expect(await prisma.file.count()).toBe(3);

  const archive = await fetch(`${desk.url}/api/v1/customers/archive`, {
    method: 'POST',
    headers: { authorization: `Bearer ${ADMIN_TOKEN}` },
    body: JSON.stringify({ address: theirs.address }),
  });
  const entries = unzipSync(new Uint8Array(await archive.arrayBuffer()));
  const names = Object.keys(entries);
  expect(names.map((name) => name.split('/').at(-1))).toEqual([
    'customer.json',
    'card •••• •••• •••• 1111.pdf',
    'label.pdf',
  ]);
  expect(BYTES.equals(entries[names[1]])).toBe(true);

  await api('POST /customers/erase', { address: theirs.address });
  expect(await prisma.file.findMany()).toMatchObject([{ name: 'another’s.pdf' }]);
  await desk.idle();
  await api('PATCH /settings', { retentionDays: 1 });
  await age(started, 72);
  await applyRetention(desk);
  expect([await prisma.file.count(), await prisma.fileChunk.count()]).toEqual([0, 0]);
});

test('what a crash left half written, and an upload that nothing sent, are swept away', async () => {
  const { desk, api, runJob, prisma } = await startFileDesk('Meta');
  await api('POST /files?name=old.pdf', Buffer.from('%PDF-1.7'));
  await prisma.file.create({ data: { name: 'half.pdf', contentType: PDF } });
  await desk.database.pool.query("UPDATE files SET created_at = now() - interval '25 hours'");
  await api('POST /files?name=new.pdf', Buffer.from('%PDF-1.7'));
  await runJob('tidy-files');
  expect(await prisma.file.findMany()).toMatchObject([{ name: 'new.pdf' }]);
});

test.for([
  ['Meta', 201],
  ['Twilio', 413],
] as const)('a 17 MB document from staff is taken only if the provider carries it: %s', async ([provider, status]) => {
  const { api, customer, conversationOf, meta } = await startFileDesk(provider);
  const ana = customer();
  await ana.ask('hello there');
  const bytes = Buffer.concat([Buffer.from('%PDF-1.7'), randomBytes(17 * 2 ** 20)]);
  const sent = await api(`POST /conversations/${(await conversationOf(ana)).id}/attachments?name=m"anual.pdf`, bytes);
  expect(sent.status).toBe(status);
  if (!meta) return expect(sent.body.error.message).toContain('16 MB');
  const form = await until(() => meta.uploads[0]);
  expect(bytes.equals(Buffer.from(await (form.get('file') as File).arrayBuffer()))).toBe(true);
});

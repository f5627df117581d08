// Measures how far a 100 MB file raises the peak memory of the built desk, on its way in and on its way out. Each way
// gets a new process, which has first handled a small file. It reads /proc, so it needs Linux.
import { createHash, randomBytes } from 'node:crypto';
import { MAX_FILE_BYTES } from '../src/conversation/files/limits.ts';
import type { Database } from '../src/platform/database/database.ts';
import { MINUTE, SECOND, sleep } from '../src/platform/timing.ts';
import { startFakeMeta } from '../test/support/fake-meta.ts';
import { DESKHAND, startStage, withDatabase } from './support/stage.ts';

const LIMIT_MB = 100;
/** The reader stops for this long, so that a download without back-pressure would pile up. */
const STALL_MS = 3 * SECOND;
const ADMIN_TOKEN = randomBytes(24).toString('hex');
const headers = { authorization: `Bearer ${ADMIN_TOKEN}` };

const pdfOf = (size: number): Buffer<ArrayBuffer> => randomBytes(size).fill('%PDF-', 0, 5) as Buffer<ArrayBuffer>;
const hashOf = (bytes: ArrayBuffer | Buffer): string =>
  createHash('sha256').update(new Uint8Array(bytes)).digest('hex');

async function until<Value>(probe: () => Value | Promise<Value>): Promise<NonNullable<Value>> {
  const deadline = Date.now() + MINUTE;
  while (Date.now() < deadline) {
    const found = await probe();
    if (found) return found;
    await sleep(100);
  }
  throw new Error('The file did not arrive.');
}

const meta = await startFakeMeta();
const customer = meta.customer();

/** Each moves a file one way, and returns the bytes that arrived. */
type Way = (url: string, database: Database, bytes: Buffer<ArrayBuffer>) => Promise<ArrayBuffer>;

const fromCustomer: Way = async (url, { prisma }, bytes) => {
  const id = String(bytes.length);
  meta.files.set(id, { bytes });
  await customer.say({ type: 'document', document: { id, mime_type: 'application/pdf' } });
  const { messageId } = await until(() => prisma.file.findFirst({ where: { size: bytes.length } }));
  meta.files.delete(id);
  const response = await fetch(`${url}/api/v1/messages/${messageId}/files/0`, { headers });
  await sleep(STALL_MS);
  return response.arrayBuffer();
};

const toCustomer: Way = async (url, { prisma }, body) => {
  const { id } = await prisma.conversation.findFirstOrThrow();
  await fetch(`${url}/api/v1/conversations/${id}/attachments?name=plan.pdf`, { method: 'POST', headers, body });
  const form = await until(() => meta.uploads.pop());
  return (form.get('file') as File).arrayBuffer();
};

async function measure(database: Database, way: Way): Promise<Record<string, number>> {
  const stage = await startStage(DESKHAND, database, { ...meta.env, ADMIN_TOKEN, EMBEDDING_MODEL: 'off' });
  meta.deskUrl = () => stage.url;
  try {
    await way(stage.url, database, pdfOf(1000));
    const bytes = pdfOf(MAX_FILE_BYTES);
    const before = stage.megabytes();
    if (hashOf(await way(stage.url, database, bytes)) !== hashOf(bytes)) throw new Error('The file arrived changed.');
    const peak = stage.peakMegabytes();
    if (!(peak - before < LIMIT_MB)) process.exitCode = 1;
    return { 'MB before': before, 'peak MB': peak, 'rise MB': peak - before };
  } finally {
    await stage.close();
  }
}

await withDatabase(async (database) => {
  console.table({
    'from a customer, then opened by staff': await measure(database, fromCustomer),
    'from staff, then sent to Meta': await measure(database, toCustomer),
  });
}).finally(meta.close);

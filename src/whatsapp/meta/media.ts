import { randomUUID } from 'node:crypto';
import { Readable } from 'node:stream';
import { request } from 'undici';
import { z } from 'zod';
import type { Bytes, StoredFile } from '../../conversation/files/store.ts';
import { type MetaClient, MetaError } from './client.ts';

/** A file is kept as this and its id, since the URL in a webhook lasts five minutes. */
export const FILE_SCHEME = 'meta:';

const MAX_REDIRECTS = 3;
const NO_SUCH_OBJECT = 100;
const GONE = 'Meta does not have it. It keeps a file for seven days.';

const placeSchema = z.object({ url: z.string() });
const uploadedSchema = z.object({ id: z.coerce.string<string>() });

async function findUrl(client: MetaClient, id: string, signal: AbortSignal): Promise<string> {
  if (!/^\w+$/.test(id)) throw new Error(GONE);
  try {
    return placeSchema.parse(await client.get(`/${id}`, signal)).url;
  } catch (error) {
    throw error instanceof MetaError && (error.code === NO_SUCH_OBJECT || error.status === 404)
      ? new Error(GONE)
      : error;
  }
}

/** Returns nothing if the URL has expired. */
async function fetchFile(
  { headers, locate }: MetaClient,
  given: string,
  signal: AbortSignal,
): Promise<Bytes | undefined> {
  let url = locate(given);
  for (let hop = 0; hop <= MAX_REDIRECTS; hop += 1) {
    const { statusCode, headers: answer, body } = await request(url, { headers, signal });
    if (statusCode === 200) return body;
    await body.dump();
    if (statusCode === 404) return undefined;
    if (typeof answer.location !== 'string') throw new Error(`Meta answered ${statusCode} for the file.`);
    url = locate(new URL(answer.location, url).href);
  }
  throw new Error('The file was redirected too often.');
}

export async function downloadMedia(client: MetaClient, reference: string, signal: AbortSignal): Promise<Bytes> {
  const id = reference.slice(FILE_SCHEME.length);
  const attempt = async (): Promise<Bytes | undefined> => fetchFile(client, await findUrl(client, id, signal), signal);
  const bytes = (await attempt()) ?? (await attempt());
  if (!bytes) throw new Error(GONE);
  return bytes;
}

/** Returns the id by which a message refers to the file. The form is written here, since FormData wants a file whole. */
export async function uploadMedia(
  client: MetaClient,
  phoneNumberId: string,
  { name, contentType, size }: StoredFile,
  bytes: Bytes,
): Promise<string> {
  const boundary = randomUUID();
  const part = (field: string): string => `--${boundary}\r\nContent-Disposition: form-data; name="${field}"`;
  const opening = Buffer.from(
    [
      `${part('messaging_product')}\r\n\r\nwhatsapp`,
      `${part('type')}\r\n\r\n${contentType}`,
      `${part('file')}; filename="${name.replace(/["\\\r\n]/g, '_')}"\r\nContent-Type: ${contentType}\r\n\r\n`,
    ].join('\r\n'),
  );
  const closing = Buffer.from(`\r\n--${boundary}--\r\n`);
  async function* form(): Bytes {
    yield opening;
    yield* bytes;
    yield closing;
  }
  const answer = await client.upload(`/${phoneNumberId}/media`, Readable.from(form(), { objectMode: false }), {
    'content-type': `multipart/form-data; boundary=${boundary}`,
    'content-length': String(opening.length + size + closing.length),
  });
  return uploadedSchema.parse(answer).id;
}

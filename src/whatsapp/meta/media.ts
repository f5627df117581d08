import { FormData, request } from 'undici';
import { z } from 'zod';
import type { StaffFile } from '../../conversation/delivery/attachments.ts';
import { readCapped } from '../../platform/network/download.ts';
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
  maxBytes: number,
  signal: AbortSignal,
): Promise<Buffer | undefined> {
  let url = locate(given);
  for (let hop = 0; hop <= MAX_REDIRECTS; hop += 1) {
    const { statusCode, headers: answer, body } = await request(url, { headers, signal });
    if (statusCode === 200) {
      const { bytes, cut } = await readCapped(body, maxBytes);
      if (cut) throw new Error(`The file is larger than ${maxBytes / 2 ** 20} MB.`);
      return bytes;
    }
    await body.dump();
    if (statusCode === 404) return undefined;
    if (typeof answer.location !== 'string') throw new Error(`Meta answered ${statusCode} for the file.`);
    url = locate(new URL(answer.location, url).href);
  }
  throw new Error('The file was redirected too often.');
}

export async function downloadMedia(
  client: MetaClient,
  reference: string,
  maxBytes: number,
  signal: AbortSignal,
): Promise<Buffer> {
  const id = reference.slice(FILE_SCHEME.length);
  const attempt = async (): Promise<Buffer | undefined> =>
    fetchFile(client, await findUrl(client, id, signal), maxBytes, signal);
  const bytes = (await attempt()) ?? (await attempt());
  if (!bytes) throw new Error(GONE);
  return bytes;
}

/** Returns the id by which a message refers to the file. */
export async function uploadMedia(client: MetaClient, phoneNumberId: string, file: StaffFile): Promise<string> {
  const form = new FormData();
  form.set('messaging_product', 'whatsapp');
  form.set('type', file.contentType);
  form.set('file', new Blob([new Uint8Array(file.bytes)], { type: file.contentType }), file.name);
  return uploadedSchema.parse(await client.upload(`/${phoneNumberId}/media`, form)).id;
}

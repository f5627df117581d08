import { createHash } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { mkdir, rm, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { z } from 'zod';
import { DESCRIPTIONS, type HubFile, PINNED, type Release, WEIGHTS } from './catalogue.ts';

const listingSchema = z.array(
  z.object({ path: z.string(), size: z.number(), oid: z.string(), lfs: z.object({ oid: z.string() }).optional() }),
);

const SUBFOLDERS = ['onnx', '1_Pooling'];
const SHA1_LENGTH = 40;

async function get(url: string, signal: AbortSignal, headers: Record<string, string> = {}): Promise<Response> {
  const { host } = new URL(url);
  const response = await fetch(url, { signal, headers }).catch((error: Error & { cause?: { code?: string } }) => {
    signal.throwIfAborted();
    throw new Error(`${host} cannot be reached (${error.cause?.code ?? error.message})`);
  });
  if (response.ok) return response;
  await response.body?.cancel();
  throw new Error(`${host} answered ${response.status}`);
}

/** The files to fetch for a model, and their hashes. */
export async function findRelease(hubUrl: string, name: string, signal: AbortSignal): Promise<Release> {
  const pinned = PINNED[name];
  if (pinned) return pinned;
  const list = async (folder: string): Promise<HubFile[]> => {
    const response = await get(`${hubUrl}/api/models/${name}/tree/main${folder}`, signal);
    const entries = listingSchema.parse(await response.json());
    return entries.map(({ path, size, oid, lfs }) => ({ path, size, hash: lfs?.oid ?? oid }));
  };
  const listed = await list('');
  for (const folder of SUBFOLDERS) {
    if (listed.some(({ path }) => path === folder)) listed.push(...(await list(`/${folder}`)));
  }
  const among = (paths: string[]): HubFile[] => paths.flatMap((path) => listed.filter((each) => each.path === path));
  const [weights] = among(WEIGHTS);
  if (!weights) throw new Error('it has neither an ONNX file nor model.safetensors');
  return { revision: 'main', files: [...among(DESCRIPTIONS), weights] };
}

export async function matchesHash(path: string, { hash, size }: HubFile): Promise<boolean> {
  const digest = hash.length === SHA1_LENGTH ? createHash('sha1').update(`blob ${size}\0`) : createHash('sha256');
  for await (const chunk of createReadStream(path)) digest.update(chunk);
  return digest.digest('hex') === hash;
}

export interface Transfer {
  url: string;
  target: string;
  signal: AbortSignal;
  /** Hears how many of the file's bytes have come. */
  onProgress(bytes: number): void;
}

/** Carries on from what an earlier attempt left at the target, and removes a file that fails its hash. */
export async function fetchFile(file: HubFile, { url, target, signal, onProgress }: Transfer): Promise<void> {
  await mkdir(dirname(target), { recursive: true });
  let bytes = (await stat(target).catch(() => undefined))?.size ?? 0;
  if (bytes < file.size) {
    const { status, body } = await get(url, signal, bytes > 0 ? { range: `bytes=${bytes}-` } : {});
    if (status !== 206) bytes = 0;
    const output = createWriteStream(target, { flags: bytes > 0 ? 'a' : 'w', flush: true });
    await pipeline(async function* () {
      for await (const chunk of body ?? []) {
        yield chunk;
        bytes += chunk.length;
        if (bytes > file.size) return;
        onProgress(bytes);
      }
    }, output);
  }
  if (await matchesHash(target, file)) return;
  await rm(target);
  throw new Error(`${file.path} did not match its hash`);
}

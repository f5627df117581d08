// The program that `Parser` starts. Its arguments are its parent's process id and its memory cap in bytes.

import { Worker } from 'node:worker_threads';
import { UserError, type UserErrorCode, wordsOf } from '../../platform/errors.ts';
import { type Description, descriptionOf } from '../../platform/texts/text.ts';
import type { Sitemap } from './formats/sitemap.ts';
import { read } from './read.ts';
import type { Draft, Input } from './reading.ts';
import { type Needs, UnclearError } from './unclear.ts';

export type Request = { kind: 'articles'; input: Input } | { kind: 'sitemap' | 'pages'; bytes: Uint8Array };

export type Reply =
  | { kind: 'drafts'; drafts: Draft[] }
  | { kind: 'done'; notes: Description[]; guessedEncoding?: string | undefined; sitemap?: Sitemap; pages?: string[] }
  | { kind: 'failed'; words: Description; code: UserErrorCode; needs?: Needs };

/** Small enough that the desk takes in each without a pause. */
const DRAFTS_PER_REPLY = 500;

// V8's heap limit does not count buffers, and a busy parser runs no timers. So another thread keeps watch.
const WATCHDOG = `
  const [parent, cap] = require('node:worker_threads').workerData;
  setInterval(() => {
    if (process.memoryUsage.rss() > cap || process.ppid !== parent) process.kill(process.pid, 'SIGKILL');
  }, 50);`;
new Worker(WATCHDOG, { eval: true, execArgv: [], workerData: process.argv.slice(2).map(Number) }).unref();

const reply = (message: Reply): Promise<unknown> => new Promise((sent) => process.send?.(message, sent));

async function answer(request: Request): Promise<Reply> {
  if (request.kind === 'sitemap') {
    return { kind: 'done', notes: [], sitemap: (await import('./formats/sitemap.ts')).readSitemap(request.bytes) };
  }
  if (request.kind !== 'articles') {
    return { kind: 'done', notes: [], pages: await (await import('./formats/pdf.ts')).readPages(request.bytes) };
  }
  const { drafts, notes, ...rest } = await read(request.input);
  for (let at = 0; at < drafts.length; at += DRAFTS_PER_REPLY) {
    await reply({ kind: 'drafts', drafts: drafts.slice(at, at + DRAFTS_PER_REPLY) });
  }
  return { kind: 'done', notes: notes.map(descriptionOf), ...rest };
}

process.on('message', (request: Request) => {
  answer(request).then(reply, (error: unknown) =>
    reply({
      kind: 'failed',
      words: descriptionOf(wordsOf(error)),
      code: error instanceof UserError ? error.code : 'invalid',
      ...(error instanceof UnclearError && { needs: error.needs }),
    }),
  );
});

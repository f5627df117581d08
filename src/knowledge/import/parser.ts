import { type ChildProcess, fork } from 'node:child_process';
import { createRequire } from 'node:module';
import { extname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { UserError } from '../../platform/errors.ts';
import { joined, Text, text } from '../../platform/texts/text.ts';
import type { Sitemap } from './formats/sitemap.ts';
import { LIMITS, MEGABYTE, megabytes, overLimit, SPLIT_IT } from './limits.ts';
import type { Reply, Request } from './parser-process.ts';
import type { Draft, Input, Reading } from './reading.ts';
import { UnclearError } from './unclear.ts';

interface Caps {
  parseMs: number;
  parseMemoryBytes: number;
}

const EXTENSION = extname(import.meta.url);
const PROGRAM = new URL(`./parser-process${EXTENSION}`, import.meta.url);
const LOADER =
  EXTENSION === '.ts' ? ['--import', pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href] : [];

/**
 * Parses one file at a time in a child process, which has none of the desk's secrets and is killed at a cap of time or
 * memory. However heavy the file, webhooks do not wait for it.
 */
export class Parser {
  readonly #caps: Caps;
  #child: ChildProcess | undefined;

  constructor(caps: Caps = LIMITS) {
    this.#caps = caps;
  }

  read(input: Input): Promise<Reading> {
    return this.#ask({ kind: 'articles', input });
  }

  async readSitemap(bytes: Uint8Array): Promise<Sitemap> {
    return (await this.#ask({ kind: 'sitemap', bytes })).sitemap ?? { pages: [], sitemaps: [] };
  }

  /** The text of each page of a PDF, in no particular order. */
  async readPages(bytes: Uint8Array): Promise<string[]> {
    return (await this.#ask({ kind: 'pages', bytes })).pages ?? [];
  }

  close(): void {
    this.#child?.kill('SIGKILL');
    this.#child = undefined;
  }

  #start(): ChildProcess {
    const { parseMemoryBytes } = this.#caps;
    const child = fork(PROGRAM, [String(process.pid), String(parseMemoryBytes)], {
      execArgv: [...LOADER, `--max-old-space-size=${Math.ceil(parseMemoryBytes / MEGABYTE)}`],
      env: {},
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    // A write to a child that has just died fails too. Its exit is what gets reported.
    return child.on('error', () => {});
  }

  async #ask(request: Request): Promise<Reading & { sitemap?: Sitemap; pages?: string[] }> {
    const child = this.#child?.connected ? this.#child : this.#start();
    this.#child = child;
    const { parseMs, parseMemoryBytes } = this.#caps;
    const drafts: Draft[] = [];
    let timer: NodeJS.Timeout | undefined;
    try {
      return await new Promise((resolve, reject) => {
        timer = setTimeout(() => {
          reject(
            overLimit(
              joined([text('It takes too long to read.'), SPLIT_IT]),
              text('{count} seconds', { count: parseMs / 1000 }),
            ),
          );
          this.close();
        }, parseMs);
        child.on('close', (_code, signal) => {
          const outOfMemory = overLimit(
            joined([text('It takes too much memory to read.'), SPLIT_IT]),
            megabytes(parseMemoryBytes),
          );
          reject(
            signal
              ? outOfMemory
              : new UserError(text('It is damaged: the parser stopped while reading it. Save it again.')),
          );
        });
        child.on('message', (reply: Reply) => {
          if (reply.kind === 'drafts') drafts.push(...reply.drafts);
          else if (reply.kind === 'done')
            resolve({ ...reply, drafts, notes: reply.notes.map((note) => new Text(note)) });
          else
            reject(
              reply.needs
                ? new UnclearError(new Text(reply.words), reply.needs)
                : new UserError(new Text(reply.words), reply.code),
            );
        });
        child.send(request);
      });
    } finally {
      clearTimeout(timer);
      child.removeAllListeners('message').removeAllListeners('close');
    }
  }
}

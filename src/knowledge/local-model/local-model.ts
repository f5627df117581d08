import { type ChildProcess, fork } from 'node:child_process';
import { createRequire } from 'node:module';
import { extname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { MINUTE, repeat, SECOND } from '../../platform/timing.ts';
import type { Embedder } from '../embedder.ts';
import type { Reply, Request } from './runtime/program.ts';

const EXTENSION = extname(import.meta.url);
const PROGRAM = new URL(`./runtime/program${EXTENSION}`, import.meta.url);
const LOADER =
  EXTENSION === '.ts' ? ['--import', pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href] : [];
const LOADED = 0;
/** A request with no texts. The program answers it between two texts, however many are waiting. */
const PING: Request = { id: -1, texts: [] };

export interface Supervision {
  /** Runs before each start of the process. */
  prepare?(): Promise<void>;
  /** The process stopped answering, and has been ended. */
  onHang?(): void;
  loadWithinMs?: number;
  answerWithinMs?: number;
}

/**
 * An embedding model in a child process. Webhooks never wait for it, it has none of the desk's secrets, and a crash in
 * its native code costs one search its meaning: the next call starts it again. A process that hangs is ended, and so
 * counts as a crash.
 */
export class LocalModel implements Embedder {
  readonly local = true;
  readonly model: string;
  englishOnly = false;
  readonly #folder: string;
  readonly #supervision: Supervision;
  readonly #waiting = new Map<number, (reply: Reply) => void>();
  #lastId = LOADED;
  #child: ChildProcess | undefined;
  #loading: Promise<void> | undefined;
  #closed = false;

  constructor(name: string, folder: string, supervision: Supervision = {}) {
    this.model = `local:${name}`;
    this.#folder = folder;
    this.#supervision = supervision;
  }

  load(): Promise<void> {
    this.#loading ??= this.#start().catch((error: unknown) => {
      this.#loading = undefined;
      throw error;
    });
    return this.#loading;
  }

  embed(texts: string[], signal: AbortSignal): Promise<Float32Array[]> {
    const id = ++this.#lastId;
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const abandon = (): void => {
        if (this.#waiting.delete(id)) this.#send({ id, cancel: true });
        reject(signal.reason);
      };
      signal.addEventListener('abort', abandon);
      this.#waiting.set(id, (reply) => {
        signal.removeEventListener('abort', abandon);
        if ('error' in reply) reject(new Error(`${this.model} failed: ${reply.error}`));
        else resolve(reply.vectors);
      });
      this.load().then(
        () => this.#waiting.has(id) && this.#send({ id, texts }),
        (error: Error) => this.#settle({ id, error: error.message }),
      );
    });
  }

  close(): void {
    this.#closed = true;
    this.#child?.kill('SIGKILL');
  }

  async #start(): Promise<void> {
    const { prepare, onHang, loadWithinMs = 3 * MINUTE, answerWithinMs = 15 * SECOND } = this.#supervision;
    await prepare?.();
    if (this.#closed) throw new Error('it is closed');
    const child = fork(PROGRAM, [this.#folder], {
      execArgv: [...LOADER, '--expose-gc', '--max-semi-space-size=2'],
      env: {},
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    this.#child = child;
    const stopped = (): void => this.#end(child, 'its process stopped');
    const hung = (): void => {
      this.#end(child, 'its process hung');
      onHang?.();
    };
    child.on('message', (reply: Reply) => this.#settle(reply));
    child.on('error', stopped).on('close', stopped);

    const deadline = setTimeout(hung, loadWithinMs);
    const reply = await new Promise<Reply>((resolve) => this.#waiting.set(LOADED, resolve));
    clearTimeout(deadline);
    if ('error' in reply) {
      stopped();
      throw new Error(`The model in ${this.#folder} cannot be loaded: ${reply.error.replace(/\s+/g, ' ')}`);
    }
    this.englishOnly = reply.englishOnly;
    this.#watch(child, answerWithinMs, hung);
  }

  /** An idle process is asked too, so that no customer's question has to find the hang. */
  #watch(child: ChildProcess, everyMs: number, hung: () => void): void {
    let hasAnswered = true;
    child.on('message', () => {
      hasAnswered = true;
    });
    const stopWatching = repeat(everyMs, async () => {
      if (this.#child !== child) return stopWatching();
      if (!hasAnswered) return hung();
      hasAnswered = false;
      child.send(PING);
    });
  }

  #end(child: ChildProcess, error: string): void {
    if (this.#child !== child) return;
    child.kill('SIGKILL');
    this.#child = undefined;
    this.#loading = undefined;
    for (const id of [...this.#waiting.keys()]) this.#settle({ id, error });
  }

  #send(request: Request): void {
    this.#child?.send(request);
  }

  #settle(reply: Reply): void {
    const waiter = this.#waiting.get(reply.id);
    this.#waiting.delete(reply.id);
    waiter?.(reply);
  }
}

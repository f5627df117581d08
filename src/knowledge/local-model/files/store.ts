import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import lockfile from 'proper-lockfile';
import { messageOf } from '../../../platform/errors.ts';
import { SECOND, sleep } from '../../../platform/timing.ts';
import { type HubFile, PINNED } from './catalogue.ts';
import { fetchFile, findRelease, matchesHash } from './hub.ts';

export interface Progress {
  name: string;
  bytes: number;
  totalBytes: number;
}

const HUB_NAME = /^\w[\w.-]*\/\w[\w.-]*$/;
const LOCK_POLL_MS = 250;
/** Kept in a model's folder, so that its files can be checked again without the hub. */
const HASHES = 'hashes.json';

/** The models on this disk. A model's folder appears only once every file in it has passed its hash. */
export class ModelStore {
  readonly #cacheDir: string;
  readonly #hubUrl: string;

  constructor(cacheDir: string, hubUrl: string) {
    this.#cacheDir = cacheDir;
    this.#hubUrl = hubUrl;
  }

  /** @param name A folder, or failing that a name on the hub. */
  folderOf(name: string): string {
    return this.#isOnHub(name) ? join(this.#cacheDir, name.replace('/', '--')) : resolve(name);
  }

  needsDownload(name: string): boolean {
    return this.#isOnHub(name) && !existsSync(this.folderOf(name));
  }

  /** The files of a downloaded model that are missing, or have changed since. Such a model may load, and be wrong. */
  async damagedFiles(name: string): Promise<string[]> {
    if (!this.#isOnHub(name) || this.needsDownload(name)) return [];
    const damaged: string[] = [];
    for (const file of await this.#expectedFiles(name)) {
      const path = join(this.folderOf(name), file.path);
      if (!existsSync(path) || !(await matchesHash(path, file))) damaged.push(file.path);
    }
    return damaged;
  }

  /** Why the last download failed, in whichever process tried it. */
  lastFailure(name: string): Promise<string | undefined> {
    return readFile(this.#failureFile(name), 'utf8').catch(() => undefined);
  }

  /** Fetches what is missing or damaged. Processes that share the cache take turns, so the second finds the work done. */
  async download(name: string, signal: AbortSignal, onProgress: (progress: Progress) => void): Promise<void> {
    try {
      await mkdir(this.#cacheDir, { recursive: true });
      const unlock = await lock(this.folderOf(name), signal);
      try {
        await this.#withdrawIfDamaged(name);
        if (this.needsDownload(name)) await this.#fetchAll(name, signal, onProgress);
        await rm(this.#failureFile(name), { force: true });
      } finally {
        await unlock().catch(() => {});
      }
    } catch (error) {
      signal.throwIfAborted();
      const failure = `${name} could not be downloaded: ${messageOf(error)}`;
      await writeFile(this.#failureFile(name), failure).catch(() => {});
      throw new Error(failure);
    }
  }

  async #fetchAll(name: string, signal: AbortSignal, onProgress: (progress: Progress) => void): Promise<void> {
    const { revision, files } = await findRelease(this.#hubUrl, name, signal);
    const partial = this.#partialFolder(name);
    const totalBytes = files.reduce((sum, { size }) => sum + size, 0);
    let done = 0;
    for (const file of files) {
      await fetchFile(file, {
        url: `${this.#hubUrl}/${name}/resolve/${revision}/${file.path}`,
        target: join(partial, file.path),
        signal,
        onProgress: (bytes) => onProgress({ name, bytes: done + bytes, totalBytes }),
      });
      done += file.size;
    }
    await writeFile(join(partial, HASHES), JSON.stringify(files), { flush: true });
    await rename(partial, this.folderOf(name));
  }

  /** The model becomes an unfinished download again, so that its sound files are not fetched twice. */
  async #withdrawIfDamaged(name: string): Promise<void> {
    const damaged = await this.damagedFiles(name);
    if (damaged.length === 0) return;
    const partial = this.#partialFolder(name);
    await rm(partial, { recursive: true, force: true });
    await rename(this.folderOf(name), partial);
    for (const path of damaged) await rm(join(partial, path), { force: true });
  }

  /** None for a model of the operator's choice that an earlier release downloaded. */
  async #expectedFiles(name: string): Promise<HubFile[]> {
    const pinned = PINNED[name];
    if (pinned) return pinned.files;
    return readFile(join(this.folderOf(name), HASHES), 'utf8')
      .then(JSON.parse)
      .catch(() => []);
  }

  #partialFolder(name: string): string {
    return `${this.folderOf(name)}.partial`;
  }

  #isOnHub(name: string): boolean {
    return HUB_NAME.test(name) && !existsSync(name);
  }

  #failureFile(name: string): string {
    return `${this.folderOf(name)}.failure`;
  }
}

async function lock(folder: string, signal: AbortSignal): Promise<() => Promise<void>> {
  // Losing the lock is no harm: two writers can only make a file fail its hash.
  const options = { realpath: false, stale: 10 * SECOND, onCompromised: (): void => {} };
  while (true) {
    try {
      return await lockfile.lock(folder, options);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ELOCKED') throw error;
      await sleep(LOCK_POLL_MS, signal);
    }
  }
}

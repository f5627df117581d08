import type { Log } from '../../platform/health/log.ts';
import { SECOND } from '../../platform/timing.ts';
import type { Article } from '../article.ts';
import { type Embedder, type Embedders, EmbeddingsRefused, embedWithin } from '../embedder.ts';
import { areEnglish } from '../english.ts';
import { ENGLISH_MODEL, MULTILINGUAL_MODEL } from './files/catalogue.ts';
import type { ModelStore, Progress } from './files/store.ts';
import { LocalModel, type Supervision } from './local-model.ts';

const LOG_EVERY_MS = 10 * SECOND;
const PROBE_TIMEOUT_MS = 20 * SECOND;

export const defaultModelFor = (articles: readonly Article[]): string =>
  areEnglish(articles) ? ENGLISH_MODEL : MULTILINGUAL_MODEL;

const describe = ({ name, bytes, totalBytes }: Progress): string =>
  `Downloading ${name}, once: ${Math.floor(bytes / 1e6)} of ${Math.ceil(totalBytes / 1e6)} MB`;

/** @param chosen A name on the hub or a folder. Without one, the articles' language decides. */
export function createLocalEmbedders(
  store: ModelStore,
  chosen: string | undefined,
  log: Log,
  supervision: Omit<Supervision, 'prepare'> = {},
): Embedders {
  const closing = new AbortController();
  let current: { name: string; model: LocalModel } | undefined;
  let progress: string | undefined;

  async function download(name: string, signal: AbortSignal): Promise<void> {
    let loggedAt = Date.now();
    progress = `Downloading ${name}, once`;
    try {
      await store.download(name, signal, (state) => {
        progress = describe(state);
        if (Date.now() - loggedAt < LOG_EVERY_MS) return;
        loggedAt = Date.now();
        log.info(`${progress}. Search goes by words meanwhile`);
      });
    } finally {
      progress = undefined;
    }
  }

  async function mendFiles(name: string): Promise<void> {
    const damaged = await store.damagedFiles(name);
    if (damaged.length > 0) log.warn({ model: name, damaged }, 'the search model is damaged, and is fetched again');
    if (damaged.length > 0 || store.needsDownload(name)) await download(name, closing.signal);
  }

  function open(name: string): LocalModel {
    return new LocalModel(name, store.folderOf(name), {
      ...supervision,
      prepare: () => mendFiles(name),
      onHang(): void {
        log.warn({ model: name }, 'the search model hung, so the next search starts it again');
        supervision.onHang?.();
      },
    });
  }

  return {
    async choose(articles: readonly Article[], signal: AbortSignal): Promise<Embedder> {
      const name = chosen ?? defaultModelFor(articles);
      if (store.needsDownload(name)) await download(name, signal);
      signal.throwIfAborted();
      if (name !== current?.name) {
        current?.model.close();
        current = { name, model: open(name) };
      }
      const { model } = current;
      await model.load();
      return model;
    },
    progress: () => progress,
    close(): void {
      closing.abort();
      current?.model.close();
    },
  };
}

/** The provider's embedder, unless its first call is refused. An outage is no refusal, and is waited out. */
export function preferProvider(provider: Embedder, local: Embedders, log: Log): Embedders {
  let isRefused: boolean | undefined;

  async function refuses(signal: AbortSignal): Promise<boolean> {
    try {
      await embedWithin(provider, ['hello'], PROBE_TIMEOUT_MS, signal);
      return false;
    } catch (error) {
      if (!(error instanceof EmbeddingsRefused)) throw error;
      log.info({ model: provider.model }, 'the provider gives no embeddings, so a local model takes over');
      return true;
    }
  }

  return {
    async choose(articles: readonly Article[], signal: AbortSignal): Promise<Embedder> {
      isRefused ??= await refuses(signal);
      return isRefused ? local.choose(articles, signal) : provider;
    },
    progress: local.progress,
    close: local.close,
  };
}

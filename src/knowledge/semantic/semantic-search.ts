import type { Database } from '../../platform/database/database.ts';
import type { Log } from '../../platform/health/log.ts';
import type { Article } from '../article.ts';
import type { Embedders } from '../embedder.ts';
import { areEnglish } from '../english.ts';
import { type Matcher, type Meanings, type ModelSpace, openModelSpace } from './model-space.ts';
import { retryInBackground } from './retry.ts';

/** `missing`: the last attempt to fetch the model, or to embed the articles with it, failed. */
export type SearchModelState = 'ready' | 'loading' | 'missing';

/** Search by meaning. It is an extra, so nothing here rejects, and it may lag behind the last update. */
export interface SemanticSearch {
  /** Starts to embed these articles in the background, in place of any earlier ones. */
  update(articles: readonly Article[]): void;
  /** Resolves when the current attempt to embed the articles has ended, well or not. */
  settled(): Promise<void>;
  progress(): string | undefined;
  state(): SearchModelState;
  matcher(): Matcher | undefined;
  matcherWith(draft: Article): Promise<Matcher | undefined>;
  meanings(): Meanings | undefined;
  close(): Promise<void>;
}

export function createSemanticSearch(database: Database, embedders: Embedders, log: Log): SemanticSearch {
  const closing = new AbortController();
  let currentUpdate = new AbortController();
  let attempts = Promise.resolve(true);
  let space: ModelSpace | undefined;
  let progress: string | undefined;
  let failing = false;

  async function fill(articles: readonly Article[], signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    // With no articles there is nothing to load a model for.
    if (articles.length > 0) {
      if (space?.embedder.englishOnly && !areEnglish(articles)) space = undefined;
      const embedder = await embedders.choose(articles, signal);
      if (embedder.englishOnly && !areEnglish(articles)) throw new Error(`${embedder.model} reads only English`);
      if (embedder !== space?.embedder) {
        space = undefined;
        space = await openModelSpace(embedder, database, log, closing.signal);
      }
    }
    await space?.articles.fill(articles, signal, (left) => {
      progress = `Embedding articles: ${articles.length - left} of ${articles.length}`;
    });
  }

  async function tryToFill(articles: readonly Article[], signal: AbortSignal): Promise<boolean> {
    try {
      await fill(articles, signal);
      if (failing) log.info('every article is now embedded');
      failing = false;
      return true;
    } catch (error) {
      if (signal.aborted) return false;
      if (!failing) log.warn({ error }, 'some articles are not embedded, and are found by words; see deskhand doctor');
      failing = true;
      return false;
    } finally {
      progress = undefined;
    }
  }

  return {
    update(articles: readonly Article[]): void {
      if (closing.signal.aborted) return;
      currentUpdate.abort();
      currentUpdate = new AbortController();
      const { signal } = currentUpdate;
      const attempt = (): Promise<boolean> => {
        attempts = attempts.then(() => tryToFill(articles, signal));
        return attempts;
      };
      void attempt().then((filled) => (filled ? undefined : retryInBackground(attempt, signal)));
    },
    async settled(): Promise<void> {
      // An update meanwhile abandons the attempt that was being waited for.
      for (let awaited: unknown; awaited !== attempts; await awaited) awaited = attempts;
    },
    progress: () => embedders.progress?.() ?? progress,
    state(): SearchModelState {
      if (failing) return 'missing';
      return space && !progress ? 'ready' : 'loading';
    },
    matcher: () => space?.matcher(),
    async matcherWith(draft: Article): Promise<Matcher | undefined> {
      const current = space;
      return current?.matcher(await current.articles.embedDraft(draft).catch(() => undefined));
    },
    meanings: () => space?.meanings,
    async close(): Promise<void> {
      currentUpdate.abort();
      closing.abort();
      embedders.close?.();
      await attempts;
    },
  };
}

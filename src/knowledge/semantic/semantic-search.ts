import type { Database } from '../../platform/database.ts';
import type { Log } from '../../platform/log.ts';
import type { Article } from '../article.ts';
import type { Embedder } from '../embedder.ts';
import { ArticleEmbeddings } from './article-embeddings.ts';
import { createQueryEmbedder } from './query-embedder.ts';
import { retryInBackground } from './retry.ts';

/** Search by meaning. It is an extra, so nothing here rejects. */
export interface SemanticSearch {
  /** Starts to embed these articles in the background, in place of any earlier ones. */
  update(articles: readonly Article[]): void;
  /** Resolves when the current attempt to embed the articles has ended, well or not. */
  settled(): Promise<void>;
  /** Nearest first, and none when embeddings are not to be had. It may lag behind the last update. */
  nearest(query: string, limit: number, signal?: AbortSignal): Promise<Article[]>;
  close(): Promise<void>;
}

export function createSemanticSearch(database: Database, embedder: Embedder, log: Log): SemanticSearch {
  const closing = new AbortController();
  const embeddings = new ArticleEmbeddings(database, embedder, closing.signal);
  const embedQuery = createQueryEmbedder(embedder, log, closing.signal);
  let currentUpdate = new AbortController();
  let attempts = Promise.resolve(true);
  let failing = false;

  async function fill(articles: readonly Article[], signal: AbortSignal): Promise<boolean> {
    try {
      signal.throwIfAborted();
      await embeddings.fill(articles, signal);
      if (failing) log.info({ model: embedder.model }, 'every article is now embedded');
      failing = false;
      return true;
    } catch (error) {
      if (signal.aborted) return false;
      if (!failing) {
        const advice = 'Set EMBEDDING_MODEL to a model that the provider has, or to "off", if this lasts';
        log.warn({ model: embedder.model, error }, `some articles are not embedded, and are found by words. ${advice}`);
      }
      failing = true;
      return false;
    }
  }

  return {
    update(articles: readonly Article[]): void {
      if (closing.signal.aborted) return;
      currentUpdate.abort();
      currentUpdate = new AbortController();
      const { signal } = currentUpdate;
      const attempt = (): Promise<boolean> => {
        attempts = attempts.then(() => fill(articles, signal));
        return attempts;
      };
      void attempt().then((filled) => (filled ? undefined : retryInBackground(attempt, signal)));
    },
    async settled(): Promise<void> {
      await attempts;
    },
    async nearest(query: string, limit: number, signal?: AbortSignal): Promise<Article[]> {
      if (embeddings.isEmpty || query.trim() === '') return [];
      const vector = await embedQuery(query, signal);
      return vector ? embeddings.nearest(vector, limit) : [];
    },
    async close(): Promise<void> {
      currentUpdate.abort();
      closing.abort();
      await attempts;
    },
  };
}

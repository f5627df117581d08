import type { Database } from '../platform/database.ts';
import type { Log } from '../platform/log.ts';
import type { Article } from './article.ts';
import { Articles } from './articles.ts';
import type { Embedder } from './embedder.ts';
import { withContext } from './search/follow-up.ts';
import { buildLexicalIndex, type LexicalIndex } from './search/lexical-index.ts';
import { DEFAULT_LIMIT, type SearchOptions, type SearchResult } from './search/result.ts';
import { fuse } from './semantic/fuse.ts';
import { createSemanticSearch } from './semantic/semantic-search.ts';

export type { Hit, SearchResult } from './search/result.ts';

/** This process's searchable copy of the articles. */
export interface KnowledgeBase {
  /** Falls back to words alone when embeddings are slow or failing, or when the signal aborts. */
  search(query: string, options?: SearchOptions & { signal?: AbortSignal }): Promise<SearchResult>;
  articles(): readonly Article[];
  /** Whether the sample shop is standing in for the business's own articles. */
  usesSamples(): boolean;
  /** Reloads from the database, while searches use the old index. It does not wait for embeddings. */
  refresh(): Promise<void>;
  /** Resolves when the articles are embedded, or the attempt has failed. */
  embedded(): Promise<void>;
  close(): Promise<void>;
}

export interface KnowledgeParts {
  database: Database;
  log: Log;
  /** They stand in while the business has no article of its own, and are never stored. */
  samples: Article[];
  embedder?: Embedder | undefined;
}

/** How deep each ranking is read before the two are fused. */
const FUSION_DEPTH = 20;

export function createKnowledgeBase({ database, log, samples, embedder }: KnowledgeParts): KnowledgeBase {
  const semantic = embedder && createSemanticSearch(database, embedder, log);
  let current: { lexical: LexicalIndex; byId: Map<string, Article>; usesSamples: boolean } | undefined;
  let lastLoad = Promise.resolve();
  let waitingLoad: Promise<void> | undefined;

  async function load(): Promise<void> {
    waitingLoad = undefined;
    const byId = new Map<string, Article>();
    for await (const article of new Articles(database).all()) byId.set(article.id, article);
    const usesSamples = byId.size === 0 && samples.length > 0;
    if (usesSamples) {
      const mended = await database.prisma.sampleArticle.findMany({ orderBy: { id: 'asc' } });
      for (const sample of [...samples, ...mended]) byId.set(sample.id, sample);
    }
    current = { lexical: await buildLexicalIndex([...byId.values()]), byId, usesSamples };
    semantic?.update(current.lexical.articles);
  }

  return {
    async search(query, { context = [], limit = DEFAULT_LIMIT, signal } = {}): Promise<SearchResult> {
      if (!current?.byId.size) return { confident: false, hits: [] };
      const { lexical, byId } = current;
      const depth = Math.max(limit, FUSION_DEPTH);
      const { confident, hits } = lexical.search(query, { context, limit: depth });
      // A confident match is not worth the wait for an embedding.
      const nearest = confident ? [] : await semantic?.nearest(withContext(query, context) ?? query, depth, signal);
      if (!nearest?.length) return { confident, hits: hits.slice(0, limit) };

      // Embeddings catch up after an edit, so they may still point at old text.
      const byMeaning = nearest.flatMap(({ id }) => byId.get(id) ?? []);
      return { confident, hits: fuse(hits, byMeaning).slice(0, limit) };
    },
    articles: () => current?.lexical.articles ?? [],
    usesSamples: () => current?.usesSamples ?? false,
    refresh(): Promise<void> {
      // A load under way may have missed the caller's change, so all who ask meanwhile share one more.
      waitingLoad ??= lastLoad.then(load, load);
      lastLoad = waitingLoad;
      return waitingLoad;
    },
    async embedded(): Promise<void> {
      await semantic?.settled();
    },
    async close(): Promise<void> {
      await Promise.allSettled([lastLoad, semantic?.close()]);
    },
  };
}

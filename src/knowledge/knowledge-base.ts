import type { Database } from '../platform/database/database.ts';
import type { Log } from '../platform/health/log.ts';
import { type Article, articleOf } from './article.ts';
import type { Embedders } from './embedder.ts';
import { buildLexicalIndex, type LexicalIndex } from './search/indexes/lexical-index.ts';
import type { SearchOptions, SearchResult } from './search/result.ts';
import { createTurnstile } from './search/slices.ts';
import { searchWithMeaning } from './semantic/fused-search.ts';
import type { Matcher, Meanings } from './semantic/model-space.ts';
import { createSemanticSearch, type SearchModelState } from './semantic/semantic-search.ts';
import { followArticles } from './stored-articles.ts';

export type { Hit, SearchResult } from './search/result.ts';

/** This process's searchable copy of the articles. */
export interface KnowledgeBase {
  /** Falls back to words alone when embeddings are slow or failing, or when the signal aborts. */
  search(query: string, options?: SearchOptions & { signal?: AbortSignal }): Promise<SearchResult>;
  /** Stored ones are in id order. */
  articles(): readonly Article[];
  /** The articles and the search as they would be with this draft saved. */
  withDraft(draft: Article): Promise<Pick<KnowledgeBase, 'search' | 'articles'>>;
  /** For comparing articles or messages with each other. Undefined while there are no embeddings. */
  meanings(): Meanings | undefined;
  /** Whether the sample shop is standing in for the business's own articles. */
  usesSamples(): boolean;
  /** Takes in what has changed in the database, while searches use the old index. It does not wait for embeddings. */
  refresh(): Promise<void>;
  /** Resolves when the articles are embedded, or the attempt has failed. */
  embedded(): Promise<void>;
  /** What `embedded` is waiting for, in words for a person. */
  progress(): string | undefined;
  /** `off` if embeddings are switched off, or there is no article to embed. Unless it is `ready`, words decide. */
  searchModel(): SearchModelState | 'off';
  close(): Promise<void>;
}

export interface KnowledgeParts {
  database: Database;
  log: Log;
  /** They stand in while the business has no article of its own, and are never stored. */
  samples: Article[];
  embedders?: Embedders | undefined;
}

export function createKnowledgeBase({ database, log, samples, embedders }: KnowledgeParts): KnowledgeBase {
  const semantic = embedders && createSemanticSearch(database, embedders, log);
  const readStored = followArticles(database);
  const nextRound = createTurnstile();
  let index: LexicalIndex | undefined;
  let usesSamples = false;
  let lastLoad = Promise.resolve();
  let waitingLoad: Promise<void> | undefined;

  async function readSamples(): Promise<Article[]> {
    const mended = await database.prisma.sampleArticle.findMany({ orderBy: { id: 'asc' } });
    return [...new Map([...samples, ...mended.map(articleOf)].map((sample) => [sample.id, sample])).values()];
  }

  async function load(): Promise<void> {
    waitingLoad = undefined;
    const stored = await readStored();
    const needsSamples = stored.length === 0 && samples.length > 0;
    index = await buildLexicalIndex(needsSamples ? await readSamples() : stored, index);
    usesSamples = needsSamples;
    semantic?.update(index.articles);
  }

  async function search(
    within: LexicalIndex | undefined,
    matcher: Matcher | undefined,
    ...[query, options]: Parameters<KnowledgeBase['search']>
  ): Promise<SearchResult> {
    if (!within?.articles.length) return { confident: false, hits: [], likely: [], hasLeader: false };
    // Hundreds of searches in a row would keep messages from being stored, and let healthy requests time out.
    await nextRound();
    return matcher ? searchWithMeaning(within, matcher, query, options) : within.search(query, options);
  }

  return {
    search: (query, options) => search(index, semantic?.matcher(), query, options),
    articles: () => index?.articles ?? [],
    async withDraft(draft: Article): Promise<Pick<KnowledgeBase, 'search' | 'articles'>> {
      const articles = [...(index?.articles ?? []).filter(({ id }) => id !== draft.id), draft];
      const [drafted, matcher] = await Promise.all([buildLexicalIndex(articles, index), semantic?.matcherWith(draft)]);
      return { search: (query, options) => search(drafted, matcher, query, options), articles: () => articles };
    },
    meanings: () => semantic?.meanings(),
    usesSamples: () => usesSamples,
    refresh(): Promise<void> {
      // A load under way may have missed the caller's change, so all who ask meanwhile share one more.
      waitingLoad ??= lastLoad.then(load, load);
      lastLoad = waitingLoad;
      return waitingLoad;
    },
    async embedded(): Promise<void> {
      await semantic?.settled();
    },
    progress: () => semantic?.progress(),
    searchModel: () => (semantic && index?.articles.length ? semantic.state() : 'off'),
    async close(): Promise<void> {
      await Promise.allSettled([lastLoad, semantic?.close()]);
    },
  };
}

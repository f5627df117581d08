import type { Database } from '../platform/database.ts';
import type { Log } from '../platform/log.ts';
import type { Article } from './article.ts';
import type { Embedder } from './embedder.ts';
import { buildLexicalIndex, type LexicalIndex } from './search/lexical-index.ts';
import type { SearchOptions, SearchResult } from './search/result.ts';

export type { Hit, SearchResult } from './search/result.ts';

export interface KnowledgeBase {
  search(query: string, options?: SearchOptions & { signal?: AbortSignal }): Promise<SearchResult>;
  articles(): readonly Article[];
  refresh(): Promise<void>;
  close(): Promise<void>;
}

export function createKnowledgeBase(parts: {
  database: Database;
  log: Log;
  samples: Article[];
  embedder?: Embedder;
}): KnowledgeBase {
  let index: LexicalIndex | undefined;
  let loading = Promise.resolve();
  async function load(): Promise<void> {
    const own = await parts.database.query<Article>('SELECT id, title, body, questions FROM articles ORDER BY id');
    index = await buildLexicalIndex(own.length > 0 ? own : parts.samples);
  }
  return {
    search: async (query, options) => index?.search(query, options) ?? { confident: false, hits: [] },
    articles: () => index?.articles ?? [],
    refresh(): Promise<void> {
      loading = loading.then(load, load);
      return loading;
    },
    close: () => loading.catch(() => {}),
  };
}

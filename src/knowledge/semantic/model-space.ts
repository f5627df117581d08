import type { Database } from '../../platform/database/database.ts';
import type { Log } from '../../platform/health/log.ts';
import type { Article } from '../article.ts';
import type { Embedder } from '../embedder.ts';
import { isForeign } from '../english.ts';
import type { Closeness } from '../search/verdict/ranking.ts';
import { ArticleEmbeddings } from './article-embeddings.ts';
import type { Embedded } from './embedding-index.ts';
import { compareMeaning } from './meaning-match.ts';
import { createMessageEmbedder, type EmbedMessages } from './message-embeddings.ts';
import { createQueryEmbedder } from './query-embedder.ts';
import { measureScale } from './scale.ts';
import { quantise, type Vector, vectorOf } from './vectors.ts';

export interface Matcher {
  /** A match is quick and costs nothing. */
  local: boolean;
  englishOnly: boolean;
  /** Of the nearest articles, and of `others`. Undefined when the query cannot be embedded. */
  match(query: string, others: Article[], limit: number, signal?: AbortSignal): Promise<Closeness[] | undefined>;
}

/** For comparing articles or messages with each other. */
export interface Meanings {
  /** About 0 for unrelated texts, and 1 for the same. */
  likeness(a: Vector, b: Vector): number;
  ofMessages: EmbedMessages;
  /** The answer's vector, and then one for each way of asking. */
  ofArticle(article: Article): Vector[] | undefined;
  /** The ids of the articles nearest to a vector. */
  nearest(vector: Vector, limit: number): string[];
}

/** All that goes with one embedding model. */
export interface ModelSpace {
  embedder: Embedder;
  articles: ArticleEmbeddings;
  meanings: Meanings;
  matcher(draft?: Embedded): Matcher;
}

export async function openModelSpace(
  embedder: Embedder,
  database: Database,
  log: Log,
  closed: AbortSignal,
): Promise<ModelSpace> {
  const scale = await measureScale(embedder, closed);
  const articles = new ArticleEmbeddings(database, embedder, scale, closed);
  const embedQuery = createQueryEmbedder(embedder, log, closed);
  const { index } = articles;

  const matcher = (draft?: Embedded): Matcher => ({
    local: Boolean(embedder.local),
    englishOnly: Boolean(embedder.englishOnly),
    async match(query, others, limit, signal) {
      if (index.size === 0 || !/[\p{L}\p{N}]/u.test(query) || (embedder.englishOnly && isForeign(query)))
        return undefined;
      const floats = await embedQuery(query, signal);
      if (floats?.length !== scale.centre.length) return undefined;
      const vector = vectorOf(quantise(floats));
      const found = [...index.nearest(vector, limit), ...others.flatMap(({ id }) => index.get(id) ?? [])];
      const candidates = new Map([...found, ...(draft ? [draft] : [])].map((each) => [each.article.id, each]));
      return compareMeaning(vector, [...candidates.values()], scale);
    },
  });

  return {
    embedder,
    articles,
    matcher,
    meanings: {
      likeness: scale.likeness,
      ofMessages: createMessageEmbedder(embedder, closed),
      ofArticle: ({ id }) => index.get(id)?.vectors,
      nearest: (vector, limit) => index.nearest(vector, limit).map(({ article }) => article.id),
    },
  };
}

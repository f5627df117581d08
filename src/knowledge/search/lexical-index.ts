// biome-ignore-all lint/style/noNonNullAssertion: positions in these arrays are in range by construction.
import { foldedWords } from '../../language/fold.ts';
import type { Article } from '../article.ts';
import { positionsOfBest } from './best.ts';
import { buildPassageIndex } from './passage-index.ts';
import { buildQuestionIndex } from './question-index.ts';
import type { SearchResult } from './result.ts';

export interface LexicalIndex {
  articles: readonly Article[];
  search(query: string, options?: { context?: readonly string[]; limit?: number }): SearchResult;
}

export async function buildLexicalIndex(articles: readonly Article[]): Promise<LexicalIndex> {
  const questions = await buildQuestionIndex(articles);
  const passages = await buildPassageIndex(articles);
  return {
    articles,
    search(query, { limit = 5 } = {}): SearchResult {
      const words = foldedWords(query).slice(0, 100);
      const { centre, share, closest } = questions.score(words);
      const scores = passages.score(words).map((text, at) => 0.3 * text + 0.45 * centre[at]! + 0.25 * share[at]!);
      const best = positionsOfBest(scores, limit);
      const hits = best.map((at) => ({ article: articles[at]!, score: scores[at]! }));
      return { confident: hits.length > 0 && closest[best[0]!]! > 0.55, hits };
    },
  };
}

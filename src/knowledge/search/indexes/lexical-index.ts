// biome-ignore-all lint/style/noNonNullAssertion: positions in these arrays are in range by construction.

import type { Article } from '../../article.ts';
import { withContext, withSubject } from '../follow-up.ts';
import { hasNegation } from '../function-words.ts';
import { positionsOfBest } from '../maths/best.ts';
import {
  DEFAULT_LIMIT,
  type Hit,
  hasAnswer,
  leads,
  MOST_LIKELY,
  type SearchOptions,
  type SearchResult,
} from '../result.ts';
import { isConfident } from '../verdict/confidence.ts';
import { matchWords, type WordMatch } from '../verdict/word-match.ts';
import { buildLayers, type Layers } from './layers.ts';

/** Search by the words alone. It holds no connection, and never changes once built. */
export interface LexicalIndex {
  articles: readonly Article[];
  layers: Layers;
  /** The mean logarithm of the number of ways in which an article is asked for: 0 with titles alone. */
  richness: number;
  search(query: string, options?: SearchOptions): SearchResult;
}

interface Reading {
  /** What the message itself asks. Only this may bring an article to be offered. */
  own: WordMatch;
  /** With what came before it. */
  scores: Float32Array;
  isSafe(best: number): boolean;
}

/** An article below either of these shares only a stray word, or a few letters, with the query. */
const LIKELY = { score: 0.08, coverage: 0.2 };

/**
 * Builds in slices of a few milliseconds, so that a server goes on answering meanwhile.
 * Of the articles that `earlier` holds, only those that have changed are read.
 */
export async function buildLexicalIndex(articles: readonly Article[], earlier?: LexicalIndex): Promise<LexicalIndex> {
  const layers = await buildLayers(articles, earlier?.layers);
  const match = (text: string): WordMatch => matchWords(layers, text);
  const hitAt = (at: number, scores: Float32Array): Hit => ({
    article: layers.entries[at]!,
    score: Math.min(1, scores[at]!),
  });

  /** The position of the article that is safe to send, if there is one. */
  function safeAnswer({ scores, evidenceFor }: WordMatch): number | undefined {
    const [best] = positionsOfBest(scores, 1);
    return best !== undefined && isConfident(evidenceFor(best)) ? best : undefined;
  }

  /** "and to Canada?" is safely answered by the article that answered the last message, if that speaks of Canada. */
  function staysOn(position: number, { words, topics, scores, coverage }: WordMatch, last = ''): boolean {
    if (topics.length === 0 || hasNegation(words) || positionsOfBest(scores, 1)[0] !== position) return false;
    return coverage(position) >= 1 && safeAnswer(match(last)) === position;
  }

  function read(query: string, context: readonly string[]): Reading {
    const completed = withSubject(query, context);
    const own = match(completed ?? query);
    const isAnswer = (best: number): boolean => best === safeAnswer(own);
    if (completed) return { own, scores: own.scores, isSafe: (best) => isAnswer(best) && own.coverage(best) >= 1 };
    const followUp = withContext(query, context);
    if (!followUp) return { own, scores: own.scores, isSafe: isAnswer };
    const scores = match(followUp).scores.map((score, at) => (score + own.scores[at]!) / 2);
    return { own, scores, isSafe: (best) => isAnswer(best) || staysOn(best, own, context.at(-1)) };
  }

  function likelyFor({ scores, coverage }: WordMatch): Hit[] {
    return positionsOfBest(scores, 2 * MOST_LIKELY)
      .filter((at) => scores[at]! >= LIKELY.score && coverage(at) >= LIKELY.coverage && hasAnswer(layers.entries[at]!))
      .slice(0, MOST_LIKELY)
      .map((at) => hitAt(at, scores));
  }

  return {
    articles,
    layers,
    richness: articles.reduce((sum, { questions }) => sum + Math.log1p(questions.length), 0) / (articles.length || 1),
    search(query: string, { context = [], limit = DEFAULT_LIMIT }: SearchOptions = {}): SearchResult {
      const { own, scores, isSafe } = read(query, context);
      const best = positionsOfBest(scores, limit);
      return {
        confident: best[0] !== undefined && hasAnswer(layers.entries[best[0]]!) && isSafe(best[0]),
        hits: best.map((at) => hitAt(at, scores)),
        likely: likelyFor(own),
        hasLeader: leads(likelyFor(own)),
      };
    },
  };
}

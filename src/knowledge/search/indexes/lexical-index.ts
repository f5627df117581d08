// biome-ignore-all lint/style/noNonNullAssertion: positions in these arrays are in range by construction.

import type { Article } from '../../article.ts';
import { withContext, withSubject } from '../follow-up.ts';
import { hasNegation } from '../function-words.ts';
import { positionsOfBest } from '../maths/best.ts';
import { DEFAULT_LIMIT, type Hit, hasAnswer, type SearchOptions, type SearchResult } from '../result.ts';
import { rankByWords } from '../verdict/ranking.ts';
import { judge, type Verdict } from '../verdict/verdict.ts';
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
  /** On what the message itself asks. Only this may bring an article to be offered. */
  verdict: Verdict;
  /** With what came before it. */
  scores: Float32Array;
  isSafe(best: number): boolean;
}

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

  const verdictOn = (words: WordMatch): Verdict => judge(rankByWords(layers, words));
  const comesFirst = (position: number, { scores }: WordMatch): boolean => positionsOfBest(scores, 1)[0] === position;

  /** "and to Canada?" is safely answered by the article that answered the last message, if that speaks of Canada. */
  function staysOn(position: number, own: WordMatch, last = ''): boolean {
    if (own.topics.length === 0 || hasNegation(own.words) || !comesFirst(position, own)) return false;
    const before = match(last);
    return own.coverage(position) >= 1 && comesFirst(position, before) && verdictOn(before).confident;
  }

  function read(query: string, context: readonly string[]): Reading {
    const completed = withSubject(query, context);
    const own = match(completed ?? query);
    const verdict = verdictOn(own);
    const isAnswer = (best: number): boolean => verdict.confident && comesFirst(best, own);
    if (completed) return { verdict, scores: own.scores, isSafe: (best) => isAnswer(best) && own.coverage(best) >= 1 };
    const followUp = withContext(query, context);
    if (!followUp) return { verdict, scores: own.scores, isSafe: isAnswer };
    const scores = match(followUp).scores.map((score, at) => (score + own.scores[at]!) / 2);
    return { verdict, scores, isSafe: (best) => isAnswer(best) || staysOn(best, own, context.at(-1)) };
  }

  return {
    articles,
    layers,
    richness: articles.reduce((sum, { questions }) => sum + Math.log1p(questions.length), 0) / (articles.length || 1),
    search(query: string, { context = [], limit = DEFAULT_LIMIT }: SearchOptions = {}): SearchResult {
      const { verdict, scores, isSafe } = read(query, context);
      const best = positionsOfBest(scores, limit);
      return {
        ...verdict,
        confident: best[0] !== undefined && hasAnswer(layers.entries[best[0]]!) && isSafe(best[0]),
        hits: best.map((at) => hitAt(at, scores)),
      };
    },
  };
}

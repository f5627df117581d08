// biome-ignore-all lint/style/noNonNullAssertion: positions in these arrays are in range by construction.

import { lazy } from '../../language/lazy.ts';
import { lacksSubject, withContext, withSubject } from '../search/follow-up.ts';
import type { LexicalIndex } from '../search/indexes/lexical-index.ts';
import { positionsOfBest } from '../search/maths/best.ts';
import { DEFAULT_LIMIT, type Hit, type SearchOptions, type SearchResult } from '../search/result.ts';
import type { Ranking } from '../search/verdict/ranking.ts';
import { judge } from '../search/verdict/verdict.ts';
import { matchWords } from '../search/verdict/word-match.ts';
import { fuse } from './fuse.ts';
import type { Matcher } from './model-space.ts';

/** How deep each ranking is read, at least, before the two are fused. */
const DEPTH = 20;

export async function rank(
  index: LexicalIndex,
  matcher: Matcher,
  text: string,
  depth = DEPTH,
  signal?: AbortSignal,
): Promise<Ranking | undefined> {
  const words = matchWords(index.layers, text);
  const byWords = positionsOfBest(words.scores, depth);
  const articles = byWords.map((position) => index.layers.entries[position]!);
  const byMeaning = await matcher.match(text, articles, depth, signal);
  const reader = matcher.englishOnly ? 'englishModel' : 'otherModel';
  return byMeaning && { reader, words, candidates: fuse(index, words, byWords, byMeaning) };
}

const asHit = ({ article, score }: Hit): Hit => ({ article, score });

/** The mean of two rankings' scores. */
function blend(rankings: Ranking[]): Hit[] {
  const hits = new Map<string, Hit>();
  for (const { article, score } of rankings.flatMap(({ candidates }) => candidates)) {
    hits.set(article.id, { article, score: (hits.get(article.id)?.score ?? 0) + score / rankings.length });
  }
  return [...hits.values()].sort((a, b) => b.score - a.score);
}

/** Searches by words and meaning together, or by words alone when the query cannot be embedded. */
export async function searchWithMeaning(
  index: LexicalIndex,
  matcher: Matcher,
  query: string,
  { context = [], limit = DEFAULT_LIMIT, signal }: SearchOptions & { signal?: AbortSignal } = {},
): Promise<SearchResult> {
  const completed = withSubject(query, context);
  const followUp = completed ? undefined : withContext(query, context);
  const byWords = lazy(() => index.search(query, { context, limit }));
  // If words alone are confident, that is enough for a follow-up, which they judge best, and saves waiting for a remote
  // provider.
  if ((completed || followUp || !matcher.local) && byWords().confident) return byWords();

  const depth = Math.max(limit, DEPTH);
  const [own, whole] = await Promise.all([
    rank(index, matcher, completed ?? query, depth, signal),
    followUp ? rank(index, matcher, followUp, depth, signal) : undefined,
  ]);
  if (!own) return byWords();
  // If one of the two best articles is not embedded yet, meaning cannot compare them, so words decide.
  const isEmbedded = own.candidates.slice(0, 2).every(({ closeness }) => closeness);
  const verdict = isEmbedded ? judge(own) : byWords();
  const confident =
    isEmbedded && !lacksSubject(query)
      ? verdict.confident
      : byWords().confident && byWords().hits[0]?.article === own.candidates[0]?.article;
  const hits = whole && !confident ? blend([own, whole]) : own.candidates;
  return { ...verdict, confident, hits: hits.slice(0, limit).map(asHit) };
}

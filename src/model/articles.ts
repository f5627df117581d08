// The articles as the model reads them. JSON keeps their text from passing for the end of the data or for a rule.
import type { Article } from '../knowledge/article.ts';
import { cutToTokens, takeWhileFitting } from './room.ts';

/** The articles in a prompt, each with its line there. */
export interface Shelf {
  articles: readonly Article[];
  lines: string[];
  /** These are all there are, so they are the same in every turn. */
  isWhole: boolean;
}

/** Among some of the articles, one long page must leave room for others. */
const LONGEST_ARTICLE_TOKENS = 1000;

function* linesOf(articles: readonly Article[], longest = Number.POSITIVE_INFINITY): Generator<string> {
  for (const { id, title, body, ask, handTo, file } of articles) {
    yield JSON.stringify({
      id,
      title,
      text: cutToTokens(body, longest),
      file: file ? 'is sent after a reply that cites this article' : undefined,
      ask: ask?.length || handTo ? (ask ?? []) : undefined,
    });
  }
}

const wholeShelves = new WeakMap<readonly Article[], { tokens: number; shelf: Shelf | undefined }>();

/** All the articles if they fit, in a fixed order so that a provider can cache them. */
export function shelveAll(all: readonly Article[], tokens: number): Shelf | undefined {
  const known = wholeShelves.get(all);
  if (known?.tokens === tokens) return known.shelf;
  const fit = takeWhileFitting(linesOf(all), tokens).length === all.length;
  const articles = fit ? all.toSorted((one, other) => (one.id < other.id ? -1 : 1)) : [];
  const shelf = fit ? { articles, lines: [...linesOf(articles)], isWhole: true } : undefined;
  wholeShelves.set(all, { tokens, shelf });
  return shelf;
}

/** As many of the best articles as fit. */
export function shelveBest(ranked: readonly Article[], tokens: number): Shelf {
  const lines = takeWhileFitting(linesOf(ranked, Math.min(LONGEST_ARTICLE_TOKENS, tokens / 2)), tokens);
  return { articles: ranked.slice(0, lines.length), lines, isWhole: false };
}

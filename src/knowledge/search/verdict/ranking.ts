// biome-ignore-all lint/style/noNonNullAssertion: positions in these arrays are in range by construction.
import type { Article } from '../../article.ts';
import type { Layers } from '../indexes/layers.ts';
import { positionsOfBest } from '../maths/best.ts';
import { type Hit, MOST_LIKELY } from '../result.ts';
import type { WordMatch } from './word-match.ts';

/** How close an article is to a query in meaning. */
export interface Closeness {
  /** As it was when it was embedded. */
  article: Article;
  /** The likeness to the nearest way of asking it. */
  question: number;
  nearestQuestion: string;
  /** The likeness to its title and body together. */
  answer: number;
  /** The part that its vectors play in rebuilding the query. */
  share: number;
}

export interface Candidate extends Hit {
  position: number;
  /** The score before it is brought into range, which is comparable between small and rich collections. */
  points: number;
  /** Undefined by words alone, and until its current text is embedded. */
  closeness?: Closeness | undefined;
}

/**
 * What the query was matched with: words alone, or which kind of model. Each has its own weights, since their scores
 * are not equally reliable.
 */
export type Reader = 'words' | 'englishModel' | 'otherModel';

/** What a verdict is given on. */
export interface Ranking {
  reader: Reader;
  words: WordMatch;
  /** Best first. */
  candidates: Candidate[];
}

/** So many of the first candidates are given a chance of being right. */
export const MOST_JUDGED = 2 * MOST_LIKELY;

export function rankByWords({ entries }: Layers, words: WordMatch): Ranking {
  const candidates = positionsOfBest(words.scores, MOST_JUDGED).map((position) => {
    const points = words.scores[position]!;
    return { article: entries[position]!, position, points, score: Math.min(1, points) };
  });
  return { reader: 'words', words, candidates };
}

/** How far the second candidate is behind, as a share of the first one's points. */
export const leadOf = ({ candidates: [first, second] }: Ranking): number =>
  first && second ? 1 - second.points / first.points : 1;

import { isLabel } from '../result.ts';
import { type Candidate, leadOf, MOST_JUDGED, type Ranking } from './ranking.ts';

type Feature = (candidate: Candidate, place: number, ranking: Ranking) => number;

/** All that the weights know of a candidate. After a change here, or to the ranking, run `npm run bench fit`. */
const FEATURES = {
  /** The same for every article, so its weight says how likely an article is to fit at all. */
  base: () => 1,
  place: (_, place) => Math.log1p(place),
  lead: (_, place, ranking) => (place === 0 ? leadOf(ranking) : 0),
  /** A long query is seldom close to any question, so the same match says more. */
  topicWords: (_, __, { words }) => Math.log1p(words.topics.length),
  /** Among many ways of asking one is bound to be close, so the same match says less. */
  wordings: ({ article }) => Math.log1p(article.questions.length),
  coverage: ({ position }, _, { words }) => words.coverage(position),
  shareByWords: ({ position }, _, { words }) => words.shares[position] ?? 0,
  shareByMeaning: ({ closeness }) => closeness?.share ?? 0,
  likenessOfQuestion: ({ closeness }) => closeness?.question ?? 0,
  likenessOfAnswer: ({ article, closeness }) => (closeness && !isLabel(article) ? closeness.answer : 0),
} satisfies Record<string, Feature>;

export type Weights = Record<keyof typeof FEATURES, number>;

export const FEATURE_NAMES = Object.keys(FEATURES) as (keyof Weights)[];

/** A row for each of the first candidates, in the order of FEATURE_NAMES. */
export function featuresOf(ranking: Ranking): number[][] {
  const features: Feature[] = Object.values(FEATURES);
  return ranking.candidates
    .slice(0, MOST_JUDGED)
    .map((candidate, place) => features.map((feature) => feature(candidate, place, ranking)));
}

/**
 * Each row's chance of being the right article, by a multinomial logistic model. The rows compete with each other and
 * with "no article fits", whose odds are 1. So the chances add up to less than 1, and the rest is the chance of that.
 */
export function chancesOf(rows: readonly number[][], weights: Weights): number[] {
  const odds = rows.map((row) =>
    Math.exp(FEATURE_NAMES.reduce((sum, name, at) => sum + weights[name] * (row[at] ?? 0), 0)),
  );
  const total = odds.reduce((sum, each) => sum + each, 1);
  return odds.map((each) => each / total);
}

import { solve } from '../../src/knowledge/search/maths/solve.ts';
import { chancesOf, FEATURE_NAMES, featuresOf, type Weights } from '../../src/knowledge/search/verdict/features.ts';
import type { RankedSet } from './examples.ts';

interface Observation {
  rows: number[][];
  /** Undefined if none of the rows is right. */
  right: number[] | undefined;
  importance: number;
}

/** A large set counts as this many queries, so that its one subject and style do not drown the others. */
const LARGEST_SAY = 100;
/** Queries with no answer count as a fifth of a set at most. Else the weights would learn which sets have many. */
const UNANSWERABLE_TO_ANSWERABLE = 1 / 4;
/** Draws the weights towards zero. */
const RIDGE = 0.1;
const STEPS = 20;
/** Whole steps can overshoot while the weights are far out. */
const STEP_SIZE = 0.5;

const weightsOf = (values: number[]): Weights =>
  Object.fromEntries(FEATURE_NAMES.map((name, at) => [name, values[at]])) as Weights;

function observe({ examples }: RankedSet): Observation[] {
  const unanswerable = examples.filter(({ expect }) => expect === null).length;
  const say = Math.min(1, LARGEST_SAY / examples.length);
  const discount = Math.min(1, (UNANSWERABLE_TO_ANSWERABLE * (examples.length - unanswerable)) / unanswerable);
  return examples.map(({ ranking, expect }) => {
    const rows = featuresOf(ranking);
    const right = rows[ranking.candidates.findIndex(({ article }) => article.id === expect)];
    return { rows, right, importance: expect === null ? say * discount : say };
  });
}

/** Newton's method: the slope of the log-likelihood over its curvature. */
function stepFrom(values: number[], observations: Observation[]): number[] {
  const weights = weightsOf(values);
  const slope = values.map((value) => -RIDGE * value);
  const curvature = values.map((_, i) => values.map((_, j): number => (i === j ? RIDGE : 0)));
  for (const { rows, right, importance } of observations) {
    const chances = chancesOf(rows, weights);
    const meanOf = (value: (row: number[]) => number): number =>
      rows.reduce((sum, row, at) => sum + chances[at] * value(row), 0);
    const means = values.map((_, i) => meanOf((row) => row[i]));
    for (const [i, mean] of means.entries()) {
      slope[i] += importance * ((right?.[i] ?? 0) - mean);
      for (let j = 0; j <= i; j++) curvature[i][j] += importance * (meanOf((row) => row[i] * row[j]) - mean * means[j]);
    }
  }
  return solve(curvature, slope);
}

/** The weights under which the labels are likeliest, to two decimals. Nothing in it is random. */
export function fitWeights(sets: RankedSet[]): Weights {
  const observations = sets.flatMap(observe);
  let values = FEATURE_NAMES.map(() => 0);
  for (let count = 0; count < STEPS; count++) {
    const step = stepFrom(values, observations);
    values = values.map((value, at) => value + STEP_SIZE * step[at]);
  }
  return weightsOf(values.map((value) => Number(value.toFixed(2))));
}

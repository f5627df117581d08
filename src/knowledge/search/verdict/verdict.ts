import { hasAnswer, MOST_LIKELY, type SearchResult } from '../result.ts';
import { chancesOf, featuresOf, type Weights } from './features.ts';
import type { Candidate, Ranking, Reader } from './ranking.ts';
import { isOwnQuestion, isVetoed } from './vetoes.ts';
import { WEIGHTS } from './weights.ts';

export type Verdict = Omit<SearchResult, 'hits'>;

interface Judged extends Candidate {
  chance: number;
}

/**
 * The English model may send at a lower chance, since its weights were fitted on that very model and its one language.
 * The other weights must serve many languages or models.
 */
const CHANCE_TO_SEND: Record<Reader, number> = { words: 0.75, englishModel: 0.68, otherModel: 0.8 };
/** A list is cut short when the first choice, or the first three together, have this chance. */
const CHANCE_TO_LEAD = { one: 0.5, three: 0.8 };
/**
 * A list is offered when its choices have this chance together. It is low, since a needless list costs the customer a
 * glance, and a missing one costs them the answer.
 */
const CHANCE_TO_OFFER = 0.2;
/** A choice needs this chance to be on the list. */
const CHANCE_TO_LIST = { besideLeader: 0.01, otherwise: 0.003 };
const LEAST_RELATEDNESS = 0.2;

const chanceOfAny = (choices: Judged[]): number => choices.reduce((sum, { chance }) => sum + chance, 0);

/** Some article always comes first, even for "tell me a joke". */
function isRelated({ position, closeness }: Candidate, { words }: Ranking): boolean {
  const likeness = closeness ? (closeness.question + closeness.answer) / 2 : 0;
  return Math.max(likeness, words.coverage(position)) >= LEAST_RELATEDNESS;
}

function isSafeToSend(first: Judged, ranking: Ranking): boolean {
  const isProbable = first.chance >= CHANCE_TO_SEND[ranking.reader] || isOwnQuestion(first, ranking);
  return isProbable && hasAnswer(first.article) && !isVetoed(first, ranking);
}

function choose(judged: Judged[], ranking: Ranking): Omit<Verdict, 'confident'> {
  const choices = judged
    .filter(({ article }) => hasAnswer(article))
    .sort((a, b) => b.chance - a.chance)
    .slice(0, MOST_LIKELY);
  const related = choices.filter((choice) => isRelated(choice, ranking));
  if (related.length === 0 || chanceOfAny(choices) < CHANCE_TO_OFFER) return { likely: [], hasLeader: false };

  const hasLeader =
    related[0] === choices[0] &&
    (chanceOfAny(choices.slice(0, 1)) >= CHANCE_TO_LEAD.one ||
      chanceOfAny(choices.slice(0, 3)) >= CHANCE_TO_LEAD.three);
  const least = hasLeader ? CHANCE_TO_LIST.besideLeader : CHANCE_TO_LIST.otherwise;
  const likely = choices.filter(({ chance }) => chance >= least).map(({ article, score }) => ({ article, score }));
  return { likely, hasLeader };
}

/** Whether to send the first candidate with no model, and what to offer otherwise. */
export function judge(ranking: Ranking, weights: Weights = WEIGHTS[ranking.reader]): Verdict {
  const chances = chancesOf(featuresOf(ranking), weights);
  const judged = ranking.candidates.map((candidate, place) => ({ ...candidate, chance: chances[place] ?? 0 }));
  return { confident: judged[0] !== undefined && isSafeToSend(judged[0], ranking), ...choose(judged, ranking) };
}

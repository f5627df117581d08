import { hasAnswer, isLabel, MOST_LIKELY } from '../search/result.ts';
import { type Evidence, isConfident, SAME_QUESTION } from '../search/verdict/confidence.ts';
import { contradicts } from '../search/verdict/negation.ts';
import type { WordMatch } from '../search/verdict/word-match.ts';
import type { Candidate } from './fuse.ts';
import type { Closeness } from './meaning-match.ts';

/** What a verdict depends on besides the query. */
export interface Setting {
  articleCount: number;
  englishOnly: boolean;
}

/** The model below was fitted mostly on English, and overrates the others' matches. */
const LEAST_CHANCE = { englishOnly: 0.55, other: 0.72 };
/** When words alone would send the article, meaning need only not disagree. It is easily thrown by a typo. */
const LEAST_CHANCE_WITH_WORDS = 0.35;
const LEAST_LEAD = 0.03;
/** One article must be clearly related for any to be offered, and those beside it may be less so. */
const LEAST_RELATEDNESS = {
  englishOnly: { toSend: 0.25, first: 0.23, others: 0.15 },
  // A multilingual model finds any two sloppy messages in one language somewhat alike.
  other: { toSend: 0.5, first: 0.3, others: 0.2 },
};
/** Words that the article holds show a relation that the model can miss, such as a product's name. One stray word does not. */
const COVERAGE_WEIGHT = 0.2;
const LEAST_SHARE_OF_BEST = 0.5;
const ECHO = { topicWords: 4, closeness: 0.35, coverage: 0.5, likeness: 0.7 };

const kindOf = ({ englishOnly }: Setting): 'englishOnly' | 'other' => (englishOnly ? 'englishOnly' : 'other');

/** Among many ways of asking one is bound to be near. So the answer counts double, and a question alone for less. */
function relatedness(closeness: Closeness | undefined, coverage: number): number {
  if (!closeness) return coverage;
  const { question, answer } = closeness;
  return Math.max((question + 2 * answer) / 3 + COVERAGE_WEIGHT * coverage ** 2, question / 2);
}

/** "How do I wash my car?" sounds like "How do I wash my jacket?" in all but the word that matters. */
function onlyEchoes({ topicWordCount, closeness, coverage }: Evidence, { question }: Closeness): boolean {
  const soundsAlike = topicWordCount <= ECHO.topicWords && closeness >= ECHO.closeness;
  return soundsAlike && coverage < ECHO.coverage && question < ECHO.likeness;
}

/**
 * The odds, by a logistic model, before the lead is counted. docs/reference/search.md says what it was fitted on.
 * Once coverage is known, a high score by words counts against: the query has a question's shape, but perhaps not its
 * subject.
 */
function logOddsOf(
  { article, share, answer }: Closeness,
  evidence: Evidence,
  byWords: number,
  articleCount: number,
): number {
  const match = 4.5 * share + 1.25 * (isLabel(article) ? 0 : answer) + 2.4 * evidence.coverage - 2.95 * byWords;
  const sizes = 1.15 * Math.log1p(evidence.topicWordCount) - 0.1 * Math.log1p(evidence.questionCount);
  return match + sizes - 0.25 * Math.log(Math.min(Math.max(articleCount, 25), 1000)) - 3.6;
}

/** Whether the first candidate is safe to send with no model. */
export function isSafeToSend([best, next]: Candidate[], match: WordMatch, setting: Setting): boolean {
  if (!best || !hasAnswer(best.article)) return false;
  const { article, closeness, position, points } = best;
  const evidence = match.evidenceFor(position);
  const wordsAgree = isConfident(evidence);
  if (wordsAgree && evidence.closeness >= SAME_QUESTION) return true;
  if (!closeness || (next && !next.closeness)) return wordsAgree;

  const lead = 1 - (next?.points ?? 0) / points;
  // Of two passages under one heading, either would be half an answer.
  if (lead < LEAST_LEAD || next?.article.title === article.title) return false;
  const { toSend } = LEAST_RELATEDNESS[wordsAgree ? 'englishOnly' : kindOf(setting)];
  if (match.topics.length === 0 || relatedness(closeness, evidence.coverage) < toSend) return false;
  if (evidence.stretchesYesOrNo || onlyEchoes(evidence, closeness)) return false;
  if (contradicts(match.words, article.title, closeness.nearestQuestion)) return false;

  const logOdds = 1.15 * lead + logOddsOf(closeness, evidence, match.scores[position] ?? 0, setting.articleCount);
  const least = wordsAgree ? LEAST_CHANCE_WITH_WORDS : LEAST_CHANCE[kindOf(setting)];
  return 1 / (1 + Math.exp(-logOdds)) >= least;
}

/** The first few candidates that are related to the query at all. */
export function likelyAmong(candidates: Candidate[], { coverage }: WordMatch, setting: Setting): Candidate[] {
  const { first, others } = LEAST_RELATEDNESS[kindOf(setting)];
  const least = LEAST_SHARE_OF_BEST * (candidates[0]?.points ?? 0);
  const related = candidates
    .slice(0, 2 * MOST_LIKELY)
    .filter(({ article, points }) => points >= least && hasAnswer(article))
    .map((candidate) => ({ candidate, degree: relatedness(candidate.closeness, coverage(candidate.position)) }))
    .filter(({ degree }) => degree >= others)
    .slice(0, MOST_LIKELY);
  return related.some(({ degree }) => degree >= first) ? related.map(({ candidate }) => candidate) : [];
}

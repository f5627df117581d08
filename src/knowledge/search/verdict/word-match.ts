// biome-ignore-all lint/style/noNonNullAssertion: positions in these arrays are in range by construction.
import { foldedWords } from '../../../language/fold.ts';
import { hasNegation, topicWords } from '../function-words.ts';
import type { Layers } from '../indexes/layers.ts';
import { respell } from '../indexes/spelling.ts';
import { stemTerm } from '../indexes/terms.ts';
import { positionsOfBest } from '../maths/best.ts';
import type { Evidence } from './confidence.ts';
import { stretchesYesOrNo } from './yes-or-no.ts';

/** How the words of one text match every article. An article is known by its position. */
export interface WordMatch {
  /** Folded and respelled. */
  words: string[];
  topics: string[];
  scores: Float32Array;
  /** BM25 alone. */
  passageScores: Float32Array;
  coverage(article: number): number;
  evidenceFor(article: number): Evidence;
}

/** These bound the cost of one search. */
const MAX_QUERY_LENGTH = 2000;
const MAX_QUERY_WORDS = 120;
const MAX_RESPELLED_WORDS = 30;

const PASSAGE_WEIGHT = 0.35;
const CENTRE_WEIGHT = 0.35;
const SHARE_WEIGHT = 0.3;

export function matchWords({ entries, outdated, passages, questions }: Layers, text: string): WordMatch {
  const typed = foldedWords(text.slice(0, MAX_QUERY_LENGTH)).slice(0, MAX_QUERY_WORDS);
  const words = typed.map((word, at) => (at < MAX_RESPELLED_WORDS ? respell(word, passages.frequency) : word));
  const topics = topicWords(words);
  const { centre, share, closestOf } = questions.match(words, outdated);
  const passageScores = passages.score(words);
  for (const article of outdated) passageScores[article] = 0;
  const scores = new Float32Array(entries.length);
  for (let at = 0; at < scores.length; at++) {
    scores[at] = PASSAGE_WEIGHT * passageScores[at]! + CENTRE_WEIGHT * centre[at]! + SHARE_WEIGHT * share[at]!;
  }
  const coverage = (article: number): number => passages.coverage(topics, article);

  function evidenceFor(article: number): Evidence {
    const rival = positionsOfBest(scores, 2).find((other) => other !== article);
    const closest = closestOf(article);
    const closestWords = foldedWords(closest.text);
    const stems = new Set(words.map(stemTerm));
    return {
      closeness: closest.cosine,
      share: share[article]!,
      lead: rival === undefined ? 1 : 1 - scores[rival]! / scores[article]!,
      coverage: coverage(article),
      topicWordCount: topics.length,
      questionCount: entries[article]!.questions.length,
      dropsTopicWord: topicWords(closestWords).some((word) => !stems.has(stemTerm(word))),
      addsNegation: hasNegation(words) && !hasNegation(closestWords),
      stretchesYesOrNo: stretchesYesOrNo(entries[article]!, topics),
    };
  }

  return { words, topics, scores, passageScores, coverage, evidenceFor };
}

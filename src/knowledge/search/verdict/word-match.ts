// biome-ignore-all lint/style/noNonNullAssertion: positions in these arrays are in range by construction.
import { foldedWords } from '../../../language/fold.ts';
import { topicWords } from '../function-words.ts';
import type { Layers } from '../indexes/layers.ts';
import type { QuestionMatch } from '../indexes/question-index.ts';
import { respell } from '../indexes/spelling.ts';

/** How the words of one text match every article. An article is known by its position. */
export interface WordMatch {
  /** Folded and respelled. */
  words: string[];
  topics: string[];
  scores: Float32Array;
  /** BM25 alone. */
  passageScores: Float32Array;
  /** The part that each article's questions play in rebuilding the text. */
  shares: Float32Array;
  /** The share of the topic words that the article holds, with rare words counting more. */
  coverage(article: number): number;
  closestOf: QuestionMatch['closestOf'];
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
  return { words, topics, scores, passageScores, shares: share, coverage, closestOf };
}

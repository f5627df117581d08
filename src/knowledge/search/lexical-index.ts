// biome-ignore-all lint/style/noNonNullAssertion: positions in these arrays are in range by construction.
import { foldedWords } from '../../language/fold.ts';
import type { Article } from '../article.ts';
import { positionsOfBest } from './best.ts';
import { isConfident } from './confidence.ts';
import { withContext, withSubject } from './follow-up.ts';
import { hasNegation, topicWords } from './function-words.ts';
import { buildPassageIndex } from './passage-index.ts';
import { buildQuestionIndex, type QuestionMatch } from './question-index.ts';
import { DEFAULT_LIMIT, type SearchOptions, type SearchResult } from './result.ts';
import { respell } from './spelling.ts';
import { stemTerm } from './terms.ts';
import { stretchesYesOrNo } from './yes-or-no.ts';

/** Search by the words alone. It holds no connection, and never changes once built. */
export interface LexicalIndex {
  articles: readonly Article[];
  search(query: string, options?: SearchOptions): SearchResult;
}

interface Match {
  words: string[];
  questions: QuestionMatch;
  /** By the article's position. */
  scores: Float32Array;
}

/** These bound the cost of one search. */
const MAX_QUERY_LENGTH = 2000;
const MAX_QUERY_WORDS = 120;
const MAX_RESPELLED_WORDS = 30;

const PASSAGE_WEIGHT = 0.35;
const CENTRE_WEIGHT = 0.35;
const SHARE_WEIGHT = 0.3;

/** Builds in slices of a few milliseconds, so that a server goes on answering meanwhile. */
export async function buildLexicalIndex(articles: readonly Article[]): Promise<LexicalIndex> {
  const questionIndex = await buildQuestionIndex(articles);
  const passageIndex = await buildPassageIndex(articles);

  function match(text: string): Match {
    const typed = foldedWords(text.slice(0, MAX_QUERY_LENGTH)).slice(0, MAX_QUERY_WORDS);
    const words = typed.map((word, at) => (at < MAX_RESPELLED_WORDS ? respell(word, passageIndex.frequency) : word));
    const questions = questionIndex.match(words);
    const scores = passageIndex.score(words);
    for (let at = 0; at < scores.length; at++) {
      scores[at] =
        PASSAGE_WEIGHT * scores[at]! + CENTRE_WEIGHT * questions.centre[at]! + SHARE_WEIGHT * questions.share[at]!;
    }
    return { words, questions, scores };
  }

  /** The position of the article that is safe to send, if there is one. */
  function safeAnswer({ words, questions, scores }: Match): number | undefined {
    const [best, next] = positionsOfBest(scores, 2);
    if (best === undefined) return undefined;
    const closest = questions.closestOf(best);
    const closestWords = foldedWords(closest.text);
    const stems = new Set(words.map(stemTerm));
    const topics = topicWords(words);
    const safe = isConfident({
      closeness: closest.cosine,
      share: questions.share[best]!,
      lead: next === undefined ? 1 : 1 - scores[next]! / scores[best]!,
      coverage: passageIndex.coverage(topics, best),
      topicWordCount: topics.length,
      questionCount: articles[best]!.questions.length,
      dropsTopicWord: topicWords(closestWords).some((word) => !stems.has(stemTerm(word))),
      addsNegation: hasNegation(words) && !hasNegation(closestWords),
      stretchesYesOrNo: stretchesYesOrNo(articles[best]!, topics),
    });
    return safe ? best : undefined;
  }

  /** "and to Canada?" is safely answered by the article that answered the last message, if that speaks of Canada. */
  function staysOn(position: number, { words, scores }: Match, context: readonly string[]): boolean {
    const topics = topicWords(words);
    if (topics.length === 0 || hasNegation(words) || positionsOfBest(scores, 1)[0] !== position) return false;
    return passageIndex.coverage(topics, position) >= 1 && safeAnswer(match(context.at(-1) ?? '')) === position;
  }

  /** The scores of the query as its context has it read, and the test of whether their best is safe to send. */
  function read(query: string, context: readonly string[]): [Float32Array, (best: number) => boolean] {
    const completed = withSubject(query, context);
    if (completed) {
      const whole = match(completed);
      const holdsAll = (best: number): boolean => passageIndex.coverage(topicWords(whole.words), best) >= 1;
      return [whole.scores, (best) => best === safeAnswer(whole) && holdsAll(best)];
    }
    const alone = match(query);
    const followUp = withContext(query, context);
    if (!followUp) return [alone.scores, (best) => best === safeAnswer(alone)];
    const scores = match(followUp).scores.map((score, at) => (score + alone.scores[at]!) / 2);
    return [scores, (best) => best === safeAnswer(alone) || staysOn(best, alone, context)];
  }

  return {
    articles,
    search(query: string, { context = [], limit = DEFAULT_LIMIT }: SearchOptions = {}): SearchResult {
      const [scores, isSafe] = read(query, context);
      const best = positionsOfBest(scores, limit);
      return {
        confident: best[0] !== undefined && isSafe(best[0]),
        hits: best.map((at) => ({ article: articles[at]!, score: Math.min(1, scores[at]!) })),
      };
    },
  };
}

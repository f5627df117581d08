// Rules that keep an article from being sent outright. Each stops a costly mistake that is too rare for the weights to
// learn.
import { foldedWords } from '../../../language/fold.ts';
import { hasNegation, topicWords } from '../function-words.ts';
import { stemTerm } from '../indexes/terms.ts';
import { contradicts } from './negation.ts';
import { type Candidate, leadOf, type Ranking } from './ranking.ts';
import type { WordMatch } from './word-match.ts';
import { stretchesYesOrNo } from './yes-or-no.ts';

type Veto = (first: Candidate, ranking: Ranking) => boolean;

const LEAST_LEAD = 0.03;
const SAME_QUESTION = 0.95;
const SHORT_QUERY = 4;
const LEAST_COVERAGE = 0.5;
/** The cosine by words at which a query sounds like a question, and the likeness at which it also means the same. */
const ECHO = { sounds: 0.35, means: 0.7 };

/** Of two passages under one heading, either would be half an answer. */
const fitsAnotherEqually: Veto = ({ article }, ranking) =>
  leadOf(ranking) < LEAST_LEAD || ranking.candidates[1]?.article.title === article.title;

const stretchesAnswer: Veto = ({ article }, { words }) => stretchesYesOrNo(article, words.topics);

/** The closest question has a topic word that the query lacks. */
function dropsWord(position: number, { words, closestOf }: WordMatch): boolean {
  const stems = new Set(words.map(stemTerm));
  return topicWords(foldedWords(closestOf(position).text)).some((word) => !stems.has(stemTerm(word)));
}

/** By words alone, "delivery?" is not enough to choose "What does delivery cost?". */
const saysTooLittle: Veto = ({ position, closeness }, { words }) =>
  words.topics.length === 0 || (!closeness && words.topics.length === 1 && dropsWord(position, words));

const negatesSubject: Veto = ({ article, position, closeness }, { words }) =>
  contradicts(words.words, article.title, closeness?.nearestQuestion ?? words.closestOf(position).text);

/** "How do I wash my car?" sounds like "How do I wash my jacket?" in all but the word that matters. */
const onlySoundsAlike: Veto = ({ position, closeness }, { words }) => {
  const { cosine } = words.closestOf(position);
  const coverage = words.coverage(position);
  const isShort = words.topics.length <= SHORT_QUERY;
  // Such as "email address" for "delivery address". Only meaning can tell a synonym from a new subject.
  const swapsWord = isShort && coverage < 1 && dropsWord(position, words);
  if (!closeness) return swapsWord || coverage < LEAST_COVERAGE;
  if (closeness.question >= ECHO.means) return false;
  return (swapsWord && cosine >= closeness.question) || (isShort && coverage < LEAST_COVERAGE && cosine >= ECHO.sounds);
};

/** The business wrote this very question for the article. */
export function isOwnQuestion({ position }: Candidate, { words }: Ranking): boolean {
  const { text, cosine } = words.closestOf(position);
  return cosine >= SAME_QUESTION && hasNegation(words.words) === hasNegation(foldedWords(text));
}

export function isVetoed(first: Candidate, ranking: Ranking): boolean {
  const misreadings = isOwnQuestion(first, ranking) ? [] : [saysTooLittle, negatesSubject, onlySoundsAlike];
  return [fitsAnotherEqually, stretchesAnswer, ...misreadings].some((veto) => veto(first, ranking));
}

/** What is known about the best hit of a search. */
export interface Evidence {
  /** The cosine between the query and the article's closest question. */
  closeness: number;
  /** The part that the article's questions play in rebuilding the query. */
  share: number;
  /** How far the next article is behind, as a share of this one's score. */
  lead: number;
  /** The share of the query's topic words that the article holds, with rare words counting more. */
  coverage: number;
  /** A long query is seldom close to any question, so the same cosine says more. */
  topicWordCount: number;
  /** Among many questions one is bound to be close, so the same cosine says less. */
  questionCount: number;
  /** The closest question has a topic word that the query lacks. */
  dropsTopicWord: boolean;
  /** The query says "not" and the closest question does not: "do not cancel my order". */
  addsNegation: boolean;
  /** The article opens with a yes or a no, and the query has a topic word that none of its questions has. */
  stretchesYesOrNo: boolean;
}

/** Two passages under one heading tie, and either would be half an answer. */
const LEAST_LEAD = 0.05;
/** "What is your privacy policy?" is close to "What is your return policy?" in all but the word that matters. */
const LEAST_COVERAGE = 0.5;
const SHORT_QUERY = 4;
const CLEAR_LEAD = 0.5;
const LEAST_CHANCE = 0.74;
/** Without a topic word, only a question that the business wrote itself will do: "Can I get it?". */
export const SAME_QUESTION = 0.95;

/** Whether the article is safe to send with no model. */
export function isConfident(evidence: Evidence): boolean {
  if (evidence.addsNegation || evidence.stretchesYesOrNo || evidence.lead < LEAST_LEAD) return false;
  if (evidence.closeness >= SAME_QUESTION) return true;
  if (swapsTopicWord(evidence)) return false;
  if (isOnlyArticleOnIt(evidence)) return true;
  return evidence.coverage >= LEAST_COVERAGE && chanceOfBeingRight(evidence) >= LEAST_CHANCE;
}

/** In a short query one new word in place of another changes the subject: "email address" for "delivery address". */
function swapsTopicWord({ dropsTopicWord, coverage, topicWordCount }: Evidence): boolean {
  return dropsTopicWord && coverage < 1 && topicWordCount <= SHORT_QUERY;
}

/** "Apple Pay?" is like no question, yet one article holds all of it and no other comes near. */
function isOnlyArticleOnIt({ coverage, topicWordCount, lead }: Evidence): boolean {
  return coverage >= 1 && topicWordCount > 1 && lead >= CLEAR_LEAD;
}

/** A logistic model. docs/reference/search.md says what it was tuned on. */
function chanceOfBeingRight({ closeness, share, lead, coverage, topicWordCount, questionCount }: Evidence): number {
  const match = 3.15 * closeness + 1.5 * share + 1.85 * lead + 2.15 * coverage;
  const sizes = 1.35 * Math.log1p(topicWordCount) - 0.15 * Math.log1p(questionCount);
  return 1 / (1 + Math.exp(5.35 - match - sizes));
}

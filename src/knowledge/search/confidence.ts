/** What is known about the best hit of a search. Each share is from 0 to 1. */
export interface Evidence {
  /** The cosine between the query and the article's closest question. */
  closeness: number;
  /** How far the next article is behind, as a share of this one's score. */
  lead: number;
  /** The share of the query's topic words that the article holds, with rare words counting more. */
  coverage: number;
  /** A long query is seldom close to any question, so the same cosine says more. */
  topicWordCount: number;
  /** The query says "not" and the closest question does not: "do not cancel my order". */
  addsNegation: boolean;
}

/** Two passages under one heading tie, and either would be half an answer. */
const LEAST_LEAD = 0.05;
/** "What is your privacy policy?" is close to "What is your return policy?" in all but the word that matters. */
const LEAST_COVERAGE = 0.5;
const LEAST_CHANCE = 0.75;
/** Without a topic word, only a question that the business wrote itself will do: "Can I get it?". */
const SAME_QUESTION = 0.95;

/** Whether the article is safe to send with no model. docs/search.md says how the weights were fitted. */
export function isConfident({ closeness, lead, coverage, topicWordCount, addsNegation }: Evidence): boolean {
  if (addsNegation || lead < LEAST_LEAD) return false;
  if (closeness >= SAME_QUESTION) return true;
  if (coverage < LEAST_COVERAGE) return false;
  const logOdds = 4 * closeness + 2.2 * lead + 2.1 * coverage + 1.3 * Math.log1p(topicWordCount) - 5.6;
  return 1 / (1 + Math.exp(-logOdds)) >= LEAST_CHANCE;
}

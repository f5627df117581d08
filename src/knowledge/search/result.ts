import type { Article } from '../article.ts';

export interface Hit {
  article: Article;
  /** From 0 to 1. It orders the hits of one search, and is not a probability. */
  score: number;
}

export interface SearchResult {
  /** The first hit is safe to send to the customer with no model. */
  confident: boolean;
  hits: Hit[];
  /** Up to eight that are related enough to offer as choices, likeliest first, whatever the limit. */
  likely: Hit[];
  /** The first of those is probably right, or one of the first three nearly surely is. The list is then cut short. */
  hasLeader: boolean;
}

export interface SearchOptions {
  /** The customer's earlier messages, oldest first. */
  context?: readonly string[];
  limit?: number;
}

export const DEFAULT_LIMIT = 5;
export const MOST_LIKELY = 8;

/** An article may be only a title and questions, and then there is nothing to send. */
export const hasAnswer = ({ body, ask, handTo, file }: Pick<Article, 'body' | 'ask' | 'handTo' | 'file'>): boolean =>
  /\S/.test(body) || Boolean(ask?.length || handTo || file);

/** Its text says no more than its title, as in a chatbot's list of intents. */
export const isLabel = (article: Article): boolean => !hasAnswer(article) || article.body === article.title;

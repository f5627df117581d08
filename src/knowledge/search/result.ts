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
}

export interface SearchOptions {
  /** The customer's earlier messages, oldest first. */
  context?: readonly string[];
  limit?: number;
}

export const DEFAULT_LIMIT = 5;

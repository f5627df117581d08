import type { Article } from '../../knowledge/article.ts';

const HOW_MANY = 3;
/** What fits on a button. */
const LONGEST = 80;
/** Enough to choose from, however many there are. */
const ARTICLES_READ = 200;
const ASKS = /[?？؟]\s*$/;

/** What a customer might ask of these articles: questions where there are any, and otherwise titles. */
export function suggestQuestions(articles: readonly Article[]): string[] {
  const wordings = articles
    .slice(0, ARTICLES_READ)
    .map(({ title, questions }) => [title, ...questions].filter((each) => each.trim() && each.length <= LONGEST));
  const questions = wordings.flatMap((each) => each.find((wording) => ASKS.test(wording)) ?? []);
  const titles = wordings.flatMap((each) => (each.some((wording) => ASKS.test(wording)) ? [] : each.slice(0, 1)));
  return [...new Set([...questions, ...titles])].slice(0, HOW_MANY);
}

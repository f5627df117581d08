import type { Article } from './article.ts';
import { mentions, nameKey, namesOf } from './import/tables/column-names.ts';
import { isQuestion } from './import/tidy.ts';

const PRICE = namesOf('price');
/** What stands before a number in "Price: £7" or in "- Size: S; Sale price: 7". */
const LABEL = /(?:^|; )([^:;\n]{1,60}): \D{0,12}\d/gm;
const BARE_AMOUNT = /^[^\d\n]{0,4}\d[\d.,]*[^\d\n]{0,4}$/;

/**
 * A product is recognised by its text and not by a flag, so that one which was typed, exported or imported by an
 * earlier release counts too.
 */
export function isProduct({ title, body }: Pick<Article, 'title' | 'body'>): boolean {
  if (isQuestion(title)) return false;
  return BARE_AMOUNT.test(body) || [...body.matchAll(LABEL)].some(([, label = '']) => mentions(nameKey(label), PRICE));
}

export const underTitle = ({ title, body }: Article): string => `**${title}**\n${body}`.trim();

/** What the bot says for an article. A price means nothing without its product, nor a file without a word about it. */
export const answerOf = (article: Article): string =>
  !article.body || isProduct(article) ? underTitle(article) : article.body;

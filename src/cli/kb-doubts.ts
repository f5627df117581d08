import type { Outcome } from '../knowledge/import/outcome.ts';
import { truncate } from '../platform/text.ts';

const MOST_LINES = 30;

/** Scripts look for the word that begins each line. */
export function describeDoubts({ doubts = [] }: Outcome): string[] {
  const lines = doubts.slice(0, MOST_LINES).map(({ article, page, reasons }) => {
    const place = [article && `"${truncate(article.title, 110)}"`, page && `page ${page}`].filter(Boolean).join(', ');
    return `Check ${place || 'the file'}: ${reasons.join(' ')}`;
  });
  return doubts.length > MOST_LINES ? [...lines, `Check ${doubts.length - MOST_LINES} more, in Health.`] : lines;
}

import { InvalidArgumentError, Option } from 'commander';
import type { Article } from '../knowledge/article.ts';
import type { Counts } from '../knowledge/import/outcome.ts';

export const roundScore = (score: number): number => Number(score.toFixed(3));

/** One line for a terminal. An imported title must not be able to move the cursor. */
export function describeArticle({ id, title }: Article): string {
  return `${title} (${id})`.replace(/\p{Cc}+/gu, ' ');
}

export function limitOption(description: string, usual: number, most: number): Option {
  return new Option('--limit <count>', description).default(usual).argParser((text) => {
    const count = Number(text);
    if (Number.isInteger(count) && count >= 1 && count <= most) return count;
    throw new InvalidArgumentError(`Give a whole number from 1 to ${most}.`);
  });
}

export const NO_ARTICLES = 'There are no articles yet. Add some with `deskhand kb import`.';

/** Names and titles come from files and sites, and must not steer the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, ' ');

export function summarise({ added, updated, removed, unchanged }: Counts): string {
  const articles = added + updated + unchanged;
  const changes = Object.entries({ added, updated, removed, unchanged }).filter(([, count]) => count > 0);
  const detail = changes.map(([change, count]) => `${count} ${change}`).join(', ');
  return `${articles} ${articles === 1 ? 'article' : 'articles'}${detail && ` (${detail})`}`;
}

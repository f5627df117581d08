import { readFileSync } from 'node:fs';
import { packagePath } from '../platform/paths.ts';
import type { Article } from './article.ts';

/** The sample shop's FAQ. It is never stored, so it cannot outlive demo mode and reach a real customer. */
export function readSampleArticles(): Article[] {
  const lines = readFileSync(packagePath('examples/shop-faq.jsonl'), 'utf8').trim().split('\n');
  return lines.map((line): Article => JSON.parse(line));
}

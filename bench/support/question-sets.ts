import { existsSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Article } from '../../src/knowledge/article.ts';
import { readSampleArticles } from '../../src/knowledge/samples.ts';
import type { SearchResult } from '../../src/knowledge/search/result.ts';
import { packagePath } from '../../src/platform/paths.ts';

export interface Query {
  text: string;
  /** The id of the right article, or null if none fits. */
  expect: string | null;
}

export interface QuestionSet {
  name: string;
  articles: Article[];
  queries: Query[];
}

export type Outcome = SearchResult & Pick<Query, 'expect'>;

/** Nothing is fitted on these. */
export const CHECKING_SETS = ['shop', 'gym-en', 'taller-es'].map((name) => packagePath(`bench/questions/${name}`));

const readLines = <Row>(path: string): Row[] =>
  readFileSync(path, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/** STEM.kb.jsonl holds articles, or is absent for the sample shop. STEM.queries.jsonl holds {text, expect}. */
export function readSet(stem: string): QuestionSet {
  const articles = existsSync(`${stem}.kb.jsonl`) ? readLines<Article>(`${stem}.kb.jsonl`) : readSampleArticles();
  return {
    name: basename(stem),
    // Sets made for classifiers have no answers.
    articles: articles.map((article) => ({ ...article, body: article.body || article.title })),
    queries: readLines(`${stem}.queries.jsonl`),
  };
}

function percent(outcomes: Outcome[], holds: (outcome: Outcome) => boolean): number | undefined {
  return outcomes.length > 0 ? Number(((100 * outcomes.filter(holds).length) / outcomes.length).toFixed(1)) : undefined;
}

const isAmong = (hits: SearchResult['hits'], count: number, id: string | null): boolean =>
  hits.slice(0, count).some(({ article }) => article.id === id);

export function summarise(outcomes: Outcome[]): object {
  const answerable = outcomes.filter(({ expect }) => expect !== null);
  const unanswerable = outcomes.filter(({ expect }) => expect === null);
  const led = outcomes.filter(({ confident, hasLeader }) => !confident && hasLeader);
  const isFirst = ({ hits, expect }: Outcome): boolean => isAmong(hits, 1, expect);
  const isOffered = ({ likely, expect }: Outcome): boolean => isAmong(likely, likely.length, expect);
  return {
    'top 1': percent(answerable, isFirst),
    'top 5': percent(answerable, ({ hits, expect }) => isAmong(hits, 5, expect)),
    outright: percent(answerable, (each) => each.confident && isFirst(each)),
    'within one choice': percent(answerable, (each) => (each.confident ? isFirst(each) : isOffered(each))),
    wrong: percent(outcomes, (each) => each.confident && !isFirst(each)),
    'leader right': percent(led, ({ likely, expect }) => isAmong(likely, 1, expect)),
    'needless offers': percent(unanswerable, ({ confident, likely }) => !confident && likely.length > 0),
  };
}

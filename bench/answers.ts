// Measures how well search answers labelled questions with no chat model: npm run bench answers [STEM...]
// STEM.kb.jsonl holds articles, or is absent for the sample shop. STEM.queries.jsonl holds {text, expect}.
import { existsSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Article } from '../src/knowledge/article.ts';
import type { Embedders } from '../src/knowledge/embedder.ts';
import { createKnowledgeBase } from '../src/knowledge/knowledge-base.ts';
import { createLocalEmbedders } from '../src/knowledge/local-model/local-embedders.ts';
import { readSampleArticles } from '../src/knowledge/samples.ts';
import type { Database } from '../src/platform/database/database.ts';
import { createLog } from '../src/platform/health/log.ts';
import { packagePath } from '../src/platform/paths.ts';
import { modelStore } from '../test/support/local-models.ts';
import { withDatabase } from './support/stage.ts';

interface Outcome {
  answerable: boolean;
  /** The right article's place among the hits, from 1, or 0. */
  rank: number;
  sent: boolean;
  offeredRight: boolean;
  offeredAny: boolean;
}

const SETS = ['shop', 'gym-en', 'taller-es'].map((name) => packagePath(`bench/questions/${name}`));
const log = createLog('info');

const readLines = <Row>(path: string): Row[] =>
  readFileSync(path, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

const percent = (outcomes: Outcome[], holds: (outcome: Outcome) => boolean): number =>
  Number(((100 * outcomes.filter(holds).length) / outcomes.length).toFixed(1));

async function ask(database: Database, stem: string, embedders?: Embedders): Promise<Outcome[]> {
  const articles = existsSync(`${stem}.kb.jsonl`) ? readLines<Article>(`${stem}.kb.jsonl`) : readSampleArticles();
  // Sets made for classifiers have no answers.
  const samples = articles.map((article) => ({ ...article, body: article.body || article.title }));
  const knowledge = createKnowledgeBase({ database, log, samples, embedders });
  await knowledge.refresh();
  await knowledge.embedded();
  if (embedders && !knowledge.meanings()) throw new Error('The local model is not to be had.');
  const outcomes: Outcome[] = [];
  for (const { text, expect } of readLines<{ text: string; expect: string | null }>(`${stem}.queries.jsonl`)) {
    const { confident, hits, likely } = await knowledge.search(text);
    outcomes.push({
      answerable: expect !== null,
      rank: hits.findIndex(({ article }) => article.id === expect) + 1,
      sent: confident,
      offeredRight: !confident && likely.some(({ article }) => article.id === expect),
      offeredAny: !confident && likely.length > 0,
    });
  }
  await knowledge.close();
  return outcomes;
}

function summarise(outcomes: Outcome[]): object {
  const answerable = outcomes.filter((outcome) => outcome.answerable);
  const unanswerable = outcomes.filter((outcome) => !outcome.answerable);
  return {
    'top 1': percent(answerable, ({ rank }) => rank === 1),
    'top 5': percent(answerable, ({ rank }) => rank > 0),
    outright: percent(answerable, ({ sent, rank }) => sent && rank === 1),
    'within one choice': percent(answerable, ({ sent, rank, offeredRight }) => (sent && rank === 1) || offeredRight),
    wrong: percent(outcomes, ({ sent, rank }) => sent && rank !== 1),
    'needless offers': percent(unanswerable, ({ offeredAny }) => offeredAny),
  };
}

await withDatabase(async (database) => {
  const rows: Record<string, object> = {};
  for (const stem of process.argv.length > 2 ? process.argv.slice(2) : SETS) {
    rows[`${basename(stem)}, by words`] = summarise(await ask(database, stem));
    rows[basename(stem)] = summarise(await ask(database, stem, createLocalEmbedders(modelStore, undefined, log)));
  }
  console.table(rows);
});

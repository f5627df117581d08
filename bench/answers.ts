// Measures how well search answers labelled questions with no chat model: npm run bench answers [STEM...]
import type { Embedders } from '../src/knowledge/embedder.ts';
import { createKnowledgeBase } from '../src/knowledge/knowledge-base.ts';
import { createLocalEmbedders } from '../src/knowledge/local-model/local-embedders.ts';
import type { Database } from '../src/platform/database/database.ts';
import { createLog } from '../src/platform/health/log.ts';
import { modelStore } from '../test/support/local-models.ts';
import { CHECKING_SETS, type Outcome, type QuestionSet, readSet, summarise } from './support/question-sets.ts';
import { withDatabase } from './support/stage.ts';

const log = createLog('info');

async function ask(database: Database, { articles, queries }: QuestionSet, embedders?: Embedders): Promise<Outcome[]> {
  const knowledge = createKnowledgeBase({ database, log, samples: articles, embedders });
  await knowledge.refresh();
  await knowledge.embedded();
  if (embedders && !knowledge.meanings()) throw new Error('The local model is not to be had.');
  const outcomes: Outcome[] = [];
  for (const { text, expect } of queries) outcomes.push({ ...(await knowledge.search(text)), expect });
  await knowledge.close();
  return outcomes;
}

await withDatabase(async (database) => {
  const rows: Record<string, object> = {};
  for (const set of (process.argv.length > 2 ? process.argv.slice(2) : CHECKING_SETS).map(readSet)) {
    rows[`${set.name}, by words`] = summarise(await ask(database, set));
    rows[set.name] = summarise(await ask(database, set, createLocalEmbedders(modelStore, undefined, log)));
  }
  console.table(rows);
});

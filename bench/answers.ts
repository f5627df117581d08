// Measures how well labelled questions are answered: npm run bench answers [STEM...]
// It measures search alone, and then the whole bot if .env or the environment sets a chat model.
import type { Embedders } from '../src/knowledge/embedder.ts';
import { createKnowledgeBase } from '../src/knowledge/knowledge-base.ts';
import { createLocalEmbedders } from '../src/knowledge/local-model/local-embedders.ts';
import type { Database } from '../src/platform/database/database.ts';
import { createLog } from '../src/platform/health/log.ts';
import { modelStore } from '../test/support/local-models.ts';
import { askModel, configOfModel } from './support/model-answers.ts';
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

const sets = (process.argv.length > 2 ? process.argv.slice(2) : CHECKING_SETS).map(readSet);

await withDatabase(async (database) => {
  const rows: Record<string, object> = {};
  for (const set of sets) {
    rows[`${set.name}, by words`] = summarise(await ask(database, set));
    rows[set.name] = summarise(await ask(database, set, createLocalEmbedders(modelStore, undefined, log)));
  }
  console.table(rows);
});

await withDatabase(async ({ url }) => {
  const config = configOfModel(url);
  const [provider] = config.providers;
  if (!provider) return console.log('To measure a chat model too, set OPENAI_API_KEY or OPENAI_BASE_URL.');
  const count = sets.flatMap(({ queries }) => queries).length;
  console.log(`Putting ${count} questions to ${provider.model}, one at a time, at your cost. Ctrl-C stops.`);
  const rows: Record<string, object> = {};
  for (const set of sets) rows[set.name] = await askModel(config, set);
  console.table(rows);
});

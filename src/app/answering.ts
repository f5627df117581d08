import { budgetAlert } from '../handoff/alerts.ts';
import type { Desk } from '../http/desk.ts';
import { Articles } from '../knowledge/articles.ts';
import { Importer } from '../knowledge/import/importer.ts';
import { createRefreshJob } from '../knowledge/import/refresh.ts';
import { createKnowledgeBase } from '../knowledge/knowledge-base.ts';
import { readSampleArticles } from '../knowledge/samples.ts';
import { openTokenBudget } from '../model/budget.ts';
import { createModels } from '../model/chain.ts';
import { createProvider } from '../model/provider.ts';
import { createTranscriber, type Transcribe } from '../model/transcribe.ts';
import { watchTable } from '../platform/database/revisions.ts';
import { openEmbedders } from './embeddings.ts';
import type { Foundation } from './foundation.ts';

/** What answers come from: articles and models. */
export interface Answering extends Pick<Desk, 'knowledge' | 'articles' | 'importer' | 'models'> {
  transcribe: Transcribe | undefined;
}

export async function openAnswering(base: Foundation, { searches }: { searches: boolean }): Promise<Answering> {
  const { config, database, settings, metrics, log, cleanup, alert, faults } = base;
  const primary = config.providers.find(({ name }) => name === 'primary');

  const samples = config.demo ? readSampleArticles() : [];
  const knowledge = createKnowledgeBase({ database, log, samples, embedders: openEmbedders(config, log, faults) });
  cleanup.add(knowledge.close);
  if (searches) cleanup.add(await watchTable(database, 'articles', knowledge.refresh));
  const articles = new Articles(database);
  const importer = new Importer(articles, { allowPrivate: config.importAllowPrivate });
  const closing = new AbortController();
  cleanup.add(() => closing.abort());
  base.backgroundJobs.push(createRefreshJob({ articles, importer, faults }, closing.signal));

  const onSpent = (day: string): Promise<void> => alert(budgetAlert(day));
  const budget = await openTokenBudget({
    database,
    settings,
    metrics,
    log,
    tokensPerDay: config.dailyTokenBudget,
    onSpent,
  });
  cleanup.add(budget.close);
  const providers = config.providers.map((provider) => createProvider(provider, log));

  return {
    knowledge,
    articles,
    importer,
    models: createModels({ providers, budget, timeoutMs: config.modelTimeoutMs, faults, metrics, log }),
    transcribe:
      primary && config.transcriptionModel ? createTranscriber(primary, config.transcriptionModel) : undefined,
  };
}

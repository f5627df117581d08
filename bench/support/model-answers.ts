// Plays labelled questions through the real turn, with the chat model of whoever runs it.
import { trialConfig } from '../../src/app/connections/trial-config.ts';
import { openDesk } from '../../src/app/open-desk.ts';
import type { Config } from '../../src/config/config.ts';
import { readEnvironment } from '../../src/config/env-file.ts';
import type { Rehearsal } from '../../src/conversation/rehearsal.ts';
import { createKnowledgeBase } from '../../src/knowledge/knowledge-base.ts';
import { createLocalEmbedders } from '../../src/knowledge/local-model/local-embedders.ts';
import type { Metrics } from '../../src/platform/health/metrics.ts';
import { modelStore } from '../../test/support/local-models.ts';
import type { Query, QuestionSet } from './question-sets.ts';

const VERDICTS = ['right', 'wrong', 'held back', 'failed'] as const;

/** Nothing else of the `.env` is used, since it may name a real desk's database and number. */
export function configOfModel(databaseUrl: string): Config {
  const { OPENAI_API_KEY, OPENAI_BASE_URL, OPENAI_MODEL, MODEL_CONTEXT_TOKENS } = readEnvironment();
  const model = { OPENAI_API_KEY, OPENAI_BASE_URL, OPENAI_MODEL, MODEL_CONTEXT_TOKENS };
  return trialConfig({ ...model, DATABASE_URL: databaseUrl, EMBEDDING_MODEL: 'off', LOG_LEVEL: 'warn' });
}

/** By the articles that a reply cites, and not by its words. To hold back is right when no article fits. */
function judge({ replies }: Rehearsal, { expect }: Query): (typeof VERDICTS)[number] {
  const answers = replies.filter(({ kind, answered }) => ['answer', 'faq'].includes(kind) && answered !== false);
  if (answers.length === 0) return expect === null ? 'right' : 'held back';
  return answers.some(({ articleIds }) => expect !== null && articleIds.includes(expect)) ? 'right' : 'wrong';
}

async function countTokens({ tokens }: Metrics, direction: string): Promise<number> {
  const { values } = await tokens.get();
  return values.find(({ labels }) => labels.direction === direction)?.value ?? 0;
}

export async function askModel(config: Config, { articles, queries }: QuestionSet): Promise<object> {
  const { database, log, metrics, rehearse, close } = await openDesk(config, 'records');
  const embedders = createLocalEmbedders(modelStore, undefined, log);
  const knowledge = createKnowledgeBase({ database, log, samples: articles, embedders });
  try {
    await knowledge.refresh();
    await knowledge.embedded();
    const verdicts: string[] = [];
    for (const query of queries) {
      metrics.providerErrors.reset();
      const rehearsal = await rehearse([query.text], { knowledge });
      // The desk then answers from the articles alone, which says nothing of the model.
      const hasFailed = (await metrics.providerErrors.get()).values.length > 0;
      verdicts.push(hasFailed ? 'failed' : judge(rehearsal, query));
    }
    return {
      ...Object.fromEntries(VERDICTS.map((verdict) => [verdict, verdicts.filter((each) => each === verdict).length])),
      'tokens in': await countTokens(metrics, 'input'),
      'tokens out': await countTokens(metrics, 'output'),
    };
  } finally {
    await knowledge.close();
    await close();
  }
}

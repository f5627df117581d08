import type { Config } from '../config/config.ts';
import type { Article } from '../knowledge/article.ts';
import type { Embedder, Embedders } from '../knowledge/embedder.ts';
import { checkLocalModel, checkProviderEmbeddings, HAS_HUNG } from '../knowledge/local-model/checks.ts';
import { ModelStore } from '../knowledge/local-model/files/store.ts';
import { createLocalEmbedders, preferProvider } from '../knowledge/local-model/local-embedders.ts';
import { readSampleArticles } from '../knowledge/samples.ts';
import { createEmbedder } from '../model/embeddings.ts';
import type { Database } from '../platform/database/database.ts';
import type { Faults } from '../platform/health/faults.ts';
import { ok, type Result } from '../platform/health/finding.ts';
import type { Log } from '../platform/health/log.ts';
import { text } from '../platform/texts/text.ts';

type Models = Pick<Config, 'embeddings' | 'providers'>;

/** Enough to tell their language. */
const ARTICLES_CHECKED = 1000;

function providerEmbedder({ embeddings, providers }: Models): Embedder | undefined {
  const primary = providers.find(({ name }) => name === 'primary');
  return primary && embeddings?.providerModel ? createEmbedder(primary, embeddings.providerModel) : undefined;
}

export function openEmbedders(config: Models, log: Log, faults: Faults): Embedders | undefined {
  if (!config.embeddings) return undefined;
  const { cacheDir, hubUrl, localModel } = config.embeddings;
  // A fault that is reported lapses by itself, unless the model hangs again.
  const onHang = (): void => void faults.report('search-model', HAS_HUNG);
  const local = createLocalEmbedders(new ModelStore(cacheDir, hubUrl), localModel, log, { onHang });
  const provider = providerEmbedder(config);
  return provider ? preferProvider(provider, local, log) : local;
}

export async function checkEmbeddings(
  config: Models & Pick<Config, 'demo'>,
  openDatabase: () => Promise<Database>,
): Promise<Result> {
  if (!config.embeddings) return ok(text('Off: search goes by words alone'));
  const { cacheDir, hubUrl, localModel } = config.embeddings;

  async function checkLocal(): Promise<Result> {
    // The database has a check of its own.
    const stored: Article[] = await openDatabase()
      .then(({ prisma }) => prisma.article.findMany({ take: ARTICLES_CHECKED }))
      .catch(() => []);
    const articles = stored.length === 0 && config.demo ? readSampleArticles() : stored;
    return checkLocalModel(new ModelStore(cacheDir, hubUrl), localModel, articles);
  }

  const provider = providerEmbedder(config);
  return provider ? checkProviderEmbeddings(provider, checkLocal) : checkLocal();
}

import { messageOf } from '../../platform/errors.ts';
import { CHECK_TIMEOUT_MS, ok, type Result, warning } from '../../platform/health/finding.ts';
import { joined, text } from '../../platform/texts/text.ts';
import type { Article } from '../article.ts';
import { type Embedder, EmbeddingsRefused, embedWithin } from '../embedder.ts';
import { areEnglish } from '../english.ts';
import type { ModelStore } from './files/store.ts';
import { defaultModelFor } from './local-embedders.ts';
import { LocalModel } from './local-model.ts';

const OTHER_WAYS = text('Or set EMBEDDING_MODEL to local: and a folder that holds the model, or to off.');

/** It downloads nothing. Search works without a model, so nothing here is worse than a warning. */
export async function checkLocalModel(
  store: ModelStore,
  chosen: string | undefined,
  articles: readonly Article[],
): Promise<Result> {
  const name = chosen ?? defaultModelFor(articles);
  if (store.needsDownload(name)) {
    const failure = await store.lastFailure(name);
    if (failure)
      return warning(
        text('Search goes by words alone: {failure}', { failure }),
        joined([text('A running desk keeps trying.'), OTHER_WAYS]),
      );
    if (articles.length === 0) return ok(text('A model will be downloaded once there are articles'));
    return warning(
      text('Search goes by words alone until {name} is downloaded', { name }),
      text('A running desk fetches it into MODEL_CACHE_DIR.'),
    );
  }
  const model = new LocalModel(name, store.folderOf(name));
  try {
    await model.load();
    await embedWithin(model, ['hello'], CHECK_TIMEOUT_MS);
  } catch (error) {
    return warning(
      text('Search goes by words alone. {cause}', { cause: messageOf(error) }),
      joined([text('Delete a damaged download to fetch it again.'), OTHER_WAYS]),
    );
  } finally {
    model.close();
  }
  return model.englishOnly && !areEnglish(articles)
    ? warning(
        text('Search goes by words alone: {name} reads only English, and the articles are not', { name }),
        text('Set EMBEDDING_MODEL to local.'),
      )
    : ok(text('{name} runs on this machine', { name }));
}

export async function checkProviderEmbeddings(provider: Embedder, checkLocal: () => Promise<Result>): Promise<Result> {
  try {
    await embedWithin(provider, ['hello'], CHECK_TIMEOUT_MS);
    return ok(text('{model} answers', { model: provider.model }));
  } catch (error) {
    if (!(error instanceof EmbeddingsRefused)) {
      return warning(
        text('Search goes by words alone: {model} did not answer', { model: provider.model }),
        text("Check the provider's status, or set EMBEDDING_MODEL to local."),
      );
    }
    const local = await checkLocal();
    return {
      ...local,
      detail: text('The provider refuses {model}. {detail}', { model: provider.model, detail: local.detail }),
    };
  }
}

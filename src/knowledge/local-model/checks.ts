import { messageOf } from '../../platform/errors.ts';
import { CHECK_TIMEOUT_MS, failed, ok, type Result, warning } from '../../platform/health/finding.ts';
import { joined, text } from '../../platform/texts/text.ts';
import { MINUTE } from '../../platform/timing.ts';
import type { Article } from '../article.ts';
import { type Embedder, EmbeddingsRefused, embedWithin } from '../embedder.ts';
import { areEnglish } from '../english.ts';
import { cosine, quantise, vectorOf } from '../semantic/vectors.ts';
import type { ModelStore } from './files/store.ts';
import { defaultModelFor } from './local-embedders.ts';
import { LocalModel } from './local-model.ts';

const OTHER_WAYS = text('Or set EMBEDDING_MODEL to local: and a folder that holds the model, or to off.');
const FETCH_AGAIN = text('Restart the desk while it is online, and it fetches the file again.');
const MAKE_ROOM = text('Check that the machine has memory to spare.');

/** What a running desk reports, since `doctor` tries a process of its own and cannot see the desk's. */
export const HAS_HUNG = warning(text('The search model hung, and is being restarted.'), MAKE_ROOM);

/** Even a weak model finds the first two closer than the first and the last. */
const SAMPLES = ['Where is my order?', 'Where is my order now?', 'Cats sleep all afternoon'];

/** This is all that can be asked of a model in the operator's own folder, which has no hashes. */
async function makesSense(model: Embedder): Promise<boolean> {
  const [first, alike, unlike] = (await embedWithin(model, SAMPLES, MINUTE)).map(quantise).map(vectorOf);
  return Boolean(first && alike && unlike && cosine(first, alike) > cosine(first, unlike));
}

/** It downloads nothing. Search works without a model, so only one that is damaged or hangs is a failure. */
export async function checkLocalModel(
  store: ModelStore,
  chosen: string | undefined,
  articles: readonly Article[],
  loadWithinMs = MINUTE,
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
  let hasHung = false;
  const onHang = (): void => {
    hasHung = true;
  };
  const model = new LocalModel(name, store.folderOf(name), { onHang, loadWithinMs, answerWithinMs: CHECK_TIMEOUT_MS });
  try {
    const [file] = await store.damagedFiles(name);
    if (file) return failed(text('{file} of {name} is damaged', { file, name }), FETCH_AGAIN);
    await model.load();
    if (!(await makesSense(model))) {
      const replace = text('Replace its files in {folder}.', { folder: store.folderOf(name) });
      return failed(text('{name} cannot tell texts apart, so it is damaged', { name }), joined([replace, OTHER_WAYS]));
    }
  } catch (error) {
    if (hasHung)
      return failed(text('Search goes by words alone: {name} hangs', { name }), joined([MAKE_ROOM, OTHER_WAYS]));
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

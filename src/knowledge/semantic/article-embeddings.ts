// biome-ignore-all lint/style/noNonNullAssertion: positions in these arrays are in range by construction.
import type { Database } from '../../platform/database/database.ts';
import { truncate } from '../../platform/text.ts';
import { MINUTE } from '../../platform/timing.ts';
import type { Article } from '../article.ts';
import { type Embedder, embedWithin } from '../embedder.ts';
import { waysOfAsking } from '../search/indexes/question-index.ts';
import { isLabel } from '../search/result.ts';
import { inSlices } from '../search/slices.ts';
import { deleteEmbeddings, hashOf, loadEmbeddings, pruneEmbeddings, saveEmbeddings } from './embedding-cache.ts';
import { type Embedded, EmbeddingIndex } from './embedding-index.ts';
import type { Scale } from './scale.ts';
import { meanOf, quantise, vectorOf } from './vectors.ts';

/** About 500 tokens, which is all that many small models read. */
const MAX_TEXT_LENGTH = 2000;
/** An article's title and each of its questions get a vector of their own, and so does the start of its answer. */
const MAX_QUESTIONS = 200;
const LOAD_BATCH = 100;
const TEXTS_PER_CALL = 64;
/** One batch that the provider refuses must not hold back those behind it. */
const FAILURES_TO_STOP = 2;

function textsOf(article: Article): string[] {
  const texts = [`${article.title}\n${article.body}`, ...waysOfAsking(article).slice(0, MAX_QUESTIONS)];
  return texts.map((text) => truncate(text, MAX_TEXT_LENGTH));
}

const keyOf = (article: Article): string => hashOf(textsOf(article));

/** One model's embeddings of the current articles, taken from memory, else from the database, else from the model. */
export class ArticleEmbeddings {
  readonly index: EmbeddingIndex;
  readonly #database: Database;
  readonly #embedder: Embedder;
  readonly #dimensions: number;
  readonly #closed: AbortSignal;
  /** The first fill deletes every cached embedding that no article uses. After that, an edit deletes only its own. */
  #isSwept = false;
  readonly #unusedKeys = new Set<string>();

  constructor(database: Database, embedder: Embedder, { centre }: Scale, closed: AbortSignal) {
    this.index = new EmbeddingIndex(centre);
    this.#database = database;
    this.#embedder = embedder;
    this.#dimensions = centre.length;
    this.#closed = closed;
  }

  /**
   * Rejects if any article is left without an embedding. Those that have one are searchable all the same.
   * The signal stops it between batches, so that a batch already paid for is kept.
   */
  async fill(articles: readonly Article[], signal: AbortSignal, onProgress: (left: number) => void): Promise<void> {
    const wanted: Article[] = [];
    await inSlices(articles.length, (at) => this.#lacks(articles[at]!) && wanted.push(articles[at]!));
    const added = wanted.filter(({ id }) => !this.index.get(id)).length;
    if (this.index.size + added > articles.length) await this.#forgetOthers(articles);

    for (let start = 0; start < wanted.length; start += LOAD_BATCH) {
      signal.throwIfAborted();
      await this.#load(wanted.slice(start, start + LOAD_BATCH));
    }
    await this.#embedAll(wanted.filter(this.#lacks), signal, onProgress);
    signal.throwIfAborted();
    await this.#prune(articles);
  }

  /** Neither cached nor made searchable. */
  async embedDraft(article: Article): Promise<Embedded> {
    return this.#split(article, (await this.#ask([article]))[0]!);
  }

  readonly #lacks = (article: Article): boolean => this.index.get(article.id)?.article !== article;

  async #forgetOthers(articles: readonly Article[]): Promise<void> {
    const kept = new Set<string>();
    await inSlices(articles.length, (at) => kept.add(articles[at]!.id));
    const ids = this.index.ids();
    await inSlices(ids.length, (at) => kept.has(ids[at]!) || this.#forget(ids[at]!));
  }

  #forget(id: string): void {
    const old = this.index.get(id);
    if (old) this.#unusedKeys.add(keyOf(old.article));
    this.index.delete(id);
  }

  #remember(article: Article, key: string, bytes: Int8Array): void {
    this.#forget(article.id);
    this.#unusedKeys.delete(key);
    this.index.set(this.#split(article, bytes));
  }

  #split(article: Article, bytes: Int8Array): Embedded {
    const size = this.#dimensions;
    const vectors = Array.from({ length: bytes.length / size }, (_, at) => bytes.subarray(at * size, (at + 1) * size));
    const [answer, ...questions] = vectors.map(vectorOf);
    // A bare label such as "COD" means little to a model, so its questions together say what it is about.
    return { article, vectors: [isLabel(article) ? meanOf(questions) : answer!, ...questions] };
  }

  async #load(articles: Article[]): Promise<void> {
    const keys = articles.map(keyOf);
    const cached = await loadEmbeddings(this.#database, this.#embedder.model, keys);
    for (const [at, article] of articles.entries()) {
      const bytes = cached.get(keys[at]!);
      if (bytes?.length === textsOf(article).length * this.#dimensions) this.#remember(article, keys[at]!, bytes);
    }
  }

  async #embedAll(articles: Article[], signal: AbortSignal, onProgress: (left: number) => void): Promise<void> {
    let lastError: unknown;
    let failuresInARow = 0;
    let left = articles.length;
    for (const batch of batchesOf(articles)) {
      if (signal.aborted || failuresInARow === FAILURES_TO_STOP) break;
      onProgress(left);
      left -= batch.length;
      try {
        await this.#embed(batch);
        failuresInARow = 0;
      } catch (error) {
        lastError = error;
        failuresInARow++;
      }
    }
    if (lastError) throw lastError;
  }

  async #embed(batch: Article[]): Promise<void> {
    // Another replica may have got here first.
    await this.#load(batch);
    const articles = batch.filter(this.#lacks);
    if (articles.length === 0) return;
    const keys = articles.map(keyOf);
    const bytes = await this.#ask(articles);
    await saveEmbeddings(this.#database, this.#embedder.model, new Map(keys.map((key, at) => [key, bytes[at]!])));
    for (const [at, article] of articles.entries()) this.#remember(article, keys[at]!, bytes[at]!);
  }

  async #ask(articles: Article[]): Promise<Int8Array[]> {
    const texts = articles.flatMap(textsOf);
    const all = new Int8Array(texts.length * this.#dimensions);
    for (let start = 0; start < texts.length; start += TEXTS_PER_CALL) {
      const vectors = await embedWithin(
        this.#embedder,
        texts.slice(start, start + TEXTS_PER_CALL),
        MINUTE,
        this.#closed,
      );
      for (const [at, vector] of vectors.entries()) all.set(quantise(vector), (start + at) * this.#dimensions);
    }
    let end = 0;
    return articles.map((article) => {
      const start = end;
      end += textsOf(article).length * this.#dimensions;
      return all.slice(start, end);
    });
  }

  async #prune(articles: readonly Article[]): Promise<void> {
    if (!this.#isSwept) {
      const keys: string[] = [];
      await inSlices(articles.length, (at) => keys.push(keyOf(articles[at]!)));
      await pruneEmbeddings(this.#database, keys);
    } else if (this.#unusedKeys.size > 0) {
      await deleteEmbeddings(this.#database, this.#embedder.model, [...this.#unusedKeys]);
    }
    this.#isSwept = true;
    this.#unusedKeys.clear();
  }
}

/** As many whole articles as fit in one call, and at least one. */
function* batchesOf(articles: Article[]): Generator<Article[]> {
  let batch: Article[] = [];
  let texts = 0;
  for (const article of articles) {
    const { length } = textsOf(article);
    if (batch.length > 0 && texts + length > TEXTS_PER_CALL) {
      yield batch;
      [batch, texts] = [[], 0];
    }
    batch.push(article);
    texts += length;
  }
  if (batch.length > 0) yield batch;
}

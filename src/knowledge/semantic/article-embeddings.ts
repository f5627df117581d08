import type { Database } from '../../platform/database.ts';
import { truncate } from '../../platform/text.ts';
import { MINUTE } from '../../platform/timing.ts';
import type { Article } from '../article.ts';
import { type Embedder, embedWithin } from '../embedder.ts';
import { inSlices } from '../search/slices.ts';
import { type Embeddings, hashOf, loadEmbeddings, pruneEmbeddings, saveEmbeddings } from './embedding-cache.ts';
import { buildEmbeddingIndex, type EmbeddingIndex, quantise } from './embedding-index.ts';

interface Wanted {
  article: Article;
  hash: string;
}

/** About 500 tokens, which is all that many small models read. */
const MAX_TEXT_LENGTH = 2000;
const MAX_QUESTIONS = 10;
const LOAD_BATCH = 500;
const EMBED_BATCH = 64;
/** One batch that the provider refuses must not hold back those behind it. */
const FAILURES_TO_STOP = 2;

function textOf({ title, questions, body }: Article): string {
  return truncate([title, ...questions.slice(0, MAX_QUESTIONS), body].join('\n'), MAX_TEXT_LENGTH);
}

/** The embeddings of the current articles, taken from memory, else from the database, else from the provider. */
export class ArticleEmbeddings {
  readonly #database: Database;
  readonly #embedder: Embedder;
  readonly #closed: AbortSignal;
  #known: Embeddings = new Map();
  #searchable: { articles: Article[]; index: EmbeddingIndex } | undefined;

  constructor(database: Database, embedder: Embedder, closed: AbortSignal) {
    this.#closed = closed;
    this.#database = database;
    this.#embedder = embedder;
  }

  get isEmpty(): boolean {
    return !this.#searchable?.articles.length;
  }

  nearest(query: Float32Array, limit: number): Article[] {
    if (!this.#searchable) return [];
    const { articles, index } = this.#searchable;
    return index.nearest(quantise(query), limit).flatMap((position) => articles[position] ?? []);
  }

  /**
   * Rejects if any article is left without an embedding. Those that have one are searchable all the same.
   * The signal stops it between batches, so that a batch already paid for is kept.
   */
  async fill(articles: readonly Article[], signal: AbortSignal): Promise<void> {
    const wanted: Wanted[] = [];
    await inSlices(articles.length, (position) => {
      const article = articles[position];
      if (article) wanted.push({ article, hash: hashOf(textOf(article)) });
    });
    const missing = (): Wanted[] => wanted.filter(({ hash }) => !this.#known.has(hash));

    for (const batch of batches(missing(), LOAD_BATCH)) {
      signal.throwIfAborted();
      await this.#load(batch);
    }
    await this.#publish(wanted);
    const unembedded = missing();
    try {
      await this.#embedAll(unembedded, signal);
    } finally {
      if (!signal.aborted && missing().length < unembedded.length) await this.#publish(wanted);
    }
    signal.throwIfAborted();
    await pruneEmbeddings(this.#database, [...this.#known.keys()]);
  }

  async #load(batch: Wanted[]): Promise<void> {
    const hashes = batch.map(({ hash }) => hash);
    this.#remember(await loadEmbeddings(this.#database, this.#embedder.model, hashes));
  }

  async #embedAll(missing: Wanted[], signal: AbortSignal): Promise<void> {
    let lastError: unknown;
    let failuresInARow = 0;
    for (const batch of batches(missing, EMBED_BATCH)) {
      if (signal.aborted || failuresInARow === FAILURES_TO_STOP) break;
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

  async #embed(batch: Wanted[]): Promise<void> {
    // Another replica may have got here first.
    await this.#load(batch);
    const texts = new Map(batch.filter(({ hash }) => !this.#known.has(hash)).map((w) => [w.hash, textOf(w.article)]));
    if (texts.size === 0) return;
    const vectors = await embedWithin(this.#embedder, [...texts.values()], MINUTE, this.#closed);
    const hashes = [...texts.keys()];
    const embeddings = new Map(vectors.map((vector, at) => [hashes[at] ?? '', quantise(vector)]));
    await saveEmbeddings(this.#database, this.#embedder.model, embeddings);
    this.#remember(embeddings);
  }

  #remember(embeddings: Embeddings): void {
    for (const [hash, embedding] of embeddings) this.#known.set(hash, embedding);
  }

  /** Makes searchable what is known of these articles, and forgets the rest. */
  async #publish(wanted: Wanted[]): Promise<void> {
    const kept: Embeddings = new Map();
    const articles: Article[] = [];
    const embeddings: Int8Array[] = [];
    for (const { article, hash } of wanted) {
      const embedding = this.#known.get(hash);
      if (!embedding) continue;
      kept.set(hash, embedding);
      articles.push(article);
      embeddings.push(embedding);
    }
    this.#known = kept;
    this.#searchable = { articles, index: await buildEmbeddingIndex(embeddings) };
  }
}

function* batches<Item>(items: Item[], size: number): Generator<Item[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}

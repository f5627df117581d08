import { withoutAccents, withoutAccentsSql } from '../platform/database/accents.ts';
import type { Database, Prisma } from '../platform/database/database.ts';
import { UserError } from '../platform/errors.ts';
import { text } from '../platform/texts/text.ts';
import { ARTICLE_LIMITS, type Article, articleOf, isUploadId } from './article.ts';
import { keepDoubts } from './import/doubts/store.ts';
import { MEGABYTE } from './import/limits.ts';
import { type Changes, describePlan } from './import/outcome.ts';
import type { Draft } from './import/reading.ts';
import { identify, type Origin } from './import/store/identify.ts';
import type { ConflictChoices } from './import/store/merge.ts';
import { newArticleId, planImport, planRemoval } from './import/store/plan.ts';
import { inImportTransaction, selectRows, writeRows } from './import/store/rows.ts';
import { oneLine, tidyArticle } from './import/tidy.ts';

export interface StoredArticle extends Required<Article> {
  /** Grows with every change. */
  version: number;
  /** A file's path, an upload's name, or the address of a page or sitemap. Null when written in the console. */
  source: string | null;
  /** The page that it was read from. */
  url: string | null;
  updatedAt: Date;
}

export interface ArticleQuery {
  /** Words that must all be in the title, the body or the questions. */
  q?: string | undefined;
  source?: string | undefined;
  offset?: number | undefined;
  limit: number;
}

export interface Source {
  source: string;
  articles: number;
  updatedAt: Date;
}

const EXPORT_BATCH = 1000;

/** An id is hidden in the console, so only the whole of one finds its article. */
const MATCHING = `
  FROM articles WHERE ($1::text IS NULL OR source = $1)
  AND (id = $3 OR ${withoutAccentsSql("concat_ws(' ', title, body, array_to_string(questions, ' '))")} ILIKE ALL ($2))`;

const notFound = (id: string): UserError =>
  new UserError(text('There is no article with the id "{id}".', { id }), 'not_found');

/** The articles in the database. A trigger tells every replica of a change, so writing the rows is enough. */
export class Articles {
  readonly #database: Database;
  readonly #table: Prisma.ArticleDelegate;

  constructor(database: Database) {
    this.#database = database;
    this.#table = database.prisma.article;
  }

  /** In title order. */
  async list({ q = '', source, offset = 0, limit }: ArticleQuery): Promise<{ items: StoredArticle[]; total: number }> {
    const patterns = withoutAccents(oneLine(q))
      .split(' ')
      .map((word) => `%${word.replace(/[\\%_]/g, '\\$&')}%`);
    const [items, [counted]] = await Promise.all([
      this.#database.query<StoredArticle>(
        `SELECT id, title, body, questions, ask, hand_to AS "handTo", file, pinned, version, source, url,
           updated_at AS "updatedAt" ${MATCHING}
         ORDER BY lower(title), id OFFSET $4 LIMIT $5`,
        [source, patterns, q.trim(), offset, limit],
      ),
      this.#database.query<{ total: number }>(`SELECT count(*) AS total ${MATCHING}`, [source, patterns, q.trim()]),
    ]);
    return { items, total: counted?.total ?? 0 };
  }

  /** Every article, in id order, without holding them all in memory. */
  async *all(): AsyncGenerator<Article> {
    let after = '';
    while (true) {
      const batch = await this.#table.findMany({
        where: { id: { gt: after } },
        orderBy: { id: 'asc' },
        take: EXPORT_BATCH,
      });
      yield* batch.map(articleOf);
      if (batch.length < EXPORT_BATCH) return;
      after = batch.at(-1)?.id ?? after;
    }
  }

  sources(): Promise<Source[]> {
    return this.#database.query<Source>(
      `SELECT source, count(*) AS articles, max(updated_at) AS "updatedAt" FROM articles
       WHERE source IS NOT NULL GROUP BY source ORDER BY source`,
    );
  }

  async get(id: string): Promise<StoredArticle> {
    const article = await this.#table.findUnique({ where: { id } });
    if (!article) throw notFound(id);
    return article;
  }

  /**
   * Creates an article, or with an id replaces the fields that are given.
   * With a `version`, it refuses to overwrite a change that was made since that one was read.
   */
  async save({ id, version, ...draft }: Draft & { version?: number | undefined }): Promise<StoredArticle> {
    const data = tidyArticle(draft);
    if (!data.title) throw new UserError(text('An article needs a title.'));
    if (data.file && isUploadId(data.file)) await this.#checkUpload(data.file);
    if (id === undefined) return this.#table.create({ data: { ...data, id: newArticleId() } });
    const [saved] = await this.#table.updateManyAndReturn({ where: { id, version }, data });
    if (saved) return saved;
    await this.get(id);
    throw new UserError(text('Someone else, or an import, has changed this article since you opened it.'), 'conflict');
  }

  async #checkUpload(id: string): Promise<void> {
    const megabytes = ARTICLE_LIMITS.fileMegabytes;
    const where = { id, messageId: null, size: { lte: megabytes * MEGABYTE } };
    if ((await this.#database.prisma.file.count({ where })) === 0)
      throw new UserError(text('Its upload is not on this desk, or is over {megabytes} MB.', { megabytes }));
  }

  async delete(id: string): Promise<void> {
    const { count } = await this.#table.deleteMany({ where: { id } });
    if (count === 0) throw notFound(id);
  }

  /** Deletes all that came from a source, or from one page of it, and returns how many that was. */
  async deleteSource(source: string): Promise<number> {
    const { count } = await this.#table.deleteMany({ where: { OR: [{ source }, { url: source }] } });
    if (count === 0) throw new UserError(text('No article comes from "{source}".', { source }), 'not_found');
    return count;
  }

  /** Brings the origin's articles up to the drafts, wholly or not at all. Rows that would not change are not written. */
  import(origin: Origin, drafts: Draft[], dryRun = false, choices: ConflictChoices = {}): Promise<Changes> {
    return inImportTransaction(this.#database.pool, async (client) => {
      const identity = await identify(client, origin, drafts);
      const plan = await planImport(client, identity, drafts, choices);
      if (!dryRun) await writeRows(client, [...plan.added, ...plan.updated, ...plan.moved], plan.removed);
      if (!dryRun) await keepDoubts(client, plan);
      return describePlan(identity.source, { ...plan, notes: [...identity.notes, ...plan.notes] }, dryRun);
    });
  }

  /** Removes a source's articles, except those of the given pages. */
  prune(source: string, keptPages: string[], dryRun = false, choices: ConflictChoices = {}): Promise<Changes> {
    return inImportTransaction(this.#database.pool, async (client) => {
      const gone = await selectRows(client, "source = $1 AND coalesce(url, '') <> ALL($2)", [source, keptPages]);
      const plan = planRemoval(gone, choices);
      if (!dryRun) await writeRows(client, plan.moved, plan.removed);
      return describePlan(source, plan, dryRun);
    });
  }
}

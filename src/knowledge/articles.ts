import { withoutAccents, withoutAccentsSql } from '../platform/database/accents.ts';
import type { Database, Prisma } from '../platform/database/database.ts';
import { UserError } from '../platform/errors.ts';
import { text } from '../platform/texts/text.ts';
import { ARTICLE_LIMITS, type Article, articleOf, isUploadId } from './article.ts';
import { MEGABYTE } from './import/limits.ts';
import type { Changes } from './import/outcome.ts';
import type { Draft } from './import/reading.ts';
import { identify, type Origin } from './import/store/identify.ts';
import type { Conflict, Decisions } from './import/store/merge.ts';
import { newArticleId } from './import/store/pair.ts';
import { inImportTransaction, selectRows, writeDeleted, writeRows } from './import/store/rows.ts';
import { listSources, type Source } from './import/store/sources.ts';
import { HAS_CONFLICT, importStep, planPending, pruneStep, type Step, settle } from './import/store/steps.ts';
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

const EXPORT_BATCH = 1000;

/** An id is hidden in the console, so only the whole of one finds its article. */
const MATCHING = `
  FROM articles WHERE ($1::text IS NULL OR source = $1)
  AND (id = $3 OR ${withoutAccentsSql("concat_ws(' ', title, body, array_to_string(questions, ' '))")} ILIKE ALL ($2))`;

const notFound = (id: string): UserError =>
  new UserError(text('There is no article with the id "{id}".', { id }), 'not_found');

/** The articles in the database. A trigger tells every replica of a change, so writing the rows is enough. */
export class Articles {
  readonly database: Database;
  readonly #table: Prisma.ArticleDelegate;

  constructor(database: Database) {
    this.database = database;
    this.#table = database.prisma.article;
  }

  /** In title order. */
  async list({ q = '', source, offset = 0, limit }: ArticleQuery): Promise<{ items: StoredArticle[]; total: number }> {
    const patterns = withoutAccents(oneLine(q))
      .split(' ')
      .map((word) => `%${word.replace(/[\\%_]/g, '\\$&')}%`);
    const [items, [counted]] = await Promise.all([
      this.database.query<StoredArticle>(
        `SELECT id, title, body, questions, ask, hand_to AS "handTo", file, pinned, version, source, url,
           updated_at AS "updatedAt" ${MATCHING}
         ORDER BY lower(title), id OFFSET $4 LIMIT $5`,
        [source, patterns, oneLine(q), offset, limit],
      ),
      this.database.query<{ total: number }>(`SELECT count(*) AS total ${MATCHING}`, [source, patterns, oneLine(q)]),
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
    return listSources(this.database);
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
    if ((await this.database.prisma.file.count({ where })) === 0)
      throw new UserError(text('Its upload is not on this desk, or is over {megabytes} MB.', { megabytes }));
  }

  /** An imported article is remembered, so that the next import leaves it out. */
  delete(id: string): Promise<void> {
    return inImportTransaction(this.database.pool, async (client) => {
      const rows = await selectRows(client, 'id = $1', [id]);
      if (rows.length === 0) throw notFound(id);
      await writeRows(client, [], rows);
      await writeDeleted(
        client,
        rows.filter(({ source }) => source !== null),
      );
    });
  }

  /** Deletes all that came from a source, or from one page of it, and returns how many that was. Nothing is remembered. */
  deleteSource(source: string): Promise<number> {
    return inImportTransaction(this.database.pool, async (client) => {
      const { rowCount } = await client.query('DELETE FROM articles WHERE source = $1 OR url = $1', [source]);
      if (!rowCount) throw new UserError(text('No article comes from "{source}".', { source }), 'not_found');
      await client.query('DELETE FROM deleted_articles WHERE source = $1 OR url = $1', [source]);
      await client.query('DELETE FROM sources WHERE name = $1', [source]);
      return rowCount;
    });
  }

  /** The earlier source that these drafts would replace, if there is one. */
  async findSource(origin: Origin, drafts: Draft[]): Promise<string | undefined> {
    const { previous } = await inImportTransaction(this.database.pool, (client) => identify(client, origin, drafts));
    return previous[0]?.source ?? undefined;
  }

  /** Applies the steps wholly or not at all. */
  apply(steps: Step[]): Promise<Changes[]> {
    return inImportTransaction(this.database.pool, async (client) => {
      const changes: Changes[] = [];
      for (const step of steps) changes.push(await step(client, false));
      return changes;
    });
  }

  take(step: Step, dryRun: boolean): Promise<Changes> {
    return inImportTransaction(this.database.pool, (client) => step(client, dryRun));
  }

  import(origin: Origin, drafts: Draft[], dryRun = false, decisions: Decisions = {}): Promise<Changes> {
    return this.take(importStep(origin, drafts, decisions, {}), dryRun);
  }

  prune(source: string, keptPages: string[], dryRun = false, decisions: Decisions = {}): Promise<Changes> {
    return this.take(pruneStep(source, keptPages, decisions), dryRun);
  }

  /** Those that wait. One that a later edit has ended, by agreeing with the source, is not among them. */
  async conflicts(): Promise<Conflict[]> {
    const rows = await selectRows(this.database.pool, HAS_CONFLICT, []);
    return rows.flatMap((row) => planPending(row, {}).conflicts);
  }

  settle(id: string, choice: 'keep' | 'replace'): Promise<void> {
    return inImportTransaction(this.database.pool, (client) => settle(client, id, choice));
  }
}

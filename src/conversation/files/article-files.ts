// The files that go with articles. An upload is stored already. An address is fetched once and the copy is kept, so
// that every message shares it. A job fetches ahead, except products' photos: a catalogue has thousands that nobody
// asks for, so the first customer to ask waits a moment for theirs.

import { posix } from 'node:path';
import { unescape as decodePath } from 'node:querystring';
import { isProduct } from '../../knowledge/answer.ts';
import { ARTICLE_LIMITS, isUploadId } from '../../knowledge/article.ts';
import { follow, type Network, parseUrl, refuseUnlessFound } from '../../knowledge/import/web/request.ts';
import type { KnowledgeBase } from '../../knowledge/knowledge-base.ts';
import { mediaTypeOf } from '../../model/transcribe.ts';
import type { Database } from '../../platform/database/database.ts';
import { UserError } from '../../platform/errors.ts';
import type { Log } from '../../platform/health/log.ts';
import type { Job } from '../../platform/jobs.ts';
import { descriptionOf } from '../../platform/texts/text.ts';
import { MINUTE, SECOND, withTimeout } from '../../platform/timing.ts';
import { MEGABYTE } from './limits.ts';
import { extensionOf } from './names.ts';
import { discardUpload, FILE_COLUMNS, findUpload, type StoredFile } from './store.ts';

export interface ArticleFiles {
  /**
   * Undefined if it cannot be had within a few seconds. It never rejects, so that the answer is still sent without it.
   */
  find(file: string): Promise<StoredFile | undefined>;
  job: Job;
}

interface Parts {
  database: Database;
  knowledge: Pick<KnowledgeBase, 'articles'>;
  log: Log;
  network: Network;
  /** Stores a file, or refuses one that WhatsApp would not carry. */
  store(name: string, bytes: Buffer, maxBytes: number): Promise<StoredFile>;
}

/** The most that every provider sends. */
const MAX_ARTICLE_FILE_BYTES = ARTICLE_LIMITS.fileMegabytes * MEGABYTE;

const LONGEST_WAIT_MS = 5 * SECOND;
const ROUND_MS = MINUTE;

/** A failure stands for a while, so that a site that is down does not slow every answer. */
const IS_SETTLED = "(file_id IS NOT NULL OR tried_at > now() - interval '10 minutes')";

const FETCHED = `
  SELECT ${FILE_COLUMNS} FROM fetched_files LEFT JOIN files ON files.id = file_id WHERE address = $1 AND ${IS_SETTLED}`;

/** Of two replicas that fetch at once, the first to succeed keeps its copy. */
const RECORD = `
  INSERT INTO fetched_files AS f (address, file_id, failure) VALUES ($1, $2, $3)
  ON CONFLICT (address) DO UPDATE SET file_id = $2, failure = $3, tried_at = now() WHERE f.file_id IS NULL`;

const FORGET_UNUSED = 'DELETE FROM fetched_files WHERE NOT EXISTS (SELECT FROM articles WHERE file = address)';

const TRIED = `
  SELECT address, file_id IS NULL AND tried_at < now() - interval '6 hours' AS "isDue" FROM fetched_files`;

/** The name that the customer sees. WhatsApp needs an extension, which a link such as `download.php?id=7` lacks. */
function nameFor(url: URL, contentType: string): string {
  const { name, ext } = posix.parse(decodePath(url.pathname));
  const declared = extensionOf(mediaTypeOf(contentType));
  return `${name || url.hostname}${declared === 'bin' ? ext : `.${declared}`}`;
}

export function createArticleFiles({ database, knowledge, log, network, store }: Parts): ArticleFiles {
  const underWay = new Map<string, Promise<void>>();

  async function download(address: string): Promise<void> {
    try {
      const url = parseUrl(address);
      const { status, contentType, bytes } = await follow(url, network);
      refuseUnlessFound(status);
      const file = await store(nameFor(url, contentType), bytes, MAX_ARTICLE_FILE_BYTES);
      await database.query(RECORD, [address, file.id, null]);
      // This deletes the copy only if another replica's was recorded first.
      await discardUpload(database, file);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      await database.query(RECORD, [address, null, JSON.stringify(descriptionOf(error.words))]);
    }
  }

  function fetchOnce(address: string): Promise<void> {
    const fetching = underWay.get(address) ?? download(address).finally(() => underWay.delete(address));
    underWay.set(address, fetching);
    return fetching;
  }

  async function findFetched(address: string): Promise<StoredFile | undefined> {
    let [file] = await database.query<StoredFile | { id: null }>(FETCHED, [address]);
    if (!file) {
      await withTimeout(fetchOnce(address), LONGEST_WAIT_MS);
      [file] = await database.query<StoredFile | { id: null }>(FETCHED, [address]);
    }
    return file && file.id !== null ? file : undefined;
  }

  async function fetchAhead(): Promise<void> {
    const endsAt = Date.now() + ROUND_MS / 2;
    await database.query(FORGET_UNUSED);
    const tried = await database.query<{ address: string; isDue: boolean }>(TRIED);
    const isDueByAddress = new Map(tried.map(({ address, isDue }) => [address, isDue]));
    for (const article of knowledge.articles()) {
      const { file } = article;
      if (!file || isUploadId(file) || !(isDueByAddress.get(file) ?? !isProduct(article))) continue;
      if (Date.now() > endsAt) return;
      await fetchOnce(file);
      isDueByAddress.set(file, false);
    }
  }

  return {
    find: (file) =>
      (isUploadId(file) ? findUpload(database, file) : findFetched(file)).catch((error: unknown) => {
        log.warn({ error }, 'an answer goes without its article’s file');
        return undefined;
      }),
    job: { name: 'fetch-article-files', everyMs: ROUND_MS, slow: true, run: fetchAhead },
  };
}

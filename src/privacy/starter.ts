// A starter is a backup of only what the business has written, from which another desk can begin.
// A table is left out unless it is named here, so one that is added later cannot leak into it.
import { isDeepStrictEqual } from 'node:util';
import pg from 'pg';
import { type Selection, writeBackup } from '../platform/backup/write.ts';
import type { Database } from '../platform/database/database.ts';
import type { SettingsStore } from '../settings/store.ts';
import { hideInAddress, hideInTool } from './written-secrets.ts';

export interface StarterReport {
  /** Test cases that were made from a conversation, and so hold a customer's words. */
  casesLeftOut: number;
  /** The names of the tools in which something was hidden. */
  changedTools: string[];
  /** Web sources whose address looks secret. Their articles go as if they had been written by hand. */
  sourcesLeftOut: number;
}

const IS_ARTICLES_UPLOAD = 'message_id IS NULL AND id::text IN (SELECT file FROM articles)';

const sqlList = (names: string[]): string => `ARRAY[${names.map(pg.escapeLiteral)}]::text[]`;

function select(tools: unknown[], secretSources: string[]): Selection {
  const isSecret = (column: string): string => `${column} = ANY(${sqlList(secretSources)})`;
  const unlessSecret = (column: string): string => `CASE WHEN ${isSecret('source')} THEN NULL ELSE ${column} END`;
  // What a web source last said is kept, since a refresh needs it. What a file first said is not, since the owner may
  // have edited it out for a good reason.
  const isOnTheWeb = `source IN (SELECT name FROM sources WHERE address IS NOT NULL AND NOT ${isSecret('name')})`;
  const ofWebArticles = { where: `article_id IN (SELECT id FROM articles WHERE ${isOnTheWeb})` };
  return {
    settings: {
      // A template belongs to one WhatsApp account.
      where: "key <> 'lateReplyTemplate'",
      values: { value: `CASE key WHEN 'tools' THEN ${pg.escapeLiteral(JSON.stringify(tools))}::jsonb ELSE value END` },
    },
    articles: { values: { source: unlessSecret('source'), url: unlessSecret('url') } },
    sources: {
      where: `name IN (SELECT source FROM articles) AND NOT ${isSecret('name')}`,
      values: { failure: 'NULL' },
    },
    article_originals: ofWebArticles,
    article_conflicts: ofWebArticles,
    deleted_articles: { where: isOnTheWeb },
    files: { where: IS_ARTICLES_UPLOAD },
    file_chunks: { where: `file_id IN (SELECT id FROM files WHERE ${IS_ARTICLES_UPLOAD})` },
    eval_cases: { where: 'customer_id IS NULL' },
  };
}

export async function writeStarter(
  { database, settings }: { database: Database; settings: SettingsStore },
  file: string,
): Promise<StarterReport> {
  const { prisma, pool } = database;
  const { tools } = settings.current();
  const cleanTools = tools.map((tool) => hideInTool(tool));
  const secretSources = (await prisma.source.findMany())
    .filter(({ address }) => address && hideInAddress(address) !== address)
    .map(({ name }) => name);
  await writeBackup(pool, file, select(cleanTools, secretSources));
  return {
    casesLeftOut: await prisma.evalCase.count({ where: { customerId: { not: null } } }),
    changedTools: tools.filter((tool, at) => !isDeepStrictEqual(tool, cleanTools[at])).map(({ name }) => name),
    sourcesLeftOut: secretSources.length,
  };
}

import { ARTICLE_LIMITS } from '../../knowledge/article.ts';
import { MEGABYTE } from '../../knowledge/import/limits.ts';
import type { Database } from '../../platform/database/database.ts';
import { type Description, Text, text } from '../../platform/texts/text.ts';

const UNSENDABLE = `
  SELECT a.id, failure FROM articles a JOIN fetched_files ON address = a.file WHERE failure IS NOT NULL
  UNION ALL
  SELECT a.id, NULL FROM articles a WHERE a.file NOT LIKE 'http%' AND NOT EXISTS (
    SELECT FROM files WHERE files.id::text = a.file AND message_id IS NULL AND size <= $1)`;

/** Why an article's file cannot be sent, by the article's id. */
export async function readFileFailures(database: Database): Promise<Map<string, Text>> {
  const megabytes = ARTICLE_LIMITS.fileMegabytes;
  const noUpload = text('Its upload is not on this desk, or is over {megabytes} MB.', { megabytes });
  const rows = await database.query<{ id: string; failure: Description | null }>(UNSENDABLE, [megabytes * MEGABYTE]);
  return new Map(rows.map(({ id, failure }) => [id, failure ? new Text(failure) : noUpload]));
}

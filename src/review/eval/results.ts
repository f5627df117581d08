import { createHash } from 'node:crypto';
import type { Database } from '../../platform/database/database.ts';
import { type Description, descriptionOf, recognised, Text } from '../../platform/texts/text.ts';
import type { Judged, KnownCase, Result } from './case.ts';

export interface LastResult {
  passed: boolean;
  replyHash: string;
  /** Null for a case from a file. */
  result: Judged | null;
}

/** The lock makes it skip a case that is deleted meanwhile, as when its customer is erased during a run. */
/** Its failures are in English. Those of an earlier release have no descriptions. */
type Stored = Result & { described?: Description[] };
type Row = Omit<LastResult, 'result'> & { key: string; result: Stored | null };

const revive = ({ described, ...result }: Stored): Judged => ({
  ...result,
  failures: described?.map((description) => new Text(description)) ?? result.failures.map(recognised),
});

const KEEP = `
  INSERT INTO eval_results (key, case_id, passed, reply_hash, result)
  SELECT * FROM jsonb_to_recordset($1) AS r (key text, "caseId" uuid, passed boolean, "replyHash" text, result jsonb)
  WHERE "caseId" IS NULL OR EXISTS (SELECT FROM eval_cases WHERE id = r."caseId" FOR KEY SHARE) ORDER BY key
  ON CONFLICT (key) DO UPDATE SET passed = excluded.passed, reply_hash = excluded.reply_hash, result = excluded.result`;

const hashOf = (replies: string[]): string => createHash('sha256').update(JSON.stringify(replies)).digest('hex');

export async function readLastResults(database: Database, cases: KnownCase[]): Promise<Map<string, LastResult>> {
  const rows = await database.query<Row>(
    'SELECT key, passed, reply_hash AS "replyHash", result FROM eval_results WHERE key = ANY($1)',
    [cases.map(({ id }) => id)],
  );
  return new Map(rows.map((row) => [row.key, { ...row, result: row.result && revive(row.result) }]));
}

export function compare(
  passed: boolean,
  replies: string[],
  last: LastResult | undefined,
): Pick<Result, 'change' | 'previousReplies'> {
  if (!last) return { change: null, previousReplies: null };
  const differs = last.replyHash !== hashOf(replies);
  const previousReplies = (differs && last.result?.replies) || null;
  if (passed !== last.passed) return { change: passed ? 'newly_passing' : 'newly_failing', previousReplies };
  return { change: differs ? 'different_reply' : null, previousReplies };
}

export async function keepResults(database: Database, cases: KnownCase[], results: Judged[]): Promise<void> {
  const originOf = new Map(cases.map(({ id, origin }) => [id, origin]));
  const rows = results.map((result) => ({
    key: result.id,
    caseId: originOf.get(result.id) === 'saved' ? result.id : null,
    passed: result.passed,
    replyHash: hashOf(result.replies),
    // A file's cases belong to no known customer, so no erasure could find their text.
    result: originOf.get(result.id) === 'file' ? null : { ...result, described: result.failures.map(descriptionOf) },
  }));
  await database.query(KEEP, [JSON.stringify(rows)]);
}

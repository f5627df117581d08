import type { Database } from '../../platform/database/database.ts';
import type { Job } from '../../platform/jobs.ts';
import { MINUTE, SECOND } from '../../platform/timing.ts';
import { toSearchVector } from './words.ts';

const BATCH = 1000;
/** Ids are given out before their rows commit, so a gap among recent ones may still fill. */
const SETTLE_MS = MINUTE;

interface Unindexed {
  id: string;
  text: string;
  transcript: string | null;
  name: string | null;
}

const UNINDEXED = `
  SELECT id, text, transcript,
         CASE author WHEN 'customer' THEN (SELECT name FROM customers WHERE id = customer_id) END AS name
  FROM messages m
  WHERE id > $1 AND author <> 'system' AND NOT EXISTS (SELECT FROM message_words WHERE message_id = m.id AND message_id > $1)
  ORDER BY id LIMIT ${BATCH}`;

/** Passes over a message that was deleted or transcribed since it was read. */
const STORE = `
  INSERT INTO message_words (message_id, conversation_id, words)
  SELECT m.id, m.conversation_id, given.words::tsvector
  FROM unnest($1::bigint[], $2::text[], $3::text[]) given (id, words, transcript) JOIN messages m USING (id)
  WHERE m.transcript IS NOT DISTINCT FROM given.transcript ORDER BY m.id FOR KEY SHARE OF m SKIP LOCKED
  ON CONFLICT DO NOTHING`;

/** Indexes the messages that are not yet, oldest first. Returns whether it reached the end. */
export async function indexNewMessages(database: Database, maxBatches: number): Promise<boolean> {
  let after = Number((await database.prisma.searchProgress.findFirstOrThrow()).settledThrough);
  for (let batch = 0; batch < maxBatches; batch += 1) {
    // Not prepared, because the best plan depends on how long the tail is.
    const { rows } = await database.pool.query<Unindexed>(UNINDEXED, [after]);
    if (rows.length === 0) return true;
    await database.pool.query(STORE, [
      rows.map(({ id }) => id),
      rows.map(({ text, transcript, name }) => toSearchVector([text, transcript, name].join(' '))),
      rows.map(({ transcript }) => transcript),
    ]);
    if (rows.length < BATCH) return true;
    after = Number(rows.at(-1)?.id);
  }
  return false;
}

/** Catches up, then moves the point behind which nobody needs to look for unindexed messages. */
export async function updateSearchIndex(database: Database, settleMs = SETTLE_MS): Promise<void> {
  const [due] = await database.query<{ seen: number }>(
    "SELECT seen_through AS seen FROM search_progress WHERE seen_at <= now() - $1 * interval '1 ms'",
    [settleMs],
  );
  await indexNewMessages(database, Number.POSITIVE_INFINITY);
  if (!due) return;
  await database.query(
    `UPDATE search_progress
     SET settled_through = seen_through, seen_through = (SELECT coalesce(max(id), 0) FROM messages), seen_at = now()
     WHERE seen_through = $1`,
    [due.seen],
  );
}

export function createSearchIndexJob(database: Database): Job {
  return { name: 'index-messages', everyMs: 15 * SECOND, slow: true, run: () => updateSearchIndex(database) };
}

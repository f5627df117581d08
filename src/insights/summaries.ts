import pg from 'pg';
import { OPTED_OUT } from '../conversation/delivery/obstacles.ts';
import type { Database } from '../platform/database/database.ts';
import { sqlKindsWith } from '../platform/message-kinds.ts';
import { type Entry, readFates, type Standing } from './account/fates.ts';
import { readStaffWork } from './agents.ts';
import { readEnding, type Said } from './ending.ts';
import { SHOWS_TAKEN, WAIT_MS } from './sources.ts';

interface Read {
  ending: Said[] | null;
  entries: Entry[] | null;
  handoffs: number[] | null;
  standing: Standing;
}

/** A conversation's version grows with its log, so this keeps a batch quick however long they are. */
const VERSIONS_IN_BATCH = 2000;

/**
 * Whether the summary of conversation `c` is out of date. Every message, claim and handoff changes its version, its
 * newest message or its `amended_at`.
 */
const NEEDS_SUMMARY = `NOT EXISTS (
  SELECT FROM conversation_summaries s
  WHERE s.conversation_id = c.id AND s.accounted_version = c.version AND s.newest_message_id = c.newest_message_id
    AND s.amended_at IS NOT DISTINCT FROM c.amended_at)`;

/** A message is dated by the provider's clock, hence the margin. */
const CHANGED = `
  SELECT id FROM conversations c WHERE last_message_at >= $1::timestamptz - interval '1 hour' AND ${NEEDS_SUMMARY}`;

/** A notification does not change an open conversation's `last_message_at`, so CHANGED would miss it. */
const NOTIFIED = `
  SELECT c.id FROM messages m JOIN conversations c ON c.id = m.conversation_id
  WHERE m.kind = 'notification' AND m.created_at >= $1 AND c.last_message_at < $1 AND ${NEEDS_SUMMARY}`;

/** A reaction or a deleted message does not change `last_message_at` either. */
const AMENDED = `SELECT id FROM conversations c WHERE amended_at >= $1 AND ${NEEDS_SUMMARY}`;

/**
 * A change in a reply's delivery does not show on its conversation. So this looks at all replies that are on their way
 * or have failed, which are few and indexed.
 */
const UNSETTLED = `
  SELECT conversation_id FROM (SELECT conversation_id, failed, unsettled FROM conversation_summaries WHERE failed > 0 OR unsettled) s
  FULL JOIN (SELECT conversation_id, count(*) FROM messages WHERE status = 'failed' GROUP BY 1) f USING (conversation_id)
  WHERE unsettled OR failed IS DISTINCT FROM count
  UNION SELECT conversation_id FROM messages WHERE status IN ('unsent', 'sending') AND kind NOT IN ${sqlKindsWith('unprompted')}`;

const STALE = `${CHANGED} UNION ${NOTIFIED} UNION ${AMENDED} UNION ${UNSETTLED}`;

/**
 * The changed conversations that may hold a lost message. On a busy desk nearly all end with a reply, and those are
 * left to the job that summarises everything.
 */
const SUSPECTS = `
  ${CHANGED} AND NOT EXISTS (
    SELECT FROM messages WHERE conversation_id = c.id AND id > c.newest_message_id
      AND author IN ('bot', 'staff') AND kind <> 'handoff' AND kind NOT IN ${sqlKindsWith('answersNothing')}
      AND status IN ('sent', 'delivered', 'read'))
  UNION SELECT conversation_id FROM conversation_summaries s JOIN conversations c ON c.id = s.conversation_id
  WHERE losses IS NOT NULL AND ${NEEDS_SUMMARY}
  UNION ${AMENDED} UNION ${UNSETTLED}`;

const ms = (time: string): string => `round(date_part('epoch', ${time}) * 1000)`;

const OPT_OUT_CAUSE = pg.escapeLiteral(String(OPTED_OUT.cause));

const READ = `
  SELECT c.id AS conversation_id, c.version, c.version AS accounted_version, c.newest_message_id, c.amended_at, log.*,
    handed.staff_times, handed.handoffs, coalesce(handed.reason, CASE WHEN log.taken THEN 'taken' END) AS reason,
    least(log.first_message_at, handed.first_at) AS first_at, greatest(log.last_message_at, handed.last_at) AS last_at,
    json_build_object('now', ${ms('now()')}, 'state', c.state, 'optedOut', u.opted_out, 'consentAt', ${ms('u.consent_at')},
      'owedSince', CASE WHEN c.due_at IS NOT NULL THEN ${ms('c.last_message_at')} END) AS standing,
    (SELECT json_strip_nulls(json_agg(e)) FROM (
       SELECT id, ${ms('created_at')} AS at, author, kind, status, nullif(held, false) AS held, nullif(retried, false) AS retried,
         answers_after AS "answersAfter", nullif(error = ${OPT_OUT_CAUSE}, false) AS "metOptOut",
         nullif(due_at IS NOT NULL, false) AS due, nullif(kept_for IS NOT NULL, false) AS kept,
         staff_id AS "staffId", staff_name AS "staffName"
       FROM messages WHERE conversation_id = c.id AND author <> 'note' ORDER BY id) e) AS entries,
    (SELECT json_agg(said) FROM (
       SELECT kind, mood, answered AND status <> 'failed' AS answered,
         answered AND model IS NOT NULL AND article_ids = '{}' AND from_instructions IS NOT TRUE AND NOT EXISTS (
           SELECT FROM tool_calls WHERE conversation_id = c.id AND message_id = messages.id) AS "isAside",
         CASE WHEN author = 'customer' THEN left(coalesce(transcript, text), 200) END AS text
       FROM messages WHERE conversation_id = c.id AND NOT held AND (author = 'bot' AND kind <> 'continued'
         OR author = 'customer' AND (kind = 'reaction' OR kind IN ${sqlKindsWith('freeText')}))
       ORDER BY id DESC LIMIT 12) said) AS ending
  FROM conversations c JOIN customers u ON u.id = c.customer_id, LATERAL (
    SELECT bool_or(${SHOWS_TAKEN}) AS taken,
      min(created_at) AS first_message_at, max(created_at) AS last_message_at,
      count(*) FILTER (WHERE author = 'customer') AS received,
      count(*) FILTER (WHERE author = 'bot') AS from_bot,
      count(*) FILTER (WHERE author = 'staff') AS from_staff,
      count(*) FILTER (WHERE status = 'failed') AS failed,
      coalesce(sum(input_tokens), 0) AS input_tokens, coalesce(sum(output_tokens), 0) AS output_tokens,
      array_remove(array_agg(latency_ms), NULL) AS bot_times,
      (array_agg(article_ids[1] ORDER BY id) FILTER (WHERE article_ids <> '{}'))[1] AS article_id
    FROM messages WHERE conversation_id = c.id AND NOT held) log, LATERAL (
    SELECT (array_agg(reason ORDER BY id))[1] AS reason, min(created_at) AS first_at, max(created_at) AS last_at,
      array_remove(array_agg(${WAIT_MS}), NULL) AS staff_times, json_agg(${ms('created_at')} ORDER BY id) AS handoffs
    FROM handoffs h WHERE conversation_id = c.id) handed
  WHERE c.id = ANY($1)`;

const REPLACED = `version, accounted_version, newest_message_id, amended_at, unsettled, reason, answered_last, thanked,
  article_id, first_at, last_at, received, from_bot, from_staff, failed, input_tokens, output_tokens, bot_times,
  staff_times, fates, received_at, losses, staff_work`;

/**
 * The lock skips a conversation that is being erased, and does not hold up a turn.
 * A slow round does not put back what a quicker one has replaced. A reaction or a deleted message leaves the version as
 * it was, so a summary that has the latest of those is also kept from one that has not.
 */
const WRITE = `
  INSERT INTO conversation_summaries
  SELECT s.* FROM json_populate_recordset(NULL::conversation_summaries, $1) s
  JOIN conversations c ON c.id = s.conversation_id ORDER BY c.id FOR KEY SHARE OF c
  ON CONFLICT (conversation_id) DO UPDATE SET (${REPLACED}) = (SELECT ${REPLACED} FROM (SELECT excluded.*) newer)
  WHERE excluded.version >= conversation_summaries.version AND NOT EXISTS (
    SELECT FROM conversations WHERE id = excluded.conversation_id
      AND amended_at = conversation_summaries.amended_at AND amended_at IS DISTINCT FROM excluded.amended_at)`;

const orNull = <Item>(items: Item[]): Item[] | null => (items.length > 0 ? items : null);

function summaryOf({ ending, entries, handoffs, standing, ...counted }: Read): object {
  const log = entries ?? [];
  const { answeredLast, thanked } = readEnding(ending ?? []);
  const verdicts = readFates(log, standing);
  return {
    ...counted,
    unsettled: standing.owedSince !== null || log.some(({ status }) => status === 'unsent' || status === 'sending'),
    answered_last: answeredLast,
    thanked,
    fates: verdicts.map(({ fate }) => fate),
    received_at: verdicts.map(({ at }) => new Date(at)),
    losses: orNull(verdicts.flatMap(({ id, at, cause }) => (cause ? [{ id, at: new Date(at), cause }] : []))),
    staff_work: orNull(readStaffWork(log, handoffs ?? [])),
  };
}

async function summarise(database: Database, wanted: string, start: Date): Promise<void> {
  const { rows: batches } = await database.pool.query<{ ids: string[] }>(
    `SELECT array_agg(id) AS ids FROM (
       SELECT id, sum(version + 4) OVER (ORDER BY created_at, id) / ${VERSIONS_IN_BATCH} AS batch
       FROM conversations WHERE id = ANY(ARRAY(${wanted}))) c GROUP BY batch ORDER BY batch`,
    [start],
  );
  for (const { ids } of batches) {
    const rows = await database.query<Read>(READ, [ids]);
    await database.query(WRITE, [JSON.stringify(rows.map(summaryOf))]);
  }
}

/** Comes before any figure is read, which keeps it exact whether or not the background job has run. */
export const summariseSince = (database: Database, start: Date): Promise<void> => summarise(database, STALE, start);

/** Works ahead, so that a reader of the figures has only the latest changes left to summarise. */
export const summariseAll = (database: Database): Promise<void> => summariseSince(database, new Date(0));

/** Only the conversations in which a message may have been lost, or found again. */
export const summariseSuspects = (database: Database, start: Date): Promise<void> =>
  summarise(database, SUSPECTS, start);

import { foldedWords } from '../../language/fold.ts';
import { readSmallTalk } from '../../language/small-talk.ts';
import type { Database } from '../../platform/database.ts';

interface Said {
  /** Null for the bot. */
  text: string | null;
  mood: string | null;
  answered: boolean | null;
}

const BATCH = 500;

/** For a conversation `c`. Every turn, claim and handoff moves one of the two numbers. */
export const NEEDS_SUMMARY = `NOT EXISTS (
  SELECT FROM conversation_summaries s
  WHERE s.conversation_id = c.id AND s.version = c.version AND s.newest_message_id = c.newest_message_id)`;

const READ = `
  SELECT c.id AS conversation_id, c.version, c.newest_message_id, log.article_id, coalesce(log.ending, '[]') AS ending,
    coalesce((SELECT reason FROM handoffs WHERE conversation_id = c.id ORDER BY id LIMIT 1),
             CASE WHEN log.taken THEN 'taken' END) AS reason
  FROM conversations c, LATERAL (
    SELECT bool_or(author = 'staff' OR kind = 'claimed') AS taken,
      (array_agg(article_ids[1] ORDER BY id) FILTER (WHERE article_ids <> '{}'))[1] AS article_id,
      to_json((array_agg(json_build_object('mood', mood, 'answered', answered, 'text',
        CASE WHEN author = 'customer' THEN left(coalesce(transcript, text), 200) END) ORDER BY id DESC)
        FILTER (WHERE author IN ('customer', 'bot') AND kind <> 'continued'))[:8]) AS ending
    FROM messages WHERE conversation_id = c.id) log
  WHERE c.id = ANY($1)`;

/** The lock skips a conversation that has been erased meanwhile, and does not hold up a turn. */
const WRITE = `
  INSERT INTO conversation_summaries
  SELECT s.* FROM json_populate_recordset(NULL::conversation_summaries, $1) s
  JOIN conversations c ON c.id = s.conversation_id ORDER BY c.id FOR KEY SHARE OF c SKIP LOCKED
  ON CONFLICT (conversation_id) DO UPDATE SET version = excluded.version, reason = excluded.reason,
    newest_message_id = excluded.newest_message_id, thanked = excluded.thanked, article_id = excluded.article_id`;

/** "Thanks, bye" reads as a goodbye, so the words before its end are tried too. */
function saysThanks(text: string): boolean {
  const kind = readSmallTalk(text)?.kind;
  if (kind !== 'goodbye') return kind === 'thanks';
  return foldedWords(text).some((_, at, words) => readSmallTalk(words.slice(0, at).join(' '))?.kind === 'thanks');
}

/** Reads back from the end, as far as the customer's last message that was more than small talk. */
function endsInThanks(newestFirst: Said[]): boolean {
  const asked = newestFirst.findIndex(({ text }) => text !== null && !readSmallTalk(text));
  const closing = asked === -1 ? newestFirst : newestFirst.slice(0, asked);
  if (closing.some(({ mood }) => mood === 'pleased')) return true;
  // Thanks for "I don't know" is only good manners.
  const answer = closing.findLastIndex(({ text }) => text === null);
  if (asked === -1 || !closing[answer]?.answered) return false;
  return closing.slice(0, answer).some(({ text }) => text !== null && saysThanks(text));
}

export async function summarise(database: Database, conversations: { id: string }[]): Promise<void> {
  for (let at = 0; at < conversations.length; at += BATCH) {
    const ids = conversations.slice(at, at + BATCH).map(({ id }) => id);
    const rows = await database.query<{ ending: Said[] }>(READ, [ids]);
    const summaries = rows.map(({ ending, ...row }) => ({ ...row, thanked: endsInThanks(ending) }));
    await database.query(WRITE, [JSON.stringify(summaries)]);
  }
}

/** Works ahead, so that a reader of the figures has only the open conversations left to summarise. */
export async function summariseResolved(database: Database): Promise<void> {
  const stale = `SELECT id FROM conversations c WHERE state = 'resolved' AND ${NEEDS_SUMMARY}`;
  await summarise(database, await database.query(stale));
}

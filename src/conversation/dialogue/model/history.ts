import type { Line } from '../../../model/prompt.ts';
import { cutToTokens, estimateTokens, takeWhileFitting } from '../../../model/room.ts';
import type { Database } from '../../../platform/database/database.ts';
import { sqlKindsWith } from '../../../platform/message-kinds.ts';
import type { Redis } from '../../../platform/redis.ts';
import { truncate } from '../../../platform/text.ts';
import { HOUR } from '../../../platform/timing.ts';
import { KEY_PREFIXES } from '../../copies.ts';
import { UNCONFIRMED_CODE } from '../../log/failures.ts';
import type { CustomerMessage, Turn } from '../../types.ts';

const COPY_LIFE_MS = HOUR;
const MAX_MESSAGES = 60;
const LONGEST_QUOTE_SHOWN = 1000;

export interface History {
  /** Starts reading the copy, so that it shares a round trip with the rate limit. */
  prefetch(turn: Turn): void;
  /** The messages before this turn, oldest first. */
  load(turn: Turn): Promise<Line[]>;
  /** Keeps a copy for the turn that follows this committed one. */
  save(turn: Turn, entries: Line[]): void;
  forget(customerId: string): Promise<void>;
}

const WORDS = "concat_ws(E'\\n', nullif(text, ''), transcript)";

/**
 * Commands and their confirmations mean nothing to the model, and a held or failed reply has not been said. One that may
 * have arrived counts as said, or the model would answer that question a second time.
 */
const FROM_LOG = `
  SELECT CASE author WHEN 'customer' THEN 'user' ELSE 'assistant' END AS role, ${WORDS} AS text, transcript, quoted, advert
  FROM messages
  WHERE conversation_id = $1 AND id > $2 AND ${WORDS} <> '' AND NOT held
    AND (status <> 'failed' OR error_code = '${UNCONFIRMED_CODE}') AND (
    author = 'customer' AND kind = 'text' AND id <= $3
    OR author IN ('bot', 'staff') AND kind NOT IN ${sqlKindsWith('housekeeping')})
  ORDER BY id DESC LIMIT ${MAX_MESSAGES}`;

/**
 * From the conversation before this one, only what staff wrote. If the model saw the customer's old request for a
 * person, it would hand over again.
 */
const LAST_FROM_STAFF = `
  SELECT 'assistant' AS role, text FROM messages m JOIN conversations c ON c.id = m.conversation_id
  WHERE c.id = $1 AND author = 'staff' AND text <> '' AND NOT held AND status <> 'failed'
    AND CASE kind WHEN 'notification' THEN m.created_at + interval '7 days'
        ELSE greatest(c.resolved_at, coalesce(m.attempted_at, now())) + interval '24 hours' END > now()
  ORDER BY m.id DESC LIMIT 3`;

/** A message as the model reads it. */
export function withContext(
  message: Pick<CustomerMessage, 'text' | 'transcript' | 'quoted' | 'advert'> & { files?: unknown[] },
): string {
  const { text, transcript, quoted, advert, files } = message;
  const cite = (words: string): string => JSON.stringify(truncate(words, LONGEST_QUOTE_SHOWN));
  const lines = [
    advert && `[From the advert: ${cite(advert)}]`,
    quoted?.text && `[In reply to: ${cite(quoted.text)}]`,
    transcript && '[A voice note, transcribed by a machine that may have misheard]',
    files?.length && '[With a file that you cannot see, and that a person will look at]',
    text,
  ];
  return lines.filter(Boolean).join('\n');
}

type Row = Line & Pick<CustomerMessage, 'transcript' | 'quoted' | 'advert'>;

async function readLog(database: Database, turn: Turn): Promise<Line[]> {
  const { conversationId, version, historyAfter, answeredThrough, memory } = turn;
  const own = version > 0 ? await database.query<Row>(FROM_LOG, [conversationId, historyAfter, answeredThrough]) : [];
  const before = memory.follows ? await database.query<Row>(LAST_FROM_STAFF, [memory.follows]) : [];
  return [...own, ...before].reverse().map((row) => ({ role: row.role, text: withContext(row) }));
}

const SAVE_UNLESS_ERASED = `
  if redis.call('EXISTS', KEYS[2]) == 0 then redis.call('SET', KEYS[1], ARGV[1], 'PX', ARGV[2]) end`;

/** The new messages, after as much of the history as fits in so many tokens. */
export function recentDialogue(history: Line[], fresh: Line[], tokens: number): Line[] {
  const asked = fresh.reduce((sum, { text }) => sum + estimateTokens(text), 0);
  if (asked > tokens)
    return fresh.map(({ role, text }) => ({ role, text: cutToTokens(text, (tokens * estimateTokens(text)) / asked) }));
  const fitting = takeWhileFitting(history.map(({ text }) => text).reverse(), tokens - asked).length;
  return [...history.slice(history.length - fitting), ...fresh];
}

/** Redis holds a copy, stamped with the conversation's version. A copy that is missing or stale is rebuilt from the log. */
export function createHistory(database: Database, redis: Redis | undefined): History {
  const keyOf = (customerId: string): string => `${KEY_PREFIXES.history}:${customerId}`;
  const stampOf = (conversationId: string, version: number): string => `${conversationId}:${version}:`;

  const prefetched = new WeakMap<Turn, Promise<string | null> | undefined>();
  const readCopy = ({ customer }: Turn): Promise<string | null> | undefined =>
    redis?.get(keyOf(customer.id)).catch(() => null);

  return {
    prefetch(turn): void {
      if (turn.version > 0) prefetched.set(turn, readCopy(turn));
    },
    async load(turn): Promise<Line[]> {
      const stamp = stampOf(turn.conversationId, turn.version);
      const copy = turn.version > 0 ? await (prefetched.get(turn) ?? readCopy(turn)) : undefined;
      return copy?.startsWith(stamp) ? JSON.parse(copy.slice(stamp.length)) : readLog(database, turn);
    },
    save({ conversationId, version, customer }, entries): void {
      const copy = stampOf(conversationId, version + 1) + JSON.stringify(entries.slice(-MAX_MESSAGES));
      const erased = `${KEY_PREFIXES.erased}:${customer.id}`;
      redis?.eval(SAVE_UNLESS_ERASED, 2, keyOf(customer.id), erased, copy, COPY_LIFE_MS).catch(() => {});
    },
    async forget(customerId): Promise<void> {
      await redis?.del(keyOf(customerId));
    },
  };
}

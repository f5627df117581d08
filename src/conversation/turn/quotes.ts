import { maskCardNumbers } from '../../language/card-numbers.ts';
import type { Database } from '../../platform/database/database.ts';
import { storable } from '../../platform/text.ts';
import { SECOND, withTimeout } from '../../platform/timing.ts';
import type { Channel } from '../channel.ts';
import type { Prompt, Turn } from '../types.ts';

const FETCH_TIMEOUT_MS = 2 * SECOND;
const MOST_FETCHES_PER_TURN = 4;

/** The turn with the quoted messages that are not in the log, such as another system's, as far as the channel has them. */
export async function fetchQuotes(database: Database, turn: Turn, channel: Channel): Promise<Turn> {
  const missing = turn.unanswered.filter(({ quoted }) => quoted && quoted.text === null).slice(-MOST_FETCHES_PER_TURN);
  if (missing.length === 0) return turn;

  const unanswered = turn.unanswered.map(async (message) => {
    if (!message.quoted || !missing.includes(message)) return message;
    const finding = channel.findQuoted(message.quoted.externalId, turn.customer.address);
    const text = await withTimeout(finding, FETCH_TIMEOUT_MS).catch(() => undefined);
    if (!text) return message;
    const quoted = { ...message.quoted, text: storable(maskCardNumbers(text)) };
    await database.query('UPDATE messages SET quoted = $2 WHERE id = $1', [message.id, quoted]);
    return { ...message, quoted };
  });
  return { ...turn, unanswered: await Promise.all(unanswered) };
}

/** The turn with the prompt that each message replies to, since a button can be tapped long after the bot has moved on. */
export async function findPrompts(database: Database, turn: Turn): Promise<Turn> {
  const ids = turn.unanswered.flatMap(({ quoted }) => quoted?.id ?? []);
  if (ids.length === 0) return turn;
  const prompts = await database.prisma.$queryRaw<(Prompt & { id: string })[]>`
    SELECT m.id::text, kind, choices, conversation_id AS "conversationId",
      conversation_id = ${turn.conversationId}::uuid AND NOT EXISTS (
        SELECT FROM messages WHERE conversation_id = m.conversation_id AND kind = m.kind AND id > m.id) AS "isLatest"
    FROM messages m WHERE m.id = ANY(${ids}::bigint[]) AND choices IS NOT NULL`;
  const unanswered = turn.unanswered.map((message) => ({
    ...message,
    prompt: prompts.find(({ id }) => id === message.quoted?.id),
  }));
  return { ...turn, unanswered };
}

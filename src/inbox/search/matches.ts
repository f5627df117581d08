import { z } from 'zod';
import { messageSchema } from '../../conversation/log/transcript.ts';
import type { Database } from '../../platform/database/database.ts';
import { findWords, toSearchQuery } from './words.ts';

export const matchSchema = z.object({
  author: messageSchema.shape.author,
  parts: z.array(z.object({ text: z.string(), found: z.boolean() })).describe('Joined, an excerpt of the message.'),
});

export type Match = z.infer<typeof matchSchema>;

/** A row shows two short lines, and the first word found must be on them. */
const CHARACTERS_BEFORE = 24;
const CHARACTERS_AFTER = 120;

// Reads several messages, since one that matched only by its customer's name has no word to mark.
const MATCHING = `
  SELECT c.id, m.author, concat_ws(' ', nullif(m.text, ''), m.transcript) AS text
  FROM unnest($1::uuid[]) c (id), LATERAL (
    SELECT message_id FROM message_words WHERE conversation_id = c.id AND words @@ $2::tsquery
    ORDER BY message_id DESC LIMIT 3) w
  JOIN messages m ON m.id = w.message_id ORDER BY m.id DESC`;

function excerpt(text: string, search: string): Match['parts'] | undefined {
  const found = findWords(text, search);
  if (!found[0]) return undefined;
  const earliest = found[0].start - CHARACTERS_BEFORE;
  const wordStart = text.indexOf(' ', earliest) + 1;
  const start = earliest <= 0 ? 0 : wordStart > 0 && wordStart <= found[0].start ? wordStart : earliest;
  const end = found[0].end + CHARACTERS_AFTER;

  const parts = [{ text: start > 0 ? '…' : '', found: false }];
  let copied = start;
  for (const word of found.filter((each) => each.end <= end)) {
    parts.push({ text: text.slice(copied, word.start), found: false });
    parts.push({ text: text.slice(word.start, word.end), found: true });
    copied = word.end;
  }
  parts.push({ text: text.slice(copied, end), found: false });
  // A cut may have split an emoji.
  return parts.map((part) => ({ ...part, text: part.text.replace(/\p{Cs}/gu, '') })).filter((part) => part.text);
}

/** For each conversation that a search found by a message, that message with the words marked. */
export async function findMatches({ pool }: Database, ids: string[], search: string): Promise<Map<string, Match>> {
  const { rows } = await pool.query<{ id: string; author: Match['author']; text: string }>(MATCHING, [
    ids,
    toSearchQuery(search) || null,
  ]);
  const matches = new Map<string, Match>();
  for (const { id, author, text } of rows) {
    const parts = matches.has(id) ? undefined : excerpt(text, search);
    if (parts) matches.set(id, { author, parts });
  }
  return matches;
}

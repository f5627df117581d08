import { z } from 'zod';
import { maskCardNumbers } from '../../language/card-numbers.ts';
import type { Database } from '../../platform/database/database.ts';
import { UserError } from '../../platform/errors.ts';
import { text } from '../../platform/texts/text.ts';

export const verdictSchema = z.strictObject({ good: z.boolean(), note: z.string().trim().max(2000).default('') });
export const markSchema = z.object({
  messageId: z.string(),
  good: z.boolean(),
  note: z.string(),
  staffName: z.string(),
});
export type Mark = z.infer<typeof markSchema>;

const COLUMNS = 'message_id::text AS "messageId", good, note, staff_name AS "staffName"';

const MARK = `
  INSERT INTO reply_marks (message_id, conversation_id, good, note, staff_name)
  SELECT id, conversation_id, $2, $3, $4 FROM messages WHERE id = $1 AND author = 'bot' FOR KEY SHARE
  ON CONFLICT (message_id) DO UPDATE SET good = $2, note = $3, staff_name = $4, created_at = now()
  RETURNING ${COLUMNS}`;

// What a colleague wrote about the same reply is kept, below the new note.
const FLAG = `
  INSERT INTO reply_marks AS earlier (message_id, conversation_id, good, note, staff_name)
  SELECT id, conversation_id, false, $2, $3 FROM messages WHERE id = $1 AND author = 'bot' FOR KEY SHARE
  ON CONFLICT (message_id) DO UPDATE SET good = false, staff_name = $3, created_at = now(),
    note = left(concat_ws(E'\\n', nullif($2, ''), earlier.staff_name || ': ' || nullif(nullif(earlier.note, ''), $2)), 2000)
  RETURNING message_id`;

const noSuchReply = (): UserError => new UserError(text('No reply of the bot has this id.'), 'not_found');

/** A reply has one mark, so this replaces any earlier one. */
export async function markReply(
  database: Database,
  messageId: number,
  { good, note }: z.infer<typeof verdictSchema>,
  staffName: string,
): Promise<Mark> {
  const [mark] = await database.query<Mark>(MARK, [messageId, good, maskCardNumbers(note), staffName]);
  if (!mark) throw noSuchReply();
  return mark;
}

/** Marks a reply as bad on behalf of any member of staff, for the admins to review. */
export async function flagReply(database: Database, messageId: number, note: string, staffName: string): Promise<void> {
  const flagged = await database.query(FLAG, [messageId, maskCardNumbers(note), staffName]);
  if (flagged.length === 0) throw noSuchReply();
}

export async function unmarkReply({ prisma }: Database, messageId: number): Promise<void> {
  await prisma.replyMark.deleteMany({ where: { messageId } });
}

export function readMarks(database: Database, conversationId: string): Promise<Mark[]> {
  return database.query(`SELECT ${COLUMNS} FROM reply_marks WHERE conversation_id = $1`, [conversationId]);
}

import { z } from 'zod';
import { maskCardNumbers } from '../../language/card-numbers.ts';
import type { Database } from '../../platform/database/database.ts';
import { UserError } from '../../platform/errors.ts';
import { text } from '../../platform/texts/text.ts';

export const verdictSchema = z.strictObject({ good: z.boolean(), note: z.string().trim().max(2000).optional() });
export const markSchema = z.object({
  messageId: z.string(),
  good: z.boolean(),
  note: z.string(),
  staffName: z.string(),
});
export type Mark = z.infer<typeof markSchema>;

const COLUMNS = 'message_id::text AS "messageId", good, note, staff_name AS "staffName"';

/**
 * A reply has one mark, and so one note. With no new note, the old one stays under its writer's name. A new note goes
 * above the old one, unless it is an edit of one's own ($5).
 */
const MARK = `
  INSERT INTO reply_marks AS earlier (message_id, conversation_id, good, note, staff_name)
  SELECT id, conversation_id, $2, coalesce($3, ''), $4 FROM messages WHERE id = $1 AND author = 'bot' FOR KEY SHARE
  ON CONFLICT (message_id) DO UPDATE SET good = $2, created_at = now(),
    staff_name = CASE WHEN coalesce($3, earlier.note) = earlier.note AND earlier.note <> '' THEN earlier.staff_name ELSE $4 END,
    note = CASE
      WHEN coalesce($3, earlier.note) = earlier.note THEN earlier.note
      WHEN $5 AND earlier.staff_name = $4 THEN $3
      ELSE left(concat_ws(E'\\n', nullif($3, ''), earlier.staff_name || ': ' || nullif(earlier.note, '')), 2000) END
  RETURNING ${COLUMNS}`;

type Verdict = z.infer<typeof verdictSchema>;

async function writeMark(
  database: Database,
  messageId: number,
  { good, note }: Verdict,
  writer: { name: string; isEditing: boolean },
): Promise<Mark> {
  const masked = note === undefined ? null : maskCardNumbers(note);
  const [mark] = await database.query<Mark>(MARK, [messageId, good, masked, writer.name, writer.isEditing]);
  if (!mark) throw new UserError(text('No reply of the bot has this id.'), 'not_found');
  return mark;
}

export const markReply = (database: Database, messageId: number, verdict: Verdict, name: string): Promise<Mark> =>
  writeMark(database, messageId, verdict, { name, isEditing: true });

/** Marks a reply as bad on behalf of any member of staff, for the admins to review. */
export async function flagReply(
  database: Database,
  messageId: number,
  note: string | undefined,
  name: string,
): Promise<void> {
  await writeMark(database, messageId, { good: false, note: note || undefined }, { name, isEditing: false });
}

export async function unmarkReply({ prisma }: Database, messageId: number): Promise<void> {
  await prisma.replyMark.deleteMany({ where: { messageId } });
}

export function readMarks(database: Database, conversationId: string): Promise<Mark[]> {
  return database.query(`SELECT ${COLUMNS} FROM reply_marks WHERE conversation_id = $1`, [conversationId]);
}

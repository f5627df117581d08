import type { Database } from '../../platform/database/database.ts';
import { type Text, text } from '../../platform/texts/text.ts';

/** Why the desk does not have a message's file. */
export const MISSING = {
  tooLarge: text('The file is too large: WhatsApp passes on no more than 100 MB. Ask for a smaller one.'),
  gone: text('The desk could not fetch this file in seven days. Ask for it again.'),
  dropped: text('The desk deleted its copy to make room for newer files. An admin can raise FILE_STORAGE_MB.'),
} satisfies Record<string, Text>;

export type Missing = keyof typeof MISSING;

/** Notes it on the message, where staff see it. Null takes the note away. */
export async function markMissing(
  database: Database,
  messageId: number,
  position: number,
  missing: Missing | null,
): Promise<void> {
  await database.query(
    `UPDATE messages SET files = jsonb_strip_nulls(jsonb_set(files, ARRAY[$2, 'missing'], $3::jsonb)) WHERE id = $1`,
    [messageId, String(position), JSON.stringify(missing)],
  );
}

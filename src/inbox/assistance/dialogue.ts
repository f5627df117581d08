import type { Database } from '../../platform/database/database.ts';

/** One message that travelled between the customer and the desk. Notes and events are not among them. */
export interface Said {
  from: 'customer' | 'bot' | 'staff';
  text: string;
}

const LAST_MESSAGES = `
  SELECT author AS "from",
         left(concat_ws(' ', '[file: ' || (files->0->>'contentType') || ']', nullif(text, ''), transcript), 1000) AS text
  FROM messages WHERE conversation_id = $1 AND author IN ('customer', 'bot', 'staff')
  ORDER BY id DESC LIMIT 30`;

/** The end of a conversation, oldest first. */
export async function readDialogue(database: Database, conversationId: string): Promise<Said[]> {
  return (await database.query<Said>(LAST_MESSAGES, [conversationId])).reverse();
}

import { z } from 'zod';
import { messageSchema } from '../../conversation/log/transcript.ts';
import type { State } from '../../conversation/types.ts';
import { foldedWords } from '../../language/fold.ts';
import { sqlKindsWith } from '../../platform/message-kinds.ts';
import { truncate } from '../../platform/text.ts';
import { saysSomething } from '../assistance/question.ts';

export const previewSchema = z.object({
  author: messageSchema.shape.author,
  text: z.string(),
  fileType: z.string().nullable(),
});

export type Preview = z.infer<typeof previewSchema>;

export interface Line extends Preview {
  afterHandoff: boolean;
}

const LONGEST = 160;

const LINE = `
  SELECT id, author, left(coalesce(nullif(text, ''), transcript, ''), 400) AS text, files->0->>'contentType' AS "fileType"
  FROM messages WHERE conversation_id = c.id AND author IN ('customer', 'bot', 'staff')
    AND kind NOT IN ${sqlKindsWith('formality')}`;

/** SQL for the `Line`s of a conversation `c`, oldest first: those around its last handoff, and its last. */
export const LINES = `(
  WITH handoff AS (
    SELECT coalesce(max(id), c.newest_message_id + 1) AS id FROM messages WHERE conversation_id = c.id AND kind = 'handoff'
  ), lines AS (
    (${LINE} AND author = 'customer' AND id < (SELECT id FROM handoff) ORDER BY id DESC LIMIT 6)
    UNION (${LINE} AND author = 'customer' AND id > (SELECT id FROM handoff) ORDER BY id LIMIT 3)
    UNION (${LINE} AND author = 'staff' AND kind NOT IN ${sqlKindsWith('unprompted')} AND id > (SELECT id FROM handoff) ORDER BY id LIMIT 1)
    UNION (${LINE} ORDER BY id DESC LIMIT 1))
  SELECT coalesce(jsonb_agg(
    to_jsonb(lines) || jsonb_build_object('afterHandoff', id > (SELECT id FROM handoff)) ORDER BY id), '[]') FROM lines)`;

/** One word is mostly a "yes" to the offer of a person, or the number of a choice. */
const statesProblem = ({ author, text }: Line): boolean =>
  author === 'customer' && foldedWords(text).length > 1 && saysSomething(text);

/** What led to the handoff or, if they only asked for a person, what they went on to say. */
const findProblem = (lines: Line[]): Line | undefined =>
  lines.findLast((line) => !line.afterHandoff && statesProblem(line)) ?? lines.find(statesProblem);

/**
 * The line that a list shows. While the bot or staff are talking with the customer, it is the last message. In the
 * queue or once resolved, it is the message that states their problem.
 */
export function choosePreview(state: State, lines: Line[]): Preview | null {
  const isTalking = state === 'bot' || (state === 'staff' && lines.some(({ author }) => author === 'staff'));
  const line = (isTalking ? undefined : findProblem(lines)) ?? lines.at(-1);
  return line ? { author: line.author, text: truncate(line.text, LONGEST), fileType: line.fileType } : null;
}

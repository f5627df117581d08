import { getConversation } from '../../conversation/log/list.ts';
import { readSmallTalk } from '../../language/small-talk.ts';
import type { Database } from '../../platform/database/database.ts';
import { type MessageKind, sqlKindsWith } from '../../platform/message-kinds.ts';
import { truncate } from '../../platform/text.ts';
import type { HttpToolSettings } from '../../settings/tools.ts';
import { type Case, MOST_MESSAGES } from './case.ts';
import { numbersIn } from './numbers.ts';
import { proposeCalls } from './propose-calls.ts';

interface Said {
  id: string;
  author: 'customer' | 'bot';
  kind: MessageKind;
  text: string;
  articleIds: string[];
  answered: boolean | null;
  markedBad: boolean;
  usedTools: boolean;
}

/** The bot's part of a conversation ends where a person first comes in. */
const WITH_THE_BOT = `
  SELECT m.id::text, author, kind, concat_ws(' ', nullif(text, ''), transcript) AS text, article_ids AS "articleIds", answered,
    EXISTS (SELECT FROM reply_marks WHERE message_id = m.id AND NOT good) AS "markedBad",
    EXISTS (SELECT FROM tool_calls WHERE conversation_id = $1 AND message_id = m.id) AS "usedTools"
  FROM messages m
  WHERE conversation_id = $1 AND author IN ('customer', 'bot') AND kind NOT IN ('continued', 'rating')
    AND id <= ALL (SELECT id FROM messages WHERE conversation_id = $1 AND (author = 'staff' AND kind NOT IN ${sqlKindsWith('unprompted')} OR kind = 'handoff'))
  ORDER BY m.id LIMIT 200`;

/** Handoffs that the customer's words caused. A file or a failure cannot be played again. */
const HANDED_OVER = `
  SELECT reason, reason IN ('request', 'keyword', 'model', 'frustration', 'unanswered', 'approval') AS "byWords"
  FROM handoffs WHERE conversation_id = $1 ORDER BY id LIMIT 1`;

const isQuestion = ({ author, text }: Said): boolean => author === 'customer' && text !== '' && !readSmallTalk(text);

/** Where the case should end: at a bad reply, else at the handoff, else before the thanks and goodbyes. */
function lastReplyOf(said: Said[]): number {
  const telling = said.findIndex(({ markedBad, kind }) => markedBad || kind === 'handoff');
  if (telling >= 0) return telling;
  const question = said.findLastIndex(isQuestion);
  const answer = said.findIndex(({ author }, at) => at > question && author === 'bot');
  // A yes or a no is small talk too, but not where it settles an action.
  const settled = said.findLastIndex(({ usedTools, kind }) => usedTools || kind === 'actionCancelled');
  return answer < 0 ? answer : Math.max(answer, settled);
}

/** A case for an admin to edit. It expects what the bot did, unless that was marked bad. */
export async function proposeCase(
  database: Database,
  conversationId: string,
  tools: HttpToolSettings[],
): Promise<Case> {
  await getConversation(database, conversationId);
  const said = await database.query<Said>(WITH_THE_BOT, [conversationId]);
  const [handoff] = await database.query<{ reason: string; byWords: boolean }>(HANDED_OVER, [conversationId]);

  const end = lastReplyOf(said);
  const reply = said[end];
  const asked = said.slice(0, reply ? end : undefined).filter(({ author, text }) => author === 'customer' && text);
  const played = asked.slice(-MOST_MESSAGES);
  const endsInApproval = reply?.kind === 'handoff' && handoff?.reason === 'approval';
  const stretch = { conversationId, from: played[0]?.id ?? '0', to: (reply ?? said.at(-1))?.id ?? '0', endsInApproval };
  const { stubs, observed: calls } = await proposeCalls(database, stretch, tools);
  const observed = {
    ...calls,
    article: reply?.articleIds[0] ?? null,
    handoff: handoff ? handoff.byWords || null : false,
    answered: reply?.answered === false && !handoff ? false : null,
  };
  // The numbers of a list of choices, or of a notice about the queue, are no facts.
  const contains = reply?.answered && !reply.markedBad ? numbersIn(reply.text) : [];
  return {
    name: truncate(((asked.findLast(isQuestion) ?? asked[0])?.text ?? '').replace(/\s+/g, ' '), 80),
    messages: played.map(({ text }) => text),
    stubs,
    expect: { ...(!reply?.markedBad && observed), contains, excludes: [] },
  };
}

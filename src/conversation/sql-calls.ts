// The SQL functions of a turn, with what each takes and returns. An argument has the fields of the SQL type of the same
// name in prisma/functions/, and a test holds the two together. No field is optional, so none can be forgotten.

import type { HandoffReason } from '../handoff/reasons.ts';
import type { ChannelName } from '../platform/channels.ts';
import type { Database } from '../platform/database/database.ts';
import type { CustomerKind, ReplyKind } from '../platform/message-kinds.ts';
import type { Choice, FileRef, Progress } from './channel.ts';
import type { Attachment } from './delivery/attachments.ts';
import type { Memory } from './memory.ts';
import type { Ticket } from './ticket.ts';
import type { Approval, Turn } from './types.ts';

interface NewMessage {
  channel: ChannelName;
  external_id: string;
  phone_key: string | undefined;
  hidden_key: string | undefined;
  address: string;
  sender: string;
  name: string | undefined;
  kind: CustomerKind;
  text: string;
  files: FileRef[];
  quotes: string | undefined;
  tapped: string | undefined;
  advert: string | undefined;
  sent_at: Date | undefined;
  /** The same time, if the message was slow to reach the desk. */
  late_from: Date | undefined;
  /** True for a STOP, and false for a START. */
  opts_out: boolean | undefined;
  /** A word of opting out that may instead answer the last reply. */
  ordinary_word: string | undefined;
  rating: number | undefined;
  is_parting: boolean;
  is_wordless: boolean;
  is_small_talk: boolean;
  lease_ms: number;
}

interface WantedTurn {
  conversation_id: string;
}

interface DeferredTurn {
  conversation_id: string;
  since: Date;
}

interface FinishedTurn {
  conversation_id: string;
  version: number;
  /** The last of the customer's messages that the turn has dealt with. */
  through: number;
  /** Commit even if newer messages have arrived. */
  is_pressing: boolean;
  kind: ReplyKind;
  parts: string[];
  choices: Choice[] | undefined;
  menu: string | undefined;
  attachments: Attachment[] | undefined;
  /** Hold the reply if the 24-hour window is closed. */
  may_hold: boolean;
  /** The caller could send the reply at once, without the outbox. */
  can_send_now: boolean;
  lease_ms: number;
  model: string | undefined;
  input_tokens: number | undefined;
  output_tokens: number | undefined;
  latency_ms: number | undefined;
  answered: boolean | undefined;
  mood: string | undefined;
  article_ids: string[];
  from_instructions: boolean | undefined;
  /** Links the tool calls made since the last reply to this one. */
  used_tools: boolean;
  /** The last choices have had their answer: the article that was `picked`, or with none, that none fitted. */
  closes_choices: boolean;
  picked: string | undefined;
  handoff: HandoffReason | undefined;
  leaves_queue: boolean;
  approval: Approval | undefined;
  ends_approval: boolean;
  history_after: number | undefined;
  memory: Memory;
  ticket: Ticket | undefined;
  topic: string | undefined;
  /** The customer has called their ticket off. */
  drops_ticket: boolean;
  /** If they stay quiet for this long, the customer goes to the queue. */
  needs_person_in_ms: number | undefined;
}

interface CarriedReplies {
  ids: number[];
  check_after_ms: number;
}

interface ProgressReport {
  message_id: number | undefined;
  external_id: string | undefined;
  status: Progress['status'];
  code: string | undefined;
  cause: string | undefined;
  opted_out: boolean;
  content_refused: boolean;
  /** The key of the fault, if the provider is cut off. */
  cut_off: string | undefined;
}

export type CommitResult =
  | {
      outcome: 'committed';
      /** Its first message. If it `isLeased`, the caller has to send it now. */
      reply: { id: number; isLeased: boolean; address: string; sender: string } | null;
      /** Newer messages still wait. */
      more: boolean;
    }
  /** The conversation changed hands or was answered meanwhile. */
  | { outcome: 'stale' }
  /** A newer message has a turn of its own, which covers these too. */
  | { outcome: 'superseded' };

interface SqlCalls {
  mark_carried(replies: CarriedReplies): boolean;
  /** Returns null unless the message's status changed. */
  record_progress(report: ProgressReport): { conversationId: string; sender: string | null; isKept: boolean } | null;
  defer_turn(turn: DeferredTurn): boolean;
  /** Returns null for a duplicate, and for a message that was deleted. */
  store_message(message: NewMessage): Turn | null;
  commit_turn(turn: FinishedTurn): CommitResult;
  read_turn(turn: WantedTurn): Turn | null;
}

/** So that a reply is committed knowing which earlier ones have left, and which messages have come since. */
const RANKS: Record<keyof SqlCalls, number> = {
  mark_carried: 0,
  record_progress: 1,
  defer_turn: 2,
  store_message: 3,
  commit_turn: 4,
  read_turn: 5,
};

/** Calls of one function about one `subject`, such as a customer's address, run in the order in which they are made. */
export function callSql<Name extends keyof SqlCalls>(
  database: Pick<Database, 'call'>,
  name: Name,
  subject: string,
  argument: Parameters<SqlCalls[Name]>[0],
): Promise<ReturnType<SqlCalls[Name]>> {
  return database.call({ name, argument, subject, rank: RANKS[name] }) as Promise<ReturnType<SqlCalls[Name]>>;
}

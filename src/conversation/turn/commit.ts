import type { Database } from '../../platform/database/database.ts';
import { MINUTE } from '../../platform/timing.ts';
import { newAttachment } from '../delivery/attachments.ts';
import type { Reply } from '../dialogue/compose.ts';
import { type CommitResult, callSql } from '../sql-calls.ts';
import { viewTicket } from '../ticket.ts';
import { LEASE_MS, type Turn } from '../types.ts';

interface Terms {
  /** Commit even if newer messages have arrived. */
  isPressing: boolean;
  /** The reply could leave at once, without the outbox. */
  canSendNow: boolean;
  latencyMs: number | undefined;
  /** The `reset` or START before which the history is cleared. */
  restartedAt: number | undefined;
  /** If they now go quiet, the customer is to get a person. */
  needsPerson: boolean;
}

const QUIET_UNTIL_PERSON_MS = 10 * MINUTE;

/** See prisma/functions/commit_turn.sql. */
export function commit(database: Database, turn: Turn, reply: Reply, terms: Terms): Promise<CommitResult> {
  const { conversationId, approval } = turn;
  const { answered, articleIds = [], mood, usage, usedTools = false, verdict } = reply.outcome.details;
  const handoff = reply.outcome.type === 'handoff' ? reply.outcome : undefined;
  const isHelpedAfterAll = turn.queue?.reason === 'unhelped' && verdict?.picked !== undefined;
  return callSql(database, 'commit_turn', conversationId, {
    conversation_id: conversationId,
    version: turn.version,
    through: turn.unanswered.at(-1)?.id ?? turn.answeredThrough,
    is_pressing: terms.isPressing,
    kind: reply.kind,
    parts: reply.parts,
    choices: reply.choices,
    menu: reply.menu,
    attachments: reply.outcome.details.files?.map(newAttachment),
    may_hold: approval?.hold ?? false,
    can_send_now: terms.canSendNow,
    lease_ms: LEASE_MS,
    model: usage?.model,
    input_tokens: usage?.inputTokens,
    output_tokens: usage?.outputTokens,
    latency_ms: terms.latencyMs,
    answered,
    mood,
    article_ids: articleIds,
    from_instructions: reply.outcome.details.fromInstructions,
    used_tools: usedTools,
    closes_choices: verdict !== undefined,
    picked: verdict?.picked,
    handoff: handoff?.reason,
    leaves_queue: turn.state === 'queued' && (terms.restartedAt !== undefined || isHelpedAfterAll),
    needs_person_in_ms: terms.needsPerson ? QUIET_UNTIL_PERSON_MS : undefined,
    ticket: reply.ticket && viewTicket(reply.ticket),
    topic: reply.ticket?.topic,
    // If staff have the ticket already, it stays, so that they can see what the customer called off.
    drops_ticket: turn.state === 'bot' && turn.memory.ticket !== undefined && !reply.ticket,
    approval: handoff?.action && { action: handoff.action },
    ends_approval: approval?.approved ?? false,
    history_after: terms.restartedAt,
    memory: reply.memory,
  });
}

import type { Line } from '../../model/prompt.ts';
import { isReal } from '../../platform/channels.ts';
import type { Changes } from '../../platform/database/changes.ts';
import type { Metrics } from '../../platform/health/metrics.ts';
import { SECOND, sleep } from '../../platform/timing.ts';
import type { Channel, Outlet } from '../channel.ts';
import type { Outbox } from '../delivery/outbox.ts';
import type { DialogueParts } from '../dialogue/asking.ts';
import { compose, type Reply } from '../dialogue/compose.ts';
import { decide } from '../dialogue/decide.ts';
import { type Response, respond } from '../dialogue/respond.ts';
import { recordLateRatings } from '../rating.ts';
import type { Turn } from '../types.ts';
import { type BurstRules, isPressing, remainingWait, sinceNewest, waitForLastWord } from './burst.ts';
import { commit } from './commit.ts';
import { hasReachedDailyLimit } from './daily-limit.ts';
import type { MediaReader } from './media.ts';
import { fetchQuotes, findPrompts } from './quotes.ts';

export interface TurnParts extends DialogueParts {
  burst: BurstRules;
  changes: Pick<Changes, 'announce'>;
  media: MediaReader;
  outbox: Pick<Outbox, 'wake' | 'sendInline' | 'canSendDirect' | 'sendDirect'>;
  metrics: Metrics;
  dailyReplyLimit: number;
}

export interface Attempt {
  channel: Channel;
  /** Aborted by a newer message. */
  signal: AbortSignal;
  /** The newest message's request, if it came by one. */
  outlet(): Outlet | undefined;
  /** Call before slow work. False when the desk is too busy for it now. */
  takeModelSlot(): boolean;
}

/** `again`: read the conversation afresh and take another turn. */
export type TurnResult = 'done' | 'again' | 'deferred';

/**
 * One turn: decide, answer, commit, deliver. It holds no lock. If two turns run at once, only one of them can commit.
 */
export async function takeTurn(parts: TurnParts, stored: Turn, attempt: Attempt): Promise<TurnResult> {
  const { channel, signal } = attempt;
  const settings = parts.settings.current();

  const hasMedia = parts.media.isNeeded(stored, settings);
  if (hasMedia && !attempt.takeModelSlot()) return 'deferred';
  const read = hasMedia ? await parts.media.read(stored, settings, signal) : stored;
  if (read === 'hasCommand') return 'again';
  const quoting = await findPrompts(parts.database, await fetchQuotes(parts.database, read, channel));
  const turn = await recordLateRatings(parts.database, quoting);

  const decision = decide(turn, settings, await hasReachedDailyLimit(parts.database, turn, parts.dailyReplyLimit));
  const isSettled = decision.outcome !== undefined && !turn.approval?.approved;
  if (!isSettled && !attempt.takeModelSlot()) return 'deferred';
  const isLastWord = (): Promise<boolean> => waitForLastWord(parts.database, turn, parts.burst, signal);
  const response: Response = isSettled ? decision : await respond(parts, turn, decision, { signal, isLastWord });
  // Counted from the message's arrival, so the wait has run alongside the model call.
  // A message that could not be shown is often followed by its content, so the apology waits too.
  if (!isSettled || decision.outcome.details.answered === false) await sleep(remainingWait(turn, parts.burst), signal);
  const reply = compose(response, decision.inquiry, settings, channel);

  const outlet = attempt.outlet();
  const isInline = outlet?.isOpen() ?? false;
  // The time that a message waited for staff is not the bot's.
  const latencyMs =
    (turn.unanswered.at(-1)?.id ?? 0) > (turn.memory.waitedThrough ?? 0) ? sinceNewest(turn) : undefined;
  const result = await commit(parts.database, turn, reply, {
    // A "yes" that was typed before a request to confirm must not be taken as its answer.
    isPressing: isPressing(turn, parts.burst) && reply.kind !== 'confirmAction',
    canSendNow: isInline || parts.outbox.canSendDirect(channel),
    restartedAt: decision.restartedAt,
    needsPerson: reply.memory.ticket !== undefined || (settings.queueUnhelped && reply.memory.need !== undefined),
    latencyMs,
  });
  if (result.outcome !== 'committed') return result.outcome === 'stale' ? 'again' : 'done';
  updateHistory(parts, turn, reply, response.dialogue, decision.restartedAt !== undefined);
  parts.changes.announce(turn.conversationId);

  if (result.reply) {
    if (isReal(turn.channel) && latencyMs !== undefined) parts.metrics.turnSeconds.observe(latencyMs / SECOND);
    const { id, isLeased, address, sender } = result.reply;
    const text = reply.parts.join('');
    if (!isLeased) parts.outbox.wake();
    else if (outlet && isInline) await parts.outbox.sendInline(outlet, id, text);
    else parts.outbox.sendDirect(channel, { id, text, address, sender });
  }
  return result.more ? 'again' : 'done';
}

function updateHistory(
  { history }: TurnParts,
  turn: Turn,
  reply: Reply,
  dialogue: Line[] | undefined,
  wasCleared: boolean,
): void {
  const said = reply.parts.map((text): Line => ({ role: 'assistant', text }));
  if (dialogue) history.save(turn, [...dialogue.filter(({ text }) => text), ...said]);
  else if (wasCleared) history.forget(turn.customer.id).catch(() => {});
}

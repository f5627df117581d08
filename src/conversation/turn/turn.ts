import type { Line } from '../../model/prompt.ts';
import { isReal } from '../../platform/channels.ts';
import type { Changes } from '../../platform/database/changes.ts';
import type { Metrics } from '../../platform/health/metrics.ts';
import { SECOND } from '../../platform/timing.ts';
import type { Channel, Outlet } from '../channel.ts';
import type { Outbox } from '../delivery/outbox.ts';
import { recordLateRatings } from '../rating.ts';
import type { Turn } from '../types.ts';
import { isPressing, sinceNewest } from './burst.ts';
import { commit } from './commit.ts';
import { compose, type Reply } from './compose.ts';
import { hasReachedDailyLimit } from './daily-limit.ts';
import { decide } from './decide.ts';
import type { MediaReader } from './media.ts';
import { fetchQuotes, findPrompts } from './quotes.ts';
import { type RespondParts, respond } from './respond.ts';

export interface TurnParts extends RespondParts {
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

/** One turn: decide, answer, commit, deliver. It holds no lock; the commit alone settles who was right. */
export async function takeTurn(parts: TurnParts, stored: Turn, attempt: Attempt): Promise<TurnResult> {
  const { channel, signal } = attempt;
  const settings = parts.settings.current();

  const hasMedia = parts.media.isNeeded(stored, settings);
  if (hasMedia && !attempt.takeModelSlot()) return 'deferred';
  const read = hasMedia ? await parts.media.read(stored, channel, signal) : stored;
  const quoting = await findPrompts(parts.database, await fetchQuotes(parts.database, read, channel));
  const turn = await recordLateRatings(parts.database, quoting);

  const decision = decide(turn, settings, await hasReachedDailyLimit(parts.database, turn, parts.dailyReplyLimit));
  const needsAnswer = decision.questions.length > 0 || turn.approval?.approved;
  if (needsAnswer && !attempt.takeModelSlot()) return 'deferred';
  const answered = needsAnswer ? await respond(parts, turn, decision, signal) : undefined;
  const reply = compose(decision, answered?.outcome, settings, channel);

  const outlet = attempt.outlet();
  // A "yes" that was typed before a request to confirm must not be taken as its answer.
  const pressing = isPressing(turn, parts.burst) && reply.notice !== 'confirmAction';
  // The time that a message waited for staff is not the bot's.
  const latencyMs =
    (turn.unanswered.at(-1)?.id ?? 0) > (turn.memory.waitedThrough ?? 0) ? sinceNewest(turn) : undefined;
  const [inline, direct] = [outlet?.isOpen() ?? false, parts.outbox.canSendDirect(channel)];
  const result = await commit(parts.database, turn, reply, { pressing, latencyMs, inline, direct });
  if (result.outcome !== 'committed') return result.outcome === 'stale' ? 'again' : 'done';
  remember(parts, turn, reply, answered?.dialogue);

  if (result.messageId) {
    if (isReal(turn.channel) && latencyMs !== undefined) parts.metrics.turnSeconds.observe(latencyMs / SECOND);
    const [id, text] = [result.messageId, reply.parts.join('')];
    if (outlet && result.inline) await parts.outbox.sendInline(outlet, id, text);
    else if (result.direct) parts.outbox.sendDirect(channel, { id, text, ...result.direct });
    else parts.outbox.wake();
  }
  return result.more ? 'again' : 'done';
}

function remember({ history, changes }: TurnParts, turn: Turn, reply: Reply, dialogue: Line[] | undefined): void {
  const said = reply.parts.map((text): Line => ({ role: 'assistant', text }));
  if (dialogue) history.save(turn, [...dialogue.filter(({ text }) => text), ...said]);
  else if (reply.historyAfter) history.forget(turn.customer.id).catch(() => {});
  changes.announce(turn.conversationId);
}

import type { Changes } from '../platform/changes.ts';
import type { Database } from '../platform/database.ts';
import type { Metrics } from '../platform/metrics.ts';
import { SECOND, sleep } from '../platform/timing.ts';
import type { Settings } from '../settings/schema.ts';
import { type AnswerParts, answer } from './answer.ts';
import { type BurstRules, isPressing, remainingWait, sinceNewest } from './burst.ts';
import type { Channel, Outlet } from './channel.ts';
import { commit } from './commit.ts';
import { compose } from './compose.ts';
import { type Decision, decide } from './decide.ts';
import { type Entry, type History, recentDialogue } from './history.ts';
import type { Outbox } from './outbox.ts';
import type { Outcome, Turn } from './types.ts';

const TYPING_AFTER_MS = 500;

export interface TurnParts extends AnswerParts {
  database: Database;
  changes: Changes;
  history: History;
  outbox: Outbox;
  metrics: Metrics;
  burst: BurstRules;
  settings: { current(): Settings };
}

export interface Attempt {
  channel: Channel;
  /** Aborted by a newer message. */
  signal: AbortSignal;
  /** The newest message's request, if it came by one. */
  outlet(): Outlet | undefined;
  /** False when the desk is too busy to answer now. */
  takeModelSlot(): boolean;
}

/** `again`: read the conversation afresh and take another turn. */
export type TurnResult = 'done' | 'again' | 'deferred';

/** One turn: decide, answer, commit, deliver. It holds no lock; the commit alone settles who was right. */
export async function takeTurn(parts: TurnParts, turn: Turn, attempt: Attempt): Promise<TurnResult> {
  const settings = parts.settings.current();
  const decision = decide(turn, settings);
  const needsAnswer = decision.questions.length > 0;
  if (needsAnswer && !attempt.takeModelSlot()) return 'deferred';

  const { outcome, dialogue } = needsAnswer
    ? await answerQuestions(parts, turn, decision, attempt)
    : { outcome: decision.outcome, dialogue: undefined };
  const reply = compose(outcome, decision.memory, settings, attempt.channel);

  const outlet = attempt.outlet();
  const terms = {
    pressing: isPressing(turn, parts.burst),
    inline: outlet?.isOpen() ?? false,
    latencyMs: sinceNewest(turn),
  };
  const result = await commit(parts.database, turn, reply, terms);
  if (result.outcome !== 'committed') return result.outcome === 'stale' ? 'again' : 'done';

  if (dialogue) parts.history.save(turn, [...dialogue, ...reply.parts.map(asSaid)]);
  else if (reply.historyAfter) parts.history.forget(turn.customer.id).catch(() => {});
  parts.changes.announce(turn.conversationId);

  if (result.messageId) {
    parts.metrics.turnSeconds.observe(terms.latencyMs / SECOND);
    if (outlet && result.inline) await parts.outbox.sendInline(outlet, result.messageId, reply.parts.join(''));
    else parts.outbox.wake();
  }
  return result.more ? 'again' : 'done';
}

const asSaid = (text: string): Entry => ({ role: 'assistant', text, at: Date.now() });

async function answerQuestions(
  parts: TurnParts,
  turn: Turn,
  { outcome: decided, memory, questions }: Decision,
  { channel, signal }: Attempt,
): Promise<{ outcome: Outcome; dialogue: Entry[] }> {
  const newest = questions.at(-1)?.externalId ?? '';
  const typing = setTimeout(() => channel.showTyping(newest).catch(() => {}), TYPING_AFTER_MS);
  try {
    const history = decided.historyAfter ? [] : await parts.history.load(turn);
    const dialogue = recentDialogue(
      history,
      questions.map(({ text, at }) => ({ role: 'user', text, at })),
    );
    const texts = questions.map(({ text }) => text);
    const answered = await answer(parts, { turn, settings: parts.settings.current(), memory, texts, dialogue, signal });
    // Counted from the message's arrival, so the wait has run alongside the model call.
    await sleep(remainingWait(turn, parts.burst), signal);
    return { outcome: { ...decided, ...answered }, dialogue };
  } finally {
    clearTimeout(typing);
  }
}

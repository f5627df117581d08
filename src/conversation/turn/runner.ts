import { isReal } from '../../platform/channels.ts';
import { hasTrait } from '../../platform/message-kinds.ts';
import { repeat } from '../../platform/timing.ts';
import type { Channels, Outlet } from '../channel.ts';
import { RENEW_MS, type Turn } from '../types.ts';
import { isPressing, Superseded } from './burst.ts';
import { deferTurn, readTurn, renewTurns, takeOverTurns } from './leases.ts';
import { type TurnParts, type TurnResult, takeTurn } from './turn.ts';

export interface Runner {
  /** Starts the turn, or tells the one that is running for its conversation about the newer message. */
  start(turn: Turn, outlet?: Outlet): void;
  /** Takes over turns that were abandoned or deferred, as far as there is room. */
  recover(): Promise<void>;
  /** Resolves when no turn is running here. */
  idle(): Promise<void>;
  close(): Promise<void>;
}

const TYPING_AFTER_MS = 500;

/** This process's work on one conversation: one turn after another, until nothing is unanswered. */
interface Run {
  turn: Turn;
  outlet: Outlet | undefined;
  abort: AbortController;
  hasNews: boolean;
  hasSlot: boolean;
  takenOver: boolean;
  typing?: NodeJS.Timeout;
  done?: Promise<void>;
}

export function createRunner(parts: TurnParts, channels: Channels, modelSlots: number): Runner {
  const { database, burst, metrics, log } = parts;
  const runs = new Map<string, Run>();
  let freeSlots = modelSlots;
  /** Deferred turns wait in the database, not in memory, and new ones queue behind them. */
  let hasBacklog = false;
  let recovering: Promise<void> | undefined;
  let closing = false;

  function showTyping({ turn }: Run): void {
    const newest = turn.unanswered.at(-1);
    if (newest) channels[turn.channel]?.showTyping(newest.externalId).catch(() => {});
  }

  function takeModelSlot(run: Run): boolean {
    if (!run.hasSlot && freeSlots > 0 && (run.takenOver || !hasBacklog)) {
      freeSlots -= 1;
      run.hasSlot = true;
      run.typing = setTimeout(showTyping, TYPING_AFTER_MS, run);
    }
    return run.hasSlot;
  }

  function releaseModelSlot(run: Run): void {
    clearTimeout(run.typing);
    if (run.hasSlot) freeSlots += 1;
    run.hasSlot = false;
    run.takenOver = false;
  }

  async function attempt(run: Run): Promise<TurnResult> {
    const { signal } = run.abort;
    const channel = channels[run.turn.channel];
    const isOwed = run.turn.unanswered.length > 0 || run.turn.approval?.approved;
    if (!channel || !isOwed) return 'done';
    try {
      const outlet = (): Outlet | undefined => run.outlet;
      return await takeTurn(parts, run.turn, { channel, signal, outlet, takeModelSlot: () => takeModelSlot(run) });
    } catch (error) {
      if (signal.aborted || error instanceof Superseded) return 'again';
      throw error;
    }
  }

  async function work(run: Run): Promise<void> {
    const { conversationId } = run.turn;
    try {
      for (;;) {
        const result = await attempt(run);
        if (result === 'deferred') await defer(run.turn);
        if (result !== 'again' && !run.hasNews) break;
        Object.assign(run, { hasNews: false, abort: new AbortController() });
        const next = await readTurn(database, conversationId);
        if (!next) break;
        // A customer who has had a reply and writes on goes behind those who are still waiting for one.
        if (hasBacklog && next.answeredThrough > run.turn.answeredThrough) releaseModelSlot(run);
        run.turn = next;
      }
    } catch (error) {
      log.error({ error, conversationId }, 'a turn failed; it is taken over when its lease ends');
    }
    runs.delete(conversationId);
    releaseModelSlot(run);
    run.outlet?.close();
    if (hasBacklog) recover().catch(() => {});
  }

  async function defer(turn: Turn): Promise<void> {
    if (isReal(turn.channel)) metrics.turnsDeferred.inc();
    await deferTurn(database, turn);
    hasBacklog = true;
  }

  function start(turn: Turn, outlet?: Outlet, takenOver = false): void {
    const running = runs.get(turn.conversationId);
    if (!running) {
      const run: Run = { turn, outlet, takenOver, abort: new AbortController(), hasNews: false, hasSlot: false };
      runs.set(turn.conversationId, run);
      run.done = work(run);
      return;
    }
    running.hasNews = true;
    if (outlet) {
      running.outlet?.close();
      running.outlet = outlet;
    }
    // This only spares the rest of a model call. It is the commit that keeps a superseded reply from leaving.
    const known = running.turn.unanswered.at(-1)?.id ?? 0;
    const supersedes = turn.unanswered.some(({ id, kind }) => id > known && hasTrait(kind, 'supersedes'));
    if (supersedes && !isPressing(running.turn, burst)) running.abort.abort();
  }

  async function takeOver(): Promise<void> {
    while (freeSlots > 0 && !closing) {
      const room = freeSlots;
      const ids = await takeOverTurns(database, Object.keys(channels), room);
      for (const turn of await Promise.all(ids.map((id) => readTurn(database, id)))) {
        if (turn) start(turn, undefined, true);
      }
      hasBacklog = ids.length === room;
      if (!hasBacklog) return;
    }
  }

  function recover(): Promise<void> {
    recovering ??= takeOver().finally(() => {
      recovering = undefined;
    });
    return recovering;
  }

  async function idle(): Promise<void> {
    while (runs.size > 0) await Promise.all([...runs.values()].map(({ done }) => done));
  }

  const stopRenewing = repeat(RENEW_MS, async () => runs.size > 0 && renewTurns(database, [...runs.keys()]));
  const countReal = (): number => [...runs.values()].filter(({ turn }) => isReal(turn.channel)).length;
  metrics.gauge('turns_running', 'Turns under way in this process', countReal);

  return {
    start,
    recover,
    idle,
    async close(): Promise<void> {
      closing = true;
      await recovering?.catch(() => {});
      await idle();
      stopRenewing();
    },
  };
}

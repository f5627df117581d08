import type { Database } from '../../platform/database/database.ts';
import { DAY, sleep } from '../../platform/timing.ts';
import { MAX_MESSAGES_PER_TURN, type Turn } from '../types.ts';

export interface BurstRules {
  /** How long after a message its answer is held, in case another follows. */
  waitMs: number;
  /** How long newer messages may keep postponing an answer. */
  maxMs: number;
}

/** It is kept within bounds, because the message was dated by the database's clock, which may differ from ours. */
const ageOf = (message: { at: number } | undefined): number =>
  Math.min(DAY, Math.max(0, Date.now() - (message?.at ?? 0)));

export const sinceNewest = ({ unanswered }: Turn): number => ageOf(unanswered.at(-1));

/** A pressing turn has waited long enough: newer messages neither abort it nor stop its commit. */
export function isPressing({ unanswered }: Turn, { maxMs }: BurstRules): boolean {
  return unanswered.length >= MAX_MESSAGES_PER_TURN || ageOf(unanswered[0]) >= maxMs;
}

/** An address often comes a line at a time, and a line that came too late would be taken for the next answer. */
const TICKET_WAIT_FACTOR = 4;

export function remainingWait(turn: Turn, rules: BurstRules): number {
  const waitMs = turn.memory.ticket ? Math.min(rules.maxMs, rules.waitMs * TICKET_WAIT_FACTOR) : rules.waitMs;
  return isPressing(turn, rules) ? 0 : waitMs - sinceNewest(turn);
}

/** A newer message has come, on this replica or another, and the turn has to start again with it. */
export class Superseded extends Error {}

const HAS_NEWER_WORDS = `SELECT FROM conversations c WHERE id = $1 AND has_written_since(c, $2, 'hasWords')`;

/**
 * An action cannot be undone, so this first waits for the burst to end, and starts the turn again if more words came.
 * It returns false if they came but the turn already holds as many messages as it may, and so cannot read them.
 */
export async function waitForLastWord(
  database: Database,
  turn: Turn,
  rules: BurstRules,
  signal: AbortSignal,
): Promise<boolean> {
  await sleep(remainingWait(turn, rules), signal);
  const newer = await database.query(HAS_NEWER_WORDS, [turn.conversationId, turn.unanswered.at(-1)?.id]);
  if (newer.length > 0 && turn.unanswered.length < MAX_MESSAGES_PER_TURN) throw new Superseded();
  return newer.length === 0;
}

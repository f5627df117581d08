// What the bot does for a customer who is in the queue.

import { availability } from '../../handoff/opening-hours.ts';
import type { HandoffReason } from '../../handoff/reasons.ts';
import { HOUR, MINUTE } from '../../platform/timing.ts';
import type { Settings } from '../../settings/schema.ts';
import type { Turn } from '../types.ts';
import { notify, type Outcome, SILENCE, withDetails } from './outcome.ts';

const REASSURE_EVERY_MS = 4 * HOUR;

/**
 * After these handoffs the bot helps without delay, since the customer did not ask for a person, or has waited for one
 * already.
 */
const HELP_AT_ONCE: HandoffReason[] = [
  'unanswered',
  'model_failed',
  'abandoned',
  'delivery_failed',
  'window_closed',
  'file',
  'ticket',
  'unhelped',
];

/**
 * The bot carries on as usual for a customer who was queued without being told, because they went quiet or left a
 * ticket halfway.
 */
export const isStillWithBot = ({ state, queue, memory }: Turn): boolean =>
  state === 'bot' || (queue !== null && (queue.reason === 'unhelped' || memory.ticket !== undefined));

export function helpsWhileWaiting({ queue }: Turn, settings: Settings): boolean {
  if (!queue || !settings.helpWhileWaiting) return false;
  if (HELP_AT_ONCE.includes(queue.reason)) return true;
  return Date.now() - queue.since >= settings.targetWaitMinutes * MINUTE || !availability(settings, new Date()).open;
}

/** A word about the queue, unless they have had one lately. */
export function reassure({ queue }: Turn): Outcome {
  const isDue = !queue?.isKnown || Date.now() - (queue.reassuredAt ?? 0) >= REASSURE_EVERY_MS;
  return isDue ? notify('stillWaiting') : SILENCE;
}

/** Lets only a real answer through. The customer keeps their place either way. */
export function whileWaiting(outcome: Outcome, turn: Turn): Outcome {
  const { answered, usage, usedTools } = outcome.details;
  const isAnswer = outcome.type === 'answer' && answered && outcome.body.text?.trim();
  return isAnswer ? outcome : withDetails(reassure(turn), { usage, usedTools });
}

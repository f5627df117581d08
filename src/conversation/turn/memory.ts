import { nextLanguage } from '../../language/detect.ts';
import { merged } from '../../platform/objects.ts';
import { HOUR } from '../../platform/timing.ts';
import type { CustomerMessage, Memory, Outcome } from '../types.ts';
import { isLoop } from './repeats.ts';

const UNANSWERED_TO_HAND_OVER = 2;
export const FRUSTRATIONS_TO_HAND_OVER = 2;

/** After this long, counts start again and a request to confirm lapses. */
const QUIET_MS = HOUR;

/** The memory as this turn finds it: in the customer's latest language, and with old counts forgotten. */
export function recall(memory: Memory, messages: CustomerMessage[]): Memory {
  const language = nextLanguage(messages.map(({ text }) => text).join('\n'), memory.language);
  const { follows, waitedThrough, offeredPerson, offer } = memory;
  const repeats = isLoop(memory.repeats) ? memory.repeats : undefined;
  const isRecent = Date.now() - (memory.at ?? 0) < QUIET_MS;
  return isRecent ? merged(memory, { language }) : { language, follows, waitedThrough, offeredPerson, offer, repeats };
}

/** Counts an answer towards the triggers that need more than one turn, and hands over if it completes one. */
export function weigh(outcome: Outcome, memory: Memory, isFrustrated: boolean): Outcome {
  if (outcome.handoff) return outcome;
  // Small talk has no `answered`, and nor have choices until they are turned down.
  const misses = Number(outcome.answered === false) + Number(outcome.verdict !== undefined && !outcome.verdict.picked);
  // An answer to a part ends the run of misses before it.
  const run = outcome.leftOpen ? Number(outcome.answered === false) : (memory.unanswered ?? 0) + misses;
  const unanswered = outcome.answered ? 0 : run;
  const frustrated = (memory.frustrated ?? 0) + Number(isFrustrated);
  const offeredPerson = outcome.answered === false || outcome.notice === 'unknown';
  const offeredMore = outcome.notice === 'declined' || outcome.notice === 'actionCancelled';

  // A model's offer of a person would read oddly beside the notice that one is coming.
  const kept = offeredPerson && !outcome.leftOpen ? { ...outcome, text: undefined } : outcome;
  const givenUp = kept.notice === 'choices' ? { ...kept, answered: false } : kept;
  if (frustrated >= FRUSTRATIONS_TO_HAND_OVER) return { ...givenUp, handoff: 'frustration' };
  if (unanswered >= UNANSWERED_TO_HAND_OVER) return { ...givenUp, handoff: 'unanswered' };
  return {
    ...outcome,
    memory: { unanswered, frustrated, offeredPerson, offeredMore, action: undefined, ...outcome.memory },
  };
}

// The reasons for a handoff that build up over several turns: questions that go unanswered, and frustration.

import type { Memory, Need } from '../memory.ts';
import type { Meaning } from './meaning.ts';
import { type Answer, type Handoff, handOver, type Outcome, type Question } from './outcome.ts';
import type { ReadMessage } from './reading.ts';

const UNANSWERED_TO_HAND_OVER = 2;
const FRUSTRATIONS_TO_HAND_OVER = 2;

/** What they said while they waited for staff was not said to the bot. */
const complaintsIn = (messages: ReadMessage[], { waitedThrough = 0 }: Memory): number =>
  messages.filter(({ id, reading }) => id > waitedThrough && reading.isFrustrated).length;

export const isOutOfPatience = (memory: Memory, messages: ReadMessage[]): boolean =>
  (memory.frustrated ?? 0) + complaintsIn(messages, memory) >= FRUSTRATIONS_TO_HAND_OVER;

/**
 * What the customer still needs after this turn. "I don't know" is no answer, and nor is a list.
 *
 * A later answer does not settle it. That may be about something else, or be the wrong article for the same question
 * in other words, and the desk cannot tell. Only the customer can: by picking an article, by turning a person down,
 * or by their thanks for that later answer. Thanks for "I don't know" is only good manners.
 */
export function findNeed(outcome: Outcome, meaning: Meaning, { need }: Memory): Need | undefined {
  if (meaning.is === 'smallTalk') {
    const isContent = need === 'perhapsMet' && (meaning.kind === 'thanks' || meaning.kind === 'goodbye');
    return isContent || meaning.kind === 'no' ? undefined : need;
  }
  const { answered, verdict } = outcome.details;
  const offersList =
    outcome.type === 'question' && outcome.awaiting.for === 'choice' && outcome.awaiting.stage === 'open';
  if (answered === false || offersList) return 'unmet';
  if (verdict?.picked || meaning.is === 'givingUp') return undefined;
  return need && answered ? 'perhapsMet' : need;
}

function countUnanswered({ body, details: { answered, verdict } }: Answer | Question, before = 0): number {
  if (answered) return 0;
  const missed = Number(answered === false);
  // The reply answered some of their questions, so earlier misses no longer count.
  if (body.leftOpen) return missed;
  const turnedChoicesDown = Number(verdict !== undefined && !verdict.picked);
  return before + missed + turnedChoicesDown;
}

function giveUp(outcome: Answer | Question, reason: 'frustration' | 'unanswered'): Handoff {
  const { body, details } = outcome;
  const asked = outcome.type === 'question' ? outcome.awaiting.for : undefined;
  // A model's offer of a person would read oddly beside the notice that one is coming.
  const text = asked === 'person' && !body.leftOpen ? undefined : body.text;
  return {
    ...handOver(reason, asked === 'choice' ? { ...details, answered: false } : details),
    body: { report: body.report, leftOpen: body.leftOpen, text },
  };
}

/** Counts a reply to these questions, and hands over instead if that is one too many. */
export function weigh(
  outcome: Outcome,
  memory: Memory,
  questions: ReadMessage[],
): { outcome: Outcome; memory: Memory } {
  if (outcome.type === 'handoff' || outcome.type === 'silence') return { outcome, memory };
  const isFrustrated = outcome.details.mood === 'frustrated' || complaintsIn(questions, memory) > 0;
  const frustrated = (memory.frustrated ?? 0) + Number(isFrustrated);
  const unanswered = countUnanswered(outcome, memory.unanswered);
  if (frustrated >= FRUSTRATIONS_TO_HAND_OVER) return { outcome: giveUp(outcome, 'frustration'), memory };
  if (unanswered >= UNANSWERED_TO_HAND_OVER) return { outcome: giveUp(outcome, 'unanswered'), memory };
  return { outcome, memory: { ...memory, unanswered, frustrated } };
}

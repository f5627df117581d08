// The reasons for a handoff that build up over several turns: questions that go unanswered, and frustration.

import type { Memory } from '../memory.ts';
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

/** Whether the customer needs a person if they now go quiet. "I don't know" is no answer, and nor is a list. */
export function isLeftUnhelped(outcome: Outcome, meaning: Meaning, { isUnhelped }: Memory): boolean | undefined {
  // Only a no turns a person down. Their thanks is good manners.
  if (meaning.is === 'smallTalk') return meaning.kind === 'no' ? undefined : isUnhelped;
  const { answered } = outcome.details;
  if (
    answered === false ||
    (outcome.type === 'question' && outcome.awaiting.for === 'choice' && outcome.awaiting.stage === 'open')
  )
    return true;
  return answered || meaning.is === 'givingUp' ? undefined : isUnhelped;
}

function countUnanswered({ body, details: { answered, verdict } }: Answer | Question, before = 0): number {
  if (answered) return 0;
  const missed = Number(answered === false);
  // An answer to a part ends the run of misses before it.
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

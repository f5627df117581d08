import type { ToolSession } from '../../../tools/session.ts';
import { type PerformedAction, withReport } from '../actions.ts';
import type { Asking, DialogueParts } from '../asking.ts';
import { answer, ask, handOver, type Outcome, withBody } from '../outcome.ts';
import { draftReply } from './draft.ts';
import { prepare } from './question.ts';
import { findUntruth, isTakingTicket } from './truth.ts';

/** Rejects with `ModelsFailed` if no model could answer. */
export async function consultModel(
  parts: DialogueParts,
  asking: Asking,
  tools: ToolSession,
  performed: PerformedAction | undefined,
): Promise<Outcome> {
  const question = await prepare(parts, asking, tools, performed);
  const draft = await draftReply(parts.models, question, tools, asking.signal);
  const untruth = await findUntruth(parts, asking, question, draft);
  const { usage, usedTools } = draft;
  if ('action' in draft) {
    const request = ask('confirmAction', { for: 'confirmation', action: draft.action }, { usage, usedTools });
    return draft.remark && !untruth ? withBody(request, { text: draft.remark }) : withReport(request, performed);
  }

  const { reply: text, answered, articles: articleIds, mood, choices, fromInstructions } = draft;
  const body = { text, suggestions: choices.length > 1 ? choices.map((label) => ({ label })) : undefined };
  const notes = { details: draft.details, asked: draft.asked, givesUp: draft.givesUp };
  const details = { answered, articleIds, fromInstructions, mood, usage, usedTools, notes };
  // A ticket ends with a person, so it need not be cut short. The desk asks the next question itself.
  const hasTicket = isTakingTicket(asking, question, draft);
  if (untruth === 'falseClaim') {
    const withheld = { ...details, answered: hasTicket, notes: { ...notes, asked: 0 } };
    return withReport(hasTicket && !draft.handoff ? answer({}, withheld) : handOver('model', withheld), performed);
  }
  // Whatever becomes of a reply that is no answer, the customer hears that their action ran.
  const unreported = answered && text ? undefined : performed;
  if (draft.handoff || (untruth === 'promise' && !hasTicket))
    return withReport(withBody(handOver('model', details), body), unreported);
  // A model that has no answer is told to offer a person.
  return withReport(
    answered ? answer(body, details) : { type: 'question', awaiting: { for: 'person' }, body, details },
    unreported,
  );
}

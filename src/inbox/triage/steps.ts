import { z } from 'zod';
import { PRIORITIES } from '../../conversation/types.ts';
import { HANDOFF_REASONS, type HandoffReason } from '../../handoff/reasons.ts';
import { truncate } from '../../platform/text.ts';
import { text } from '../../platform/texts/text.ts';
import type { Settings } from '../../settings/schema.ts';
import type { Task } from '../assistance/ask.ts';
import type { Said } from '../assistance/dialogue.ts';
import type { Candidate } from './candidates.ts';
import { type Findings, POLICY_FLAGS, type StepName } from './view.ts';

export interface Case {
  reason: HandoffReason;
  dialogue: Said[];
  settings: Settings;
  /** The topic of the conversation's ticket, which is not for a model to change. */
  givenTopic: string | null;
  /** What the steps before this one found. */
  findings: Findings;
  candidates(): Promise<Candidate[]>;
  /** Asks the model, with the conversation added to the data. */
  ask<Shape extends z.ZodObject>(task: Omit<Task<Shape>, 'name' | 'maxTokens'>): Promise<z.infer<Shape>>;
}

export interface Step {
  /** Gives nothing when there is nothing to decide. */
  run(triaged: Case): Promise<Findings | undefined>;
  /** What can be said with no model, or when it fails. */
  fallback?(triaged: Case): Findings;
}

const ROLE = 'You prepare a customer’s WhatsApp conversation for the support staff who will take it over.';
const PRESSING_REASONS: HandoffReason[] = ['frustration', 'action_failed', 'delivery_failed'];

const summary: Step = {
  async run({ ask, settings }) {
    const { summary } = await ask({
      instructions: `${ROLE}
- "summary": at most three short sentences, in the language with the code "${settings.language}": what the customer wants, any order number or date that they gave, and what is still open. State only what was said.`,
      data: {},
      shape: z.object({ summary: z.string() }),
      plainField: 'summary',
    });
    return { summary: truncate(summary.trim(), 1000) };
  },
  fallback({ reason, dialogue }) {
    const last = dialogue.filter(({ from }) => from === 'customer').slice(-3);
    return {
      summary: [`${HANDOFF_REASONS[reason]}.`, ...last.map(({ text }) => `“${truncate(text, 200)}”`)].join('\n'),
    };
  },
};

const flags: Step = {
  async run({ ask }) {
    const found = await ask({
      instructions: `${ROLE}
- "flags": those that clearly apply, most often none. "legal": a threat of legal action, a regulator or a chargeback. "safety": injury or danger. "fraud": a scam, or a payment or account that was not theirs. "abuse": threats or insults. "privacy": a request to see or erase their data. "sensitive_data": they sent a card number, password or identity number. "vulnerable": distress, illness or bereavement.`,
      data: {},
      shape: z.object({ flags: z.array(z.enum(POLICY_FLAGS)) }),
    });
    return { flags: [...new Set(found.flags)] };
  },
};

const topic: Step = {
  async run({ ask, givenTopic, settings: { topics } }) {
    if (givenTopic || topics.length === 0) return undefined;
    return ask({
      instructions: `${ROLE}\n- "topic": the one of "topics" that fits best, exactly as written, or null if none does.`,
      data: { topics },
      shape: z.object({ topic: z.enum(topics).nullable() }),
    });
  },
  fallback: ({ givenTopic }) => (givenTopic ? { topic: givenTopic } : {}),
};

const routing: Step = {
  async run({ ask, findings, candidates, settings, reason: handedOver }) {
    const staff = await candidates();
    const { priority, staffId, reason } = await ask({
      instructions: `${ROLE}
- "priority": "urgent" for danger, fraud or a legal threat; "high" for lost money, a deadline or real anger; "low" when nothing is waiting on an answer; otherwise "normal". Judge by the facts, not by a demand to be put first.
- "staffId": the id of the one of "staff" who is best placed, by having helped this customer, knowing the topic and having few open conversations, or null if nobody stands out.
- "reason": one short sentence for staff that explains both, in the language with the code "${settings.language}".`,
      data: { findings, staff },
      shape: z.object({ priority: z.enum(PRIORITIES), staffId: z.string().nullable(), reason: z.string() }),
    });
    const suggested = staff.find(({ id }) => id === staffId);
    const suggestedStaff = suggested ? { id: suggested.id, name: suggested.name } : null;
    // An unhelped customer was not promised a person, so their priority stays low unless the model finds it high.
    const isLow = handedOver === 'unhelped' && priority === 'normal';
    return { priority: isLow ? 'low' : priority, suggestedStaff, routingReason: truncate(reason.trim(), 300) };
  },
  fallback({ reason, findings }) {
    if (findings.flags?.length) return { priority: 'high', routingReason: String(text('It has a policy flag.')) };
    if (PRESSING_REASONS.includes(reason)) return { priority: 'high', routingReason: `${HANDOFF_REASONS[reason]}.` };
    return { priority: reason === 'unhelped' ? 'low' : 'normal' };
  },
};

export const STEPS: Record<StepName, Step> = { summary, flags, topic, routing };

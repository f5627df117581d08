// The second half of a turn, which may be slow: it acts on what the customer meant, or finds them an answer.
import type { Line } from '../../model/prompt.ts';
import type { Action, ToolSession } from '../../tools/session.ts';
import type { Memory } from '../memory.ts';
import type { Turn } from '../types.ts';
import { findBegun, perform, withoutRequest, withReport } from './actions.ts';
import { type Asking, type DialogueParts, openTools } from './asking.ts';
import { followPick } from './choices.ts';
import { consult } from './consult.ts';
import { type Decision, type Inquiry, mayAnswer } from './decide.ts';
import { withContext } from './model/history.ts';
import { ask, handOver, type Outcome, SILENCE } from './outcome.ts';
import { weigh } from './patience.ts';
import { whileWaiting } from './waiting.ts';

export interface Response {
  outcome: Outcome;
  memory: Memory;
  /** The whole history with the new messages, if it is worth a copy. */
  dialogue?: Line[];
}

type Timing = Pick<Asking, 'signal' | 'isLastWord'>;

const NOTHING_ASKED: Inquiry = { questions: [], meaning: { is: 'question' }, isWaiting: false, hasReachedLimit: false };
const ACTION_FAILED = handOver('action_failed', { usedTools: true });

export async function respond(parts: DialogueParts, turn: Turn, decision: Decision, timing: Timing): Promise<Response> {
  const asking = await gather(parts, turn, decision, timing);
  // An action that staff have approved runs first, whatever has become of the conversation since.
  if (turn.approval?.approved) return runApproved(parts, asking, decision, turn.approval.action);
  const tools = openTools(parts, asking, { mayChange: !asking.isWaiting });
  if (asking.isWaiting)
    return { outcome: whileWaiting(await consult(parts, asking, tools), turn), memory: asking.memory };

  const { outcome, settled } = await follow(parts, asking, tools);
  const { awaiting, unanswered, ...memory } = settled ? withoutRequest(asking.memory, settled) : asking.memory;
  // Someone who has just said no to a person is not given one for their next question.
  const hasDeclined = asking.meaning.is === 'smallTalk' && asking.meaning.kind === 'no';
  // They have had their chance to answer the last question. Only a list stands, through small talk.
  const left = {
    unanswered: hasDeclined ? 0 : unanswered,
    awaiting: awaiting?.for === 'choice' ? awaiting : undefined,
  };
  return {
    dialogue: [...asking.history, ...asking.fresh],
    ...weigh(outcome, { ...memory, ...left }, asking.questions),
  };
}

async function gather(parts: DialogueParts, turn: Turn, decision: Decision, timing: Timing): Promise<Asking> {
  const { memory, restartedAt, inquiry = NOTHING_ASKED } = decision;
  return {
    turn: restartedAt ? { ...turn, historyAfter: restartedAt } : turn,
    settings: parts.settings.current(),
    memory,
    history: restartedAt ? [] : await parts.history.load(turn),
    fresh: inquiry.questions.map((question): Line => ({ role: 'user', text: withContext(question) })),
    ...inquiry,
    ...timing,
  };
}

/** `settled` is the action whose request is no longer open. */
async function follow(
  parts: DialogueParts,
  asking: Asking,
  tools: ToolSession,
): Promise<{ outcome: Outcome; settled?: Action }> {
  const { meaning } = asking;
  // Once an action has begun, a later message cannot take it back, and the customer must hear how it went.
  const begun = await findBegun(tools, asking.memory);
  if (begun) return { settled: begun, outcome: await runAndReport(parts, asking, tools, begun) };

  if (meaning.is === 'refusal') return { settled: meaning.action, outcome: ask('actionCancelled', { for: 'more' }) };
  // A "no, wait" often follows within the second, and a change cannot be taken back as a reply can.
  if (meaning.is === 'confirmation' && (await asking.isLastWord())) {
    const { action } = meaning;
    if (action.needsApproval) return { settled: action, outcome: { ...handOver('approval'), action } };
    return { settled: action, outcome: await runAndReport(parts, asking, tools, action) };
  }
  if (meaning.is === 'pick') return { outcome: followPick(meaning.pick, meaning.from, parts.knowledge.articles()) };
  return { outcome: await consult(parts, asking, tools) };
}

async function runAndReport(
  parts: DialogueParts,
  asking: Asking,
  tools: ToolSession,
  action: Action,
): Promise<Outcome> {
  const performed = await perform(tools, action);
  return performed ? consult(parts, asking, tools, performed) : ACTION_FAILED;
}

async function runApproved(
  parts: DialogueParts,
  asking: Asking,
  decision: Decision,
  action: Action,
): Promise<Response> {
  const { turn, settings, memory, questions } = asking;
  const tools = openTools(parts, asking, { mayChange: true });
  const isBots = turn.state === 'bot' && mayAnswer(turn, settings) && decision.outcome?.type !== 'handoff';
  if (isBots) return weigh(await runAndReport(parts, asking, tools, action), memory, questions);
  const performed = await perform(tools, action);
  return { memory, outcome: performed ? withReport(decision.outcome ?? SILENCE, performed) : ACTION_FAILED };
}

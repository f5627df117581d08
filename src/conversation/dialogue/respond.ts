// The second half of a turn, which may be slow: it acts on what the customer meant, or finds them an answer.

import type { Line } from '../../model/prompt.ts';
import type { Action, ToolSession } from '../../tools/session.ts';
import type { Memory } from '../memory.ts';
import type { Turn } from '../types.ts';
import { findBegun, perform, withoutRequest, withReport } from './actions.ts';
import { addFiles } from './articles/files.ts';
import { type Asking, type DialogueParts, openTools } from './asking.ts';
import { followPick } from './choices.ts';
import { consult } from './consult.ts';
import { type Decision, type Inquiry, mayAnswer } from './decide.ts';
import { pinnedMenu } from './menus.ts';
import { withContext } from './model/history.ts';
import { answer, ask, handOver, notify, type Outcome, SILENCE, withBody } from './outcome.ts';
import { findNeed, weigh } from './patience.ts';
import { textsOf } from './reading.ts';
import { unlessRepeated } from './repeats.ts';
import { carryTicket } from './take-details.ts';
import { whileWaiting } from './waiting.ts';

export interface Response {
  outcome: Outcome;
  memory: Memory;
  /** The whole history with the new messages, if it is worth a copy. */
  dialogue?: Line[];
}

type Timing = Pick<Asking, 'signal' | 'isLastWord'>;

const NOTHING_ASKED: Inquiry = { questions: [], meaning: { is: 'question' }, hasReachedLimit: false };
const ACTION_FAILED = handOver('action_failed', { usedTools: true });

export async function respond(parts: DialogueParts, turn: Turn, decision: Decision, timing: Timing): Promise<Response> {
  const asking = await gather(parts, turn, decision, timing);
  const response = await findResponse(parts, asking, decision);
  return { ...response, ...(await addFiles(parts, turn, response)) };
}

async function findResponse(parts: DialogueParts, asking: Asking, decision: Decision): Promise<Response> {
  const { turn } = asking;
  // An action that staff have approved runs first, whatever has become of the conversation since.
  if (turn.approval?.approved) return runApproved(parts, asking, decision, turn.approval.action);
  if (asking.waitsFor) return helpMeanwhile(parts, asking);

  const followed = await follow(parts, asking, openTools(parts, asking, { mayChange: !turn.approval }));
  const { outcome, ticket } = carryTicket(parts, asking, unlessRepeated(followed.outcome, asking.memory));
  const { meaning, questions } = asking;
  const recalled = followed.settled ? withoutRequest(asking.memory, followed.settled) : asking.memory;
  const memory: Memory = {
    ...recalled,
    ticket,
    // Forgotten during a ticket, so that a customer who calls it off and then asks again gets its article again.
    lastAnswer: recalled.ticket ? undefined : recalled.lastAnswer,
    need: findNeed(outcome, meaning, recalled),
    // Someone who has just said no to a person is not given one for their next question.
    unanswered: meaning.is === 'smallTalk' && meaning.kind === 'no' ? 0 : recalled.unanswered,
    // The bot's last question is now closed, whether or not they answered it. Only a list can still be picked from.
    awaiting: recalled.awaiting?.for === 'choice' ? recalled.awaiting : undefined,
  };
  return { dialogue: [...asking.history, ...asking.fresh], ...weigh(outcome, memory, questions) };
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
  return { outcome: await findReply(parts, asking, tools) };
}

/** The reply to whatever is not about an action. */
async function findReply(parts: DialogueParts, asking: Asking, tools: ToolSession): Promise<Outcome> {
  const { meaning, questions } = asking;
  if (meaning.is === 'pick') return followPick(meaning.pick, meaning.from, parts.knowledge.articles(), asking);
  if (meaning.is === 'givingUp') return ask('actionCancelled', { for: 'more' });
  if (meaning.is === 'detail' && !textsOf(questions).join('').trim()) return notify('fileNoted');

  const isOpening = meaning.is === 'menu' || (meaning.is === 'smallTalk' && meaning.kind === 'greeting');
  const menu = isOpening ? pinnedMenu(parts, asking) : undefined;
  // "Menu" offers the pinned articles, unless an article matches it: a restaurant's customer wants the food.
  if (menu && meaning.is === 'menu' && !(await parts.knowledge.search(textsOf(questions).join('\n'))).confident) {
    return answer({ menu }, {});
  }
  const outcome = await consult(parts, asking, tools);
  return menu && outcome.type === 'answer' && !outcome.body.suggestions ? withBody(outcome, { menu }) : outcome;
}

/** For a customer who has a person coming: only a real answer gets through, and nothing is changed. */
async function helpMeanwhile(parts: DialogueParts, asking: Asking): Promise<Response> {
  const { turn, memory, waitsFor } = asking;
  const found = await consult(parts, asking, openTools(parts, asking, { mayChange: false }));
  const outcome = whileWaiting(unlessRepeated(found, memory), turn);
  const carried = carryTicket(parts, asking, outcome);
  // A second ticket would take the place of the one that staff have yet to read. Its article may be urgent
  // advice, though, so that is still sent.
  if (carried.ticket && turn.queue?.reason === 'ticket' && outcome.type === 'answer') {
    return { memory, outcome: { ...outcome, notice: 'stillWaiting' } };
  }
  // A file that came with the start of a ticket belongs to it.
  if (carried.ticket) return { outcome: carried.outcome, memory: { ...memory, ticket: carried.ticket } };
  if (waitsFor === 'queue') return { outcome, memory };
  const body = outcome.type === 'answer' ? { text: outcome.body.text } : {};
  return { memory, outcome: withBody(handOver('file', outcome.details), body) };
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
  const performed = await perform(tools, action);
  // Whoever approved it has moved on, believing that it is done. So even a plain refusal by the service goes back to staff.
  if (!performed?.succeeded) return { memory, outcome: withReport(ACTION_FAILED, performed) };
  const isBots =
    turn.state === 'bot' && mayAnswer(turn, settings) && decision.outcome?.type !== 'handoff' && !asking.waitsFor;
  if (isBots) return weigh(await consult(parts, asking, tools, performed), memory, questions);
  const decided = decision.outcome ?? (asking.waitsFor === 'file' ? handOver('file') : SILENCE);
  return { memory, outcome: withReport(decided, performed) };
}

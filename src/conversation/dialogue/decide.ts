// The first half of a turn, which needs neither a model nor a search: it either settles the turn, or says what is asked.

import { matchesKeyword } from '../../handoff/request/request.ts';
import { readOptOut } from '../../language/opt-out.ts';
import { type CustomerKind, hasTrait } from '../../platform/message-kinds.ts';
import type { Settings } from '../../settings/schema.ts';
import type { Memory } from '../memory.ts';
import { isParting } from '../rating.ts';
import type { CustomerMessage, Turn } from '../types.ts';
import { isArticleOnOffer, passingOver } from './choices.ts';
import { withDetail } from './details.ts';
import { findAwaited, interpret, type Meaning } from './meaning.ts';
import { handOver, type Notice, notify, type Outcome, SILENCE, withDetails } from './outcome.ts';
import { weigh } from './patience.ts';
import { isQuestion, type ReadMessage, read } from './reading.ts';
import { recall } from './recall.ts';
import { isLoop } from './repeats.ts';
import { findRequest, findTrigger } from './triggers.ts';
import { helpsWhileWaiting, isStillWithBot, reassure } from './waiting.ts';

/** A turn is taken over when its replica dies. After this many times, the turn is probably what kills them. */
const TAKEOVERS_TO_GIVE_UP = 3;

/** Messages that are left to answer. */
export interface Inquiry {
  questions: ReadMessage[];
  meaning: Meaning;
  /** Set if a person is coming whatever the answer: they are in the `queue`, or a `file` is about to put them there. */
  waitsFor?: 'queue' | 'file';
  /** The answer also tells them that they are writing too fast. */
  hasReachedLimit: boolean;
}

export type Decision = {
  memory: Memory;
  /** The `reset` or START before which the history is cleared. */
  restartedAt?: number;
} & ({ outcome: Outcome; inquiry?: undefined } | { outcome?: undefined; inquiry: Inquiry });

/**
 * The window has closed, so no reply could be sent. The report of an approved action is the exception, since it can be
 * held.
 */
const isTooLate = ({ windowClosed, approval }: Turn): boolean => windowClosed && !approval?.approved;

export function mayAnswer(turn: Turn, settings: Settings): boolean {
  if (turn.customer.optedOut || isTooLate(turn) || turn.takeovers >= TAKEOVERS_TO_GIVE_UP) return false;
  return isStillWithBot(turn) || helpsWhileWaiting(turn, settings);
}

const hasKind = (messages: CustomerMessage[], kind: CustomerKind): boolean =>
  messages.some((each) => each.kind === kind);

export function decide(turn: Turn, settings: Settings, isAtDailyLimit: boolean): Decision {
  const decision = decideByRights(turn, settings, isAtDailyLimit);
  if (!isTooLate(turn)) return decision;
  // Not even a notice may be sent, so whatever wanted an answer goes to a person without a word.
  const { outcome, memory } = decision;
  const wantsAnswer =
    !outcome || outcome.type === 'handoff' || (outcome.type === 'answer' && outcome.notice === 'unreadable');
  const isOwed = turn.state === 'bot' && wantsAnswer;
  return { memory, outcome: isOwed ? { ...handOver('window_closed'), wording: '' } : SILENCE };
}

/**
 * Goes through what may settle a turn, with the customer's strongest right first: to be left alone, and then to have a
 * person.
 */
function decideByRights(turn: Turn, settings: Settings, isAtDailyLimit: boolean): Decision {
  const { state, customer, memory } = turn;
  // A command from before staff gave the conversation back has had its effect.
  const fresh = turn.unanswered.filter(({ id }) => id > (memory.waitedThrough ?? 0));
  if (customer.optedOut) return confirmOptOut(fresh, memory);
  const confirmation = confirmMarketing(fresh, memory);
  if (confirmation) return confirmation;
  if (state === 'resolved') return { memory, outcome: afterResolving(fresh) };
  const mayLeaveQueue = hasKind(fresh, 'reset') && !isAtDailyLimit && !turn.approval;
  if (state === 'staff' || (!isStillWithBot(turn) && !mayLeaveQueue)) {
    if (hasKind(fresh, 'start')) return { memory, outcome: notify('optedIn') };
    if (isAtDailyLimit) return { memory, outcome: SILENCE };
    if (mayAnswer(turn, settings)) return decideWhileWaiting(turn, settings);
    // A customer who was never told that they are in the queue is told now, even on a desk whose bot does not help
    // while they wait.
    const isInTheDark = turn.queue?.isKnown === false && hasKind(fresh, 'text');
    return { memory, outcome: isInTheDark ? reassure(turn) : SILENCE };
  }
  // This comes before anything reads the text, since reading it may be what crashes the turn.
  if (turn.takeovers >= TAKEOVERS_TO_GIVE_UP) return { memory, outcome: handOver('turn_failed') };
  if (isAtDailyLimit) return { memory, outcome: handOver('reply_limit') };
  return decideForBot(turn, settings);
}

function decideForBot(turn: Turn, settings: Settings): Decision {
  const unanswered = turn.unanswered.map(read).flatMap((message) => unlessStale(message, turn, settings));
  const restart = unanswered.findLast(({ kind }) => kind === 'reset' || kind === 'start');
  const restartedAt = restart?.id;
  const since = unanswered.filter(({ id }) => id > (restartedAt ?? 0));
  const messages = since.filter(({ kind }) => kind !== 'handled' && kind !== 'reaction');
  const questions = messages.filter(isQuestion);
  const memory = recall(
    restart ? { language: turn.memory.language } : turn.memory,
    messages,
    questions,
    settings.language,
  );

  const awaited = findAwaited(memory, messages);
  const unpicked = messages.filter(({ text }) => !isArticleOnOffer(awaited, text));
  const request = findRequest(unpicked, settings.language);
  if (request) {
    const outcome = handOver('request', passingOver(memory));
    return { restartedAt, outcome, memory: { ...memory, language: memory.language ?? request.language } };
  }
  const hasUnansweredWords = since.some(
    ({ id, kind }) => id > (questions[0]?.id ?? 0) && kind !== 'text' && hasTrait(kind, 'hasWords'),
  );
  const meaning = interpret(awaited, { messages, hasUnansweredWords, ticket: memory.ticket });
  const handoff = meaning.is === 'takingPerson' ? handOver('request') : findTrigger(unpicked, memory, settings);
  if (handoff) {
    // A ticket's answer is kept even if a word in it causes a handoff.
    const ticket = memory.ticket && meaning.is === 'detail' ? withDetail(memory.ticket, meaning) : memory.ticket;
    return { restartedAt, memory: { ...memory, ticket }, outcome: handoff };
  }

  const hasReachedLimit = hasKind(unanswered, 'limit_reached');
  if (!memory.ticket && messages.some(({ files }) => files.length > 0)) {
    if (messages.some(({ files }) => files.some(({ missing }) => missing === 'tooLarge')))
      return { restartedAt, memory, outcome: { ...handOver('file'), notice: 'fileTooLarge' } };
    const asked = questions.filter(({ reading }) => !reading.smallTalk);
    if (asked.length === 0) return { restartedAt, memory, outcome: handOver('file') };
    return {
      restartedAt,
      memory,
      inquiry: { questions: asked, meaning: { is: 'question' }, waitsFor: 'file', hasReachedLimit },
    };
  }
  if (questions.length > 0 || (meaning.is === 'detail' && hasKind(messages, 'text'))) {
    return { restartedAt, memory, inquiry: { questions, meaning, hasReachedLimit } };
  }
  const notice = hasReachedLimit ? 'rateLimited' : findNotice(turn, since, restart);
  if (notice === 'unreadable') {
    // It counts as a question that went unanswered, so that they do not send it again and again to no one.
    const apology = withDetails(notify(notice), { answered: false });
    return { restartedAt, ...weigh(apology, { ...memory, at: Date.now(), need: 'unmet' }, []) };
  }
  return { restartedAt, memory, outcome: notice ? notify(notice) : SILENCE };
}

/** What there is to say when nothing was asked. */
function findNotice(turn: Turn, messages: CustomerMessage[], restart: CustomerMessage | undefined): Notice | undefined {
  if (restart) return restart.kind === 'reset' ? 'reset' : 'optedIn';
  if (hasKind(messages, 'text')) return 'unreadable';
  if (hasKind(messages, 'rating')) return 'ratingThanks';
  // A sticker needs no reply, unless it is how the customer says hello.
  return hasKind(messages, 'reaction') && turn.version === 0 ? 'greeting' : undefined;
}

/**
 * When staff give a conversation back, the bot answers the questions that were waiting. It skips old requests for a
 * person, files and commands, which would only hand over again.
 */
function unlessStale(message: ReadMessage, { memory, approval }: Turn, { keywords }: Settings): ReadMessage[] {
  if (message.id > (memory.waitedThrough ?? 0)) return [message];
  const callsPerson = ({ text, reading }: ReadMessage): boolean =>
    Boolean(reading.request) || matchesKeyword(text, keywords);
  // Staff who only approved an action have not talked to the customer, so a request for a person still stands.
  if (approval && callsPerson(message)) return [message];
  const saying = (text: string): ReadMessage => read({ ...message, text, files: [] });
  const sentences = message.text.match(/[^.!?？\n]+[?？]/g) ?? [];
  const asked = sentences.filter((sentence) => !callsPerson(saying(sentence)));
  const question = saying(callsPerson(message) ? asked.join('').trim() : message.text);
  // A lone number picked a choice.
  return isQuestion(question) && !question.reading.smallTalk && !/^\W*(?:10|\d)\W*$/.test(question.text)
    ? [question]
    : [];
}

function decideWhileWaiting(turn: Turn, settings: Settings): Decision {
  const messages = turn.unanswered.filter(({ kind }) => kind === 'text' || kind === 'reset').map(read);
  const questions = messages.filter((each) => isQuestion(each) && !each.reading.smallTalk && !each.reading.request);
  const memory = recall(turn.memory, messages, questions, settings.language);
  if (questions.length === 0) return { memory, outcome: messages.length > 0 ? reassure(turn) : SILENCE };
  if (isLoop(memory.repeats)) return { memory, outcome: SILENCE };
  return { memory, inquiry: { questions, meaning: { is: 'question' }, waitsFor: 'queue', hasReachedLimit: false } };
}

function confirmOptOut(messages: CustomerMessage[], memory: Memory): Decision {
  const stop = messages.findLast(({ kind }) => kind === 'stop');
  if (!stop) return { memory, outcome: SILENCE };
  return {
    memory: { ...memory, language: readOptOut(stop.transcript ?? stop.text)?.language ?? memory.language },
    outcome: notify('optedOut'),
  };
}

/** A change of mind about promotions is confirmed whoever has the conversation, unless something else wants the reply. */
function confirmMarketing(messages: CustomerMessage[], memory: Memory): Decision | undefined {
  const said = messages.filter(({ kind }) => kind !== 'reaction' && kind !== 'handled');
  const last = said.at(-1);
  if (!last || said.some(({ kind }) => kind !== 'stopMarketing' && kind !== 'startMarketing')) return undefined;
  return {
    memory: { ...memory, language: readOptOut(last.transcript ?? last.text)?.language ?? memory.language },
    outcome: notify(last.kind === 'stopMarketing' ? 'marketingStopped' : 'marketingResumed'),
  };
}

function afterResolving(all: CustomerMessage[]): Outcome {
  const messages = all.filter(({ kind }) => kind !== 'reaction').map(read);
  if (hasKind(messages, 'rating')) return notify('ratingThanks');
  return messages.length > 0 && messages.every(({ reading }) => isParting(reading.smallTalk))
    ? notify('goodbye')
    : SILENCE;
}

import { handoffNotice, withReturn } from '../../handoff/notice.ts';
import { maskCardNumbers } from '../../language/card-numbers.ts';
import type { Language } from '../../language/languages.ts';
import { PACKS } from '../../language/packs.ts';
import type { ReplyKind } from '../../platform/message-kinds.ts';
import { truncate } from '../../platform/text.ts';
import type { Settings } from '../../settings/schema.ts';
import { wordNotice } from '../../settings/wording.ts';
import type { Choice, Wording } from '../channel.ts';
import type { Memory } from '../memory.ts';
import type { OpenTicket } from '../ticket.ts';
import type { Inquiry } from './decide.ts';
import { type Body, handOver, type Notice, type Outcome, type Silence } from './outcome.ts';
import { remember } from './recall.ts';
import type { Response } from './respond.ts';

/** An outcome put into words, ready to commit. */
export interface Reply {
  outcome: Outcome;
  kind: ReplyKind;
  /** The messages to send, in order. */
  parts: string[];
  /** Buttons or a list for the last of them, and the label that opens a list. */
  choices?: Choice[];
  menu?: string;
  memory: Memory;
  /** The ticket that is open, or that this reply hands over. */
  ticket: OpenTicket | undefined;
}

type Spoken = Exclude<Outcome, Silence>;

const LONGEST_QUOTE = 200;
/** Marks and invisible characters alone say nothing. */
const VISIBLE = /[\p{L}\p{N}\p{Extended_Pictographic}]/u;

const asQuote = (question: string): string => `> ${truncate(question.replace(/\s+/g, ' ').trim(), LONGEST_QUOTE)}`;
const asLines = (choices: Choice[]): string => choices.map(({ label }, at) => `${at + 1}. ${label}`).join('\n');

/** Answer and notice share one message where they fit, since each message costs the business money. */
export function compose(response: Response, inquiry: Inquiry | undefined, settings: Settings, channel: Wording): Reply {
  const { outcome, memory } = response;
  if (outcome.type === 'silence') return { outcome, kind: 'text', parts: [], memory, ticket: memory.ticket };
  const language = memory.language ?? settings.language;
  const { report, text, leftOpen, question, menu: aside } = outcome.body;
  const numbered = numberedIn(outcome);
  const limit = inquiry?.hasReachedLimit ? wordNotice('rateLimited', language, settings) : undefined;
  const notice = wordOwnNotice(outcome, language, settings) ?? limit;
  const paragraphs = [
    report && wordReport(report, language, settings),
    text && VISIBLE.test(text) && channel.format(text),
    leftOpen?.map(asQuote).join('\n'),
    aside && notice,
    [aside ? wordNotice('topics', language, settings) : notice, numbered && asLines(numbered)]
      .filter(Boolean)
      .join('\n'),
    question && channel.format(question),
  ];
  const parts = channel.split(maskCardNumbers(paragraphs.filter(Boolean).join('\n\n')));

  // If the reply has come out empty, for whatever reason, the customer gets a person instead of silence.
  if (parts.length === 0 && inquiry && !inquiry.waitsFor && outcome.type !== 'handoff') {
    const handoff = handOver(outcome.details.usage ? 'model_failed' : 'unanswered', {
      ...outcome.details,
      answered: false,
    });
    return compose({ outcome: handoff, memory }, inquiry, settings, channel);
  }
  const choices = numbered ?? buttonsFor(outcome, language, settings);
  const menu = choices && PACKS[language].buttons.menu;
  return {
    outcome,
    kind: kindOf(outcome),
    parts,
    choices,
    menu,
    memory: remember(memory, outcome, parts),
    ticket: memory.ticket,
  };
}

function numberedIn(outcome: Spoken): Choice[] | undefined {
  if (outcome.type === 'handoff') return undefined;
  return outcome.type === 'question' && outcome.awaiting.for === 'choice'
    ? outcome.awaiting.choices
    : (outcome.body.menu?.choices ?? outcome.body.suggestions);
}

/** Buttons for a reply whose own words ask the question. */
function buttonsFor(outcome: Spoken, language: Language, settings: Settings): Choice[] | undefined {
  if (outcome.type !== 'question' || outcome.awaiting.for === 'more' || outcome.awaiting.for === 'detail')
    return undefined;
  const { yes, no } = PACKS[language].buttons;
  // A model's offer of a person need not be a question that a yes would answer.
  return outcome.notice ? [{ label: yes }, { label: no }] : [{ label: wordNotice('choicePerson', language, settings) }];
}

function wordReport(
  { question, succeeded }: NonNullable<Body['report']>,
  language: Language,
  settings: Settings,
): string {
  return wordNotice(succeeded ? 'actionDone' : 'actionNotDone', language, settings, {
    action: question.replace(/^/gm, '> '),
  });
}

function wordOwnNotice(outcome: Spoken, language: Language, settings: Settings): string | undefined {
  if (!outcome.notice) {
    return outcome.type === 'handoff'
      ? (outcome.wording ?? handoffNotice(outcome.reason, language, settings))
      : undefined;
  }
  const awaiting = outcome.type === 'question' ? outcome.awaiting : undefined;
  const worded = wordNotice(outcome.notice, language, settings, {
    action: awaiting?.for === 'confirmation' ? awaiting.action.question : '',
    title: awaiting?.for === 'choice' ? (awaiting.choices[0]?.label ?? '') : '',
  });
  const speaksOfWait = outcome.notice === 'stillWaiting' || outcome.notice === 'ticketTaken';
  return speaksOfWait ? withReturn(worded, language, settings) : worded;
}

function kindOf(outcome: Spoken): ReplyKind {
  if (outcome.type === 'handoff') return 'handoff';
  const { body, details } = outcome;
  const notice = outcome.notice && kindOfNotice(outcome.notice);
  if (notice === 'confirmAction' || notice === 'choices') return notice;
  if (body.text) return details.usage ? 'answer' : 'faq';
  if (body.question) return 'detail';
  return notice ?? (body.menu ? 'menu' : body.report ? 'actionDone' : 'text');
}

function kindOfNotice(notice: Notice): ReplyKind {
  if (notice === 'likelyChoices' || notice === 'isItAbout') return 'choices';
  if (notice === 'topics') return 'menu';
  if (notice === 'nothingMore') return 'unknown';
  return notice === 'fileNoted' ? 'detail' : notice;
}

// What a turn has decided to say, before it is put into the customer's language.

import type { HandoffReason } from '../../handoff/reasons.ts';
import type { NoticeKey } from '../../language/pack/notices.ts';
import type { TicketNotes } from '../../model/reply.ts';
import type { Usage } from '../../model/request.ts';
import type { ReplyKind } from '../../platform/message-kinds.ts';
import type { Action } from '../../tools/session.ts';
import type { Choice } from '../channel.ts';
import type { StoredFile } from '../files/store.ts';
import type { Awaiting, AwaitingChoice } from '../memory.ts';

/** A notice that can be a whole reply, or end one. */
export type Notice = (NoticeKey & ReplyKind) | 'likelyChoices' | 'isItAbout' | 'topics' | 'nothingMore' | 'fileNoted';

/** What a reply holds besides its notice. The first three stand before that, in this order, and the rest after it. */
export interface Body {
  /** An action that has run, where no model reports it. */
  report?: { question: string; succeeded: boolean };
  /** An article or a model's reply, in Markdown. */
  text?: string;
  /** The customer's questions that the text does not answer, which are quoted. */
  leftOpen?: string[];
  /** What the model suggests that the customer says next. */
  suggestions?: Choice[];
  /** One of a ticket's questions, as its article has it. */
  question?: string;
  /** Articles to pick from, beside whatever else the reply says or asks. */
  menu?: AwaitingChoice;
}

/** What the log keeps beside a reply. None of it is in the reply's words. */
export interface Details {
  /** False when the articles did not cover the question. It is absent for small talk and for a list of choices. */
  answered?: boolean;
  articleIds?: string[];
  /** The files of those articles, which follow the reply. */
  files?: StoredFile[];
  /** A model's reply rests on the business's instructions. */
  fromInstructions?: boolean;
  mood?: string;
  usage?: Usage;
  /** Links the tool calls made since the last reply to this one. */
  usedTools?: boolean;
  /** What became of the last choices: the article that was picked, or with none, that they were turned down. */
  verdict?: { picked?: string };
  /** What the model says about a ticket. */
  notes?: TicketNotes;
}

interface Said {
  body: Body;
  details: Details;
}

export interface Answer extends Said {
  type: 'answer';
  notice?: Notice;
  /** The list that its article was picked from. */
  pickedFrom?: AwaitingChoice;
}

export interface Question extends Said {
  type: 'question';
  awaiting: Awaiting;
  /** Absent where the model has asked in its own words. */
  notice?: Notice;
}

export interface Handoff extends Said {
  type: 'handoff';
  reason: HandoffReason;
  /** Either stands in for the notice that goes with the reason. */
  notice?: 'ticketTaken' | 'fileTooLarge';
  wording?: string;
  /** An action that now waits for staff to approve it. */
  action?: Action;
}

export interface Silence {
  type: 'silence';
  details: Details;
}

export type Outcome = Answer | Question | Handoff | Silence;

export const SILENCE: Silence = { type: 'silence', details: {} };

export const answer = (body: Body, details: Details): Answer => ({ type: 'answer', body, details });

export const notify = (notice: Notice): Answer => ({ type: 'answer', notice, body: {}, details: {} });

export const ask = (notice: Notice, awaiting: Awaiting, details: Details = {}): Question => ({
  type: 'question',
  notice,
  awaiting,
  body: {},
  details,
});

export const handOver = (reason: HandoffReason, details: Details = {}): Handoff => ({
  type: 'handoff',
  reason,
  body: {},
  details,
});

/** The same outcome, with more to say before its notice. */
export function withBody(outcome: Outcome, body: Body, details: Details = {}): Outcome {
  const base = outcome.type === 'silence' ? answer({}, outcome.details) : outcome;
  return { ...base, body: { ...base.body, ...body }, details: { ...base.details, ...details } };
}

export const withDetails = (outcome: Outcome, details: Details): Outcome => ({
  ...outcome,
  details: { ...outcome.details, ...details },
});

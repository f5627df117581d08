import type { HandoffReason } from '../handoff/reasons.ts';
import type { Language } from '../language/languages.ts';
import type { NoticeKey } from '../language/pack/notices.ts';
import type { Usage } from '../model/request.ts';
import type { ChannelName } from '../platform/channels.ts';
import { SECOND } from '../platform/timing.ts';
import type { Action } from '../tools/session.ts';
import type { Choice, FileRef } from './channel.ts';

/** Work that has not been heard of for this long is taken over. Running work renews its lease well before. */
export const LEASE_MS = 10 * SECOND;
export const RENEW_MS = 3 * SECOND;

/** As many as `read_turns` returns. The rest get the next turn. */
export const MAX_MESSAGES_PER_TURN = 50;

export const STATES = ['bot', 'queued', 'staff', 'resolved'] as const;
export type State = (typeof STATES)[number];

/** Lowest first. */
export const PRIORITIES = ['low', 'normal', 'high', 'urgent'] as const;

/** A `reaction` needs no reply. `handled` was answered by the channel itself. `limit_reached` is the first `limited` message of its minute. */
export type CustomerMessageKind =
  'text' | 'stop' | 'start' | 'reset' | 'rating' | 'reaction' | 'handled' | 'limit_reached' | 'limited';

/** The message that another replies to. It has an `id` if it is in the log, and a `text` once that is found. */
export interface Quoted {
  externalId: string;
  id: string | null;
  text: string | null;
}

/** An action that the customer has confirmed, and that staff decide on. */
export interface Approval {
  action: Action;
  /** It runs in the next turn. */
  approved?: boolean;
  /** Its report waits for the customer to write. */
  hold?: boolean;
}

/** A reply of ours that came with choices, as a later message quotes or taps it. */
export interface Prompt {
  kind: string;
  choices: Choice[];
  conversationId: string;
  /** No reply of its kind has followed it in this conversation. */
  isLatest: boolean;
}

export interface CustomerMessage {
  id: number;
  kind: CustomerMessageKind;
  text: string;
  /** Those that the bot has not read. */
  files: FileRef[];
  transcript: string | null;
  /** Data URLs of the pictures that it has. */
  images?: string[];
  quoted: Quoted | null;
  prompt?: Prompt;
  advert: string | null;
  externalId: string;
  /** In epoch milliseconds. */
  at: number;
}

/** A request to confirm that has had no answer. `said` has a fingerprint of each message that carried it. */
export interface OpenRequest {
  action: Action;
  said: string[];
}

/** Fingerprints of the last few messages and of the last reply, and how many rounds in a row brought nothing new. */
export interface Repeats {
  seen: string[];
  reply?: string;
  rounds: number;
}

export interface Offer {
  choices: Choice[];
  taken?: boolean;
  /** A quote brought it back after newer choices, which a pick from it says nothing about. */
  revived?: boolean;
}

/** What the bot carries from one turn to the next. */
export interface Memory {
  language?: Language;
  /** The conversation that had just been resolved when this one began. */
  follows?: string;
  /** When the counts below were last touched. */
  at?: number;
  unanswered?: number;
  frustrated?: number;
  /** The last reply offered a person, so a "yes" accepts. */
  offeredPerson?: boolean;
  /** The last reply asked "anything else?". */
  offeredMore?: boolean;
  /** The last reply asked the customer to confirm this. */
  action?: Action;
  /** That and earlier ones, oldest first, which a yes may still quote. */
  requests?: OpenRequest[];
  /** The last choices of articles, and then a person. They stand after one was `taken`, so that the customer can try another. */
  offer?: Offer;
  repeats?: Repeats;
  /** Staff gave the conversation back with the messages up to this one unanswered. */
  waitedThrough?: number;
}

/** A conversation as it stood when its turn began. */
export interface Turn {
  conversationId: string;
  channel: ChannelName;
  state: State;
  version: number;
  answeredThrough: number;
  historyAfter: number;
  memory: Memory;
  /** How often this turn was left unfinished. */
  takeovers: number;
  approval: Approval | null;
  /** The customer last wrote over 24 hours ago, so no reply would reach them. */
  windowClosed: boolean;
  /** Why and since when it waits for a person, if it does, and when the bot last said so. */
  queue: { reason: HandoffReason; since: number; reassuredAt: number | null } | null;
  customer: { id: string; name: string | null; address: string; optedOut: boolean };
  /** Oldest first. */
  unanswered: CustomerMessage[];
}

/** What a turn has decided. With no text, notice or handoff, the bot stays silent. */
export interface Outcome {
  /** An action that has run, for a notice to report where no model does. */
  done?: { question: string; succeeded: boolean };
  /** An answer, in Markdown. */
  text?: string;
  /** The customer's questions that the text does not answer. They are quoted above the notice. */
  leftOpen?: string[];
  /** Follows the text. A handoff brings its own. */
  notice?: NoticeKey;
  /** Stands in for the wording of the notice. */
  wording?: string;
  /** Numbered lines at the end of the reply. After the `choices` notice, a person is added as the last. */
  choices?: Choice[];
  /** What became of the last choices: the article that was picked, or with none, that they were turned down. */
  verdict?: { picked?: string };
  handoff?: HandoffReason;
  /** An action that now waits for staff. Null once it has run. */
  approval?: Approval | null;
  /** The reply waits for the customer to open the 24-hour window. */
  hold?: true;
  leavesQueue?: boolean;
  /** Clears the history up to this message. */
  historyAfter?: number;
  memory?: Memory;
  answered?: boolean;
  articleIds?: string[];
  mood?: string;
  usage?: Usage;
  /** Links the tool calls made since the last reply to this one. */
  usedTools?: boolean;
}

import type { HandoffReason } from '../handoff/reasons.ts';
import type { ChannelName } from '../platform/channels.ts';
import type { CustomerKind, ReplyKind } from '../platform/message-kinds.ts';
import { SECOND } from '../platform/timing.ts';
import type { Action } from '../tools/session.ts';
import type { Choice, FileRef } from './channel.ts';
import type { Memory } from './memory.ts';

/** Work that has not been heard of for this long is taken over. Running work renews its lease well before. */
export const LEASE_MS = 10 * SECOND;
export const RENEW_MS = 3 * SECOND;

/** As many as `read_turn` returns. The rest get the next turn. */
export const MAX_MESSAGES_PER_TURN = 50;

export const STATES = ['bot', 'queued', 'staff', 'resolved'] as const;
export type State = (typeof STATES)[number];

/** Lowest first. */
export const PRIORITIES = ['low', 'normal', 'high', 'urgent'] as const;

/** The message that another replies to. It has an `id` if it is in the log, and a `text` once that is found. */
export interface Quoted {
  externalId: string;
  id: string | null;
  text: string | null;
  /** The media type of its file, if it has one. */
  fileType?: string | null;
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
  kind: ReplyKind;
  choices: Choice[];
  conversationId: string;
  /** No reply of its kind has followed it in this conversation. */
  isLatest: boolean;
}

export interface CustomerMessage {
  id: number;
  kind: CustomerKind;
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
  /** Set while it waits for a person. */
  queue: {
    reason: HandoffReason;
    since: number;
    /** The customer has heard of it. The notice may have failed, or there was none. */
    isKnown: boolean;
    /** When the bot last said that they are still in it. */
    reassuredAt: number | null;
  } | null;
  customer: { id: string; name: string | null; address: string; optedOut: boolean };
  /** Oldest first. */
  unanswered: CustomerMessage[];
}

// What became of each customer message, read from the log and its deliveries. What a turn recorded about itself
// can make a message wait or narrow what a reply covers, and never makes a message answered.
import { hasTrait, type MessageKind } from '../../platform/message-kinds.ts';
import { DAY, MINUTE, SECOND } from '../../platform/timing.ts';
import type { Fate, LossCause } from './names.ts';

/** A row of `messages`. Times are in epoch milliseconds. */
export interface Entry {
  id: number;
  at: number;
  author: string;
  kind: MessageKind;
  status: string;
  held?: true;
  /** It failed, and a copy took its place. */
  retried?: true;
  /** The outbox will try it again. */
  due?: true;
  /** It has had to wait for a provider that was cut off. */
  kept?: true;
  /** The turn that wrote it read only the customer's messages after this one. Earlier releases did not say. */
  answersAfter?: number;
  /** It failed because the customer had opted out. */
  metOptOut?: true;
  staffId?: string;
  staffName?: string;
}

/** A conversation and its customer as they stand at `now`. */
export interface Standing {
  now: number;
  state: string;
  /** When it last had a message, if a turn is owed. A late message's own date says nothing of how long we have had it. */
  owedSince: number | null;
  optedOut: boolean;
  consentAt: number | null;
}

export type Verdict = Pick<Entry, 'id' | 'at'> & { fate: Fate; cause?: LossCause };

const LONGEST_TURN_MS = 15 * MINUTE;
/** The outbox gives up after about an hour, and then hands over. */
const LONGEST_SEND_MS = 90 * MINUTE;
/** A kept reply waits until its window closes, and a fault says so meanwhile. */
const LONGEST_KEEP_MS = DAY + LONGEST_SEND_MS;
/**
 * An opt-out is dated by the provider's clock, and a message that arrived promptly by ours, so the two may differ a
 * little.
 */
const CLOCKS_DIFFER_MS = 15 * SECOND;

/** From the worst to the best. A long reply is as good as its worst part. */
const DELIVERIES = ['failed', 'stuck', 'unwanted', 'sending', 'left'] as const;
type Delivery = (typeof DELIVERIES)[number];

/** The bot never answers these. */
const BY_KIND: Partial<Record<MessageKind, Fate>> = {
  blocked: 'blocked',
  limited: 'limited',
  limit_reached: 'limited',
  reaction: 'noReplyNeeded',
  handled: 'noReplyNeeded',
};

/**
 * After one of these, the customer's earlier messages are no longer owed a reply. START is among them because a message
 * is stored as one only if the customer had opted out.
 */
const ENDS_WAIT: Partial<Record<MessageKind, Fate>> = {
  stop: 'optedOut',
  start: 'optedOut',
  reset: 'noReplyNeeded',
  blocked: 'blocked',
};

/** These have done their work once they are stored, whether or not a confirmation follows. */
const UNCONFIRMED: Partial<Record<MessageKind, Fate>> = {
  stop: 'optedOut',
  start: 'noReplyNeeded',
  stopMarketing: 'noReplyNeeded',
  startMarketing: 'noReplyNeeded',
  reset: 'noReplyNeeded',
  rating: 'noReplyNeeded',
};

/** A reply covers the customer's messages whose id is above `after`. */
interface Reply {
  delivery: Delivery;
  after: number;
}

/** What follows a message in the log. */
interface Sequel {
  /** The later replies that could be the first to cover the message, oldest first. */
  replies: Reply[];
  /** A reply by staff has left. */
  staffReplied?: boolean;
  /**
   * What people have done about it last. Someone `has` the conversation now, or has `closed` it knowing what they did.
   * They `released` it to the bot, which is `dropped` for a message that the bot had promised them for. They are `gone`
   * if they resolved it over a reply that never arrived, and were not told.
   */
  person?: 'has' | 'closed' | 'released' | 'dropped' | 'gone';
  /** A line has told staff of a failure. */
  wasTold?: boolean;
  excuse?: { fate: Fate; after: number };
}

function deliveryOf({ status, due, kept, at, metOptOut }: Entry, now: number): Delivery {
  if (status === 'failed') return metOptOut ? 'unwanted' : 'failed';
  if (['sent', 'delivered', 'read'].includes(status)) return 'left';
  return due && now - at < (kept ? LONGEST_KEEP_MS : LONGEST_SEND_MS) ? 'sending' : 'stuck';
}

/**
 * How each reply's delivery went, keyed by the reply's first part. A reply that is held, or that was sent again as a
 * copy, is left out.
 */
function readDeliveries(log: Entry[], now: number): Map<Entry, Delivery> {
  const deliveries = new Map<Entry, Delivery>();
  let first: Entry | undefined;
  for (const entry of log.filter(({ author }) => author === 'bot' || author === 'staff')) {
    // A template before a held reply only asks the customer to write.
    if (entry.held && first?.kind === 'template') deliveries.delete(first);
    if (!first || entry.kind !== 'continued') first = entry;
    if (entry.held || (entry.retried && entry.status === 'failed')) continue;
    const both = [deliveries.get(first), deliveryOf(entry, now)];
    deliveries.set(first, DELIVERIES.find((delivery) => both.includes(delivery)) ?? 'left');
  }
  return deliveries;
}

function withLine(sequel: Sequel, kind: MessageKind): Sequel {
  if (kind === 'undelivered') return { ...sequel, wasTold: true };
  if (sequel.person) return sequel;
  if (kind === 'released') return { ...sequel, person: 'released' };
  return kind === 'resolved' || hasTrait(kind, 'withPerson') ? { ...sequel, person: 'closed' } : sequel;
}

function withReply(sequel: Sequel, { author, kind, answersAfter = 0 }: Entry, delivery: Delivery): Sequel {
  if (kind === 'handoff') {
    // The notice of a handoff is no answer. Nor are the bot's later replies, which are about newer messages, unless
    // staff gave the conversation back to it.
    if (sequel.person === 'released') return { ...sequel, person: 'dropped' };
    return sequel.person === 'closed' ? sequel : { ...sequel, replies: [] };
  }
  const replies = [{ delivery, after: answersAfter }, ...sequel.replies.filter(({ after }) => after < answersAfter)];
  if (author === 'bot') return { ...sequel, replies };
  // Staff often resolve right after they reply, before the reply fails. Unless a line told them of the failure, their
  // resolving does not settle the message.
  const isUnseen = delivery !== 'left' && delivery !== 'sending' && sequel.person !== 'has' && !sequel.wasTold;
  const staffReplied = sequel.staffReplied || delivery === 'left';
  return { ...sequel, replies, staffReplied, person: isUnseen ? 'gone' : sequel.person };
}

/** The log is read backwards. This adds `entry` to what follows, for the messages that came before it. */
function withEntry(sequel: Sequel, entry: Entry, delivery: Delivery | undefined): Sequel {
  const { author, kind } = entry;
  const fate = author === 'customer' || kind === 'blocked' ? ENDS_WAIT[kind] : undefined;
  // A STOP excuses only what was still waiting when it came, which is what its confirmation covers.
  if (fate && kind === 'stop')
    return { ...sequel, replies: [], excuse: { fate, after: sequel.replies[0]?.after ?? 0 } };
  if (fate) return { replies: [], excuse: { fate, after: 0 } };
  if (author === 'system') return withLine(sequel, kind);
  // A held reply shows that a member of staff is still dealing with the customer.
  if (entry.held && author === 'staff') return { ...sequel, person: 'has' };
  return delivery && !hasTrait(kind, 'answersNothing') ? withReply(sequel, entry, delivery) : sequel;
}

/**
 * For an opt-out that this log does not show, such as one to another number. Only the latest word on consent is kept,
 * so a START after the message may have ended one, and a STOP long after it says nothing.
 */
function mayHaveOptedOut({ at }: Entry, { optedOut, consentAt }: Standing): boolean {
  return optedOut ? (consentAt ?? 0) <= at + LONGEST_TURN_MS : (consentAt ?? 0) >= at - CLOCKS_DIFFER_MS;
}

function judge(message: Entry, sequel: Sequel, standing: Standing, isParting: boolean): Omit<Verdict, 'id' | 'at'> {
  const { staffReplied, person, excuse } = sequel;
  const { now, owedSince } = standing;
  const byKind = BY_KIND[message.kind];
  if (byKind) return { fate: byKind };
  const reply = sequel.replies.find(({ after }) => after < message.id)?.delivery;
  if (reply === 'left' || staffReplied) return { fate: 'answered' };
  if (reply === 'sending') return { fate: 'inProgress' };
  const unconfirmed = UNCONFIRMED[message.kind] ?? (isParting ? 'noReplyNeeded' : undefined);
  if (person === 'has' && !unconfirmed) return { fate: 'withPerson' };
  const isOwed = !reply && !excuse && owedSince !== null;
  if (isOwed && now - owedSince < LONGEST_TURN_MS) return { fate: 'inProgress' };
  if (unconfirmed) return { fate: unconfirmed };
  if (reply === 'unwanted') return { fate: 'optedOut' };
  if (!reply && excuse && excuse.after < message.id) return { fate: excuse.fate };
  if (!reply && !excuse && mayHaveOptedOut(message, standing)) return { fate: 'optedOut' };
  if (person === 'closed' || (person === 'released' && !reply && !isOwed)) return { fate: 'noReplyNeeded' };
  if (reply || isOwed) return { fate: 'unaccounted', cause: reply ?? 'overdue' };
  return { fate: 'unaccounted', cause: person === 'dropped' ? 'dropped' : 'missing' };
}

/** `log` is a whole conversation, oldest first, and so is the result. */
export function readFates(log: Entry[], standing: Standing): Verdict[] {
  const { state, now } = standing;
  const deliveries = readDeliveries(log, now);
  // Only thanks, a goodbye or a rating joins a conversation that staff have resolved.
  const closing = state === 'resolved' && log.findLast(({ kind }) => kind === 'resolved' || kind === 'reopened');
  const closedAt = closing && closing.kind === 'resolved' ? closing.id : Number.POSITIVE_INFINITY;

  const verdicts: Verdict[] = [];
  let sequel: Sequel = { replies: [], person: state === 'queued' || state === 'staff' ? 'has' : undefined };
  for (const entry of log.toReversed()) {
    const { id, at, author } = entry;
    if (author === 'customer') verdicts.push({ id, at, ...judge(entry, sequel, standing, id > closedAt) });
    sequel = withEntry(sequel, entry, deliveries.get(entry));
  }
  return verdicts.reverse();
}

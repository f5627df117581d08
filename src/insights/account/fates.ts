// What became of each customer message, read from the log and its deliveries. What a turn recorded about itself
// can make a message wait, and never makes it answered.
import { hasTrait, type MessageKind } from '../../platform/message-kinds.ts';
import { MINUTE, SECOND } from '../../platform/timing.ts';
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
/** Consent is dated by the provider's clock, and a prompt message by ours. */
const CLOCKS_DIFFER_MS = 15 * SECOND;

/** From the worst to the best. A long reply is as good as its worst part. */
const DELIVERIES = ['failed', 'stuck', 'sending', 'left'] as const;
type Delivery = (typeof DELIVERIES)[number];

/** The bot never answers these. */
const BY_KIND: Partial<Record<MessageKind, Fate>> = {
  blocked: 'blocked',
  limited: 'limited',
  limit_reached: 'limited',
  reaction: 'noReplyNeeded',
  handled: 'noReplyNeeded',
};

/** Each ends the wait of the messages before it. START is only kept as such from a customer who had opted out. */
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
  reset: 'noReplyNeeded',
  rating: 'noReplyNeeded',
};

/** What follows a message in the log. */
interface Sequel {
  /** The first reply. */
  reply?: Delivery;
  /** A reply by staff has left. */
  staffReplied?: boolean;
  /** `closed` if all that staff did was to resolve it, and `gone` if they did so over a reply that never arrived. */
  person?: 'had' | 'closed' | 'gone';
  excuse?: Fate;
}

function deliveryOf({ status, due, at }: Entry, now: number): Delivery {
  if (status === 'failed') return 'failed';
  if (['sent', 'delivered', 'read'].includes(status)) return 'left';
  return due && now - at < LONGEST_SEND_MS ? 'sending' : 'stuck';
}

/** By the first message of each reply. One that is held, or that a copy has replaced, has none. */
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

/** What follows the messages before `entry`. */
function withEntry(sequel: Sequel, { author, kind }: Entry, delivery: Delivery | undefined): Sequel {
  if (author === 'customer' || kind === 'blocked') return ENDS_WAIT[kind] ? { excuse: ENDS_WAIT[kind] } : sequel;
  if (author === 'system') {
    if (sequel.person === 'gone') return sequel;
    if (hasTrait(kind, 'withPerson')) return { ...sequel, person: 'had' };
    return kind === 'resolved' ? { ...sequel, person: sequel.person ?? 'closed' } : sequel;
  }
  if (!delivery || hasTrait(kind, 'answersNothing')) return sequel;
  // To say that a person is coming answers nothing, and what the bot says after that is about newer messages.
  if (kind === 'handoff') return { ...sequel, reply: undefined };
  if (author === 'bot') return { ...sequel, reply: delivery };
  // Staff resolve as soon as they have written, and so before they could see it fail.
  const person = sequel.person === 'had' || delivery === 'left' ? 'had' : 'gone';
  return { ...sequel, reply: delivery, person, staffReplied: sequel.staffReplied || delivery === 'left' };
}

/** Only the latest word on consent is kept, so one after the message may have ended an opt-out. */
const mayHaveOptedOut = ({ at }: Entry, { optedOut, consentAt }: Standing): boolean =>
  optedOut || (consentAt ?? 0) >= at - CLOCKS_DIFFER_MS;

function judge(message: Entry, sequel: Sequel, standing: Standing, isParting: boolean): Omit<Verdict, 'id' | 'at'> {
  const { reply, staffReplied, person, excuse } = sequel;
  const { now, owedSince } = standing;
  const byKind = BY_KIND[message.kind];
  if (byKind) return { fate: byKind };
  if (reply === 'left' || staffReplied) return { fate: 'answered' };
  if (reply === 'sending') return { fate: 'inProgress' };
  const unconfirmed = UNCONFIRMED[message.kind] ?? (isParting ? 'noReplyNeeded' : undefined);
  if (person && person !== 'gone' && !unconfirmed) return { fate: 'withPerson' };
  const isOwed = !reply && !excuse && owedSince !== null;
  if (isOwed && now - owedSince < LONGEST_TURN_MS) return { fate: 'inProgress' };
  const reason = unconfirmed ?? excuse ?? (mayHaveOptedOut(message, standing) ? 'optedOut' : undefined);
  if (reason) return { fate: reason };
  return { fate: 'unaccounted', cause: reply ?? (isOwed ? 'overdue' : 'missing') };
}

/** `log` is a whole conversation, oldest first, and so is the result. A reply answers all that waited before it. */
export function readFates(log: Entry[], standing: Standing): Verdict[] {
  const { state, now } = standing;
  const deliveries = readDeliveries(log, now);
  // Only thanks, a goodbye or a rating joins a conversation that staff have resolved.
  const closing = state === 'resolved' && log.findLast(({ kind }) => kind === 'resolved' || kind === 'reopened');
  const closedAt = closing && closing.kind === 'resolved' ? closing.id : Number.POSITIVE_INFINITY;

  const verdicts: Verdict[] = [];
  let sequel: Sequel = state === 'queued' || state === 'staff' ? { person: 'had' } : {};
  for (const entry of log.toReversed()) {
    const { id, at, author } = entry;
    if (author === 'customer') verdicts.push({ id, at, ...judge(entry, sequel, standing, id > closedAt) });
    sequel = withEntry(sequel, entry, deliveries.get(entry));
  }
  return verdicts.reverse();
}

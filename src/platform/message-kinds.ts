// What a row of `messages` is, and what follows from that. Code asks for a trait instead of listing kinds, so that
// a new kind is described here once. SQL functions ask `kinds_with(trait)`, which is made from this table at start.

/** Each trait speaks of one side, so a query that asks for it names the author too. */
export type Trait =
  /** Of a customer: a reply that is being written is dropped, and a new turn answers this message as well. */
  | 'supersedes'
  /** Of a customer: it has words, which could take back a yes. So it stops an action that has not begun. */
  | 'hasWords'
  /** Of a customer: their own words, and no command or score. */
  | 'freeText'
  /** Of a customer: it counts towards the rate limit, since it could cost a reply. */
  | 'countsToLimit'
  /** Of a customer: staff get no push for it. */
  | 'quiet'
  /** Of the desk: an approved template, which may be sent after the 24-hour window has closed. */
  | 'template'
  /** Of the desk: it may be sent to a customer who has opted out. */
  | 'confirmsOptOut'
  /** Of the desk: the business sent it unasked, so it is no part of the conversation around it. */
  | 'unprompted'
  /** Of the desk: it is no reply to the messages before it. */
  | 'answersNothing'
  /** Of the desk: it means nothing to the model, which is not shown it. */
  | 'housekeeping'
  /** Of either: it says nothing of what the conversation is about, so a list does not show it. */
  | 'formality'
  /** Of the bot: it holds an answer or a report, which the customer must get even once the conversation is resolved. */
  | 'substance'
  /** Of a system line: the conversation was in the queue or with staff at that point. */
  | 'withPerson';

const CUSTOMER_KINDS = {
  /** Also the kind of a plain reply by staff, and of a note. */
  text: ['supersedes', 'hasWords', 'freeText', 'countsToLimit'],
  stop: ['supersedes', 'hasWords', 'countsToLimit'],
  start: ['supersedes', 'hasWords', 'countsToLimit'],
  /** "Stop promotions", and the START that undoes it. Everything but marketing templates is sent either way. */
  stopMarketing: ['supersedes', 'hasWords', 'countsToLimit'],
  startMarketing: ['supersedes', 'hasWords', 'countsToLimit'],
  /** Also the kind of the bot's confirmation. */
  reset: ['supersedes', 'hasWords', 'countsToLimit', 'housekeeping'],
  rating: ['supersedes', 'hasWords', 'formality'],
  /** The provider or another system has answered it, or the customer has deleted it. */
  handled: ['supersedes', 'hasWords'],
  /** The first message of a minute that is over the rate limit. It gets a notice, and the `limited` rest get none. */
  limit_reached: ['hasWords', 'freeText'],
  limited: ['hasWords', 'freeText'],
  /** A sticker or emoji, which needs no reply. */
  reaction: ['quiet'],
  /** Also the kind of the line that says who blocked them. */
  blocked: ['supersedes', 'quiet'],
} satisfies Record<string, Trait[]>;

/** Most are named after the notice that they carry. */
const REPLY_KINDS = {
  /** Written by a model. */
  answer: ['substance'],
  /** An article, sent as it stands. */
  faq: ['substance'],
  /** The next part of a long reply. */
  continued: ['substance'],
  handoff: ['formality'],
  choices: [],
  /** A list that was asked for, or a later page of `choices`. */
  menu: [],
  /** One of a ticket's questions. */
  detail: [],
  unknown: [],
  /** The bot's reply to a no. Also the kind of the line that says who declined an action. */
  declined: ['withPerson'],
  listening: [],
  identity: [],
  greeting: [],
  goodbye: [],
  unreadable: [],
  confirmAction: [],
  actionCancelled: [],
  actionDone: ['substance'],
  stillWaiting: ['answersNothing', 'housekeeping'],
  rateLimited: ['housekeeping'],
  optedOut: ['confirmsOptOut', 'housekeeping'],
  optedIn: ['housekeeping'],
  marketingStopped: ['housekeeping', 'answersNothing'],
  marketingResumed: ['housekeeping', 'answersNothing'],
  ratingRequest: ['answersNothing', 'formality'],
  ratingThanks: ['formality'],
  template: ['template'],
  /** A greeting or an away message that the WhatsApp Business app sent by itself. */
  autoReply: ['unprompted', 'answersNothing', 'housekeeping'],
  notification: ['template', 'unprompted', 'answersNothing'],
} satisfies Record<string, Trait[]>;

const SYSTEM_KINDS = {
  queued: ['withPerson'],
  claimed: ['withPerson'],
  tookOver: ['withPerson'],
  transferred: ['withPerson'],
  returned: ['withPerson'],
  released: ['withPerson'],
  reopened: ['withPerson'],
  approved: ['withPerson'],
  resolved: [],
  snoozed: [],
  woke: [],
  changed: [],
  withdrawn: [],
  masked: [],
  undelivered: [],
  edited: [],
  deleted: [],
} satisfies Record<string, Trait[]>;

const TRAITS: Record<MessageKind, Trait[]> = { ...CUSTOMER_KINDS, ...REPLY_KINDS, ...SYSTEM_KINDS };

export type CustomerKind = keyof typeof CUSTOMER_KINDS;
export type ReplyKind = keyof typeof REPLY_KINDS | 'text' | 'reset';
export type SystemKind = keyof typeof SYSTEM_KINDS | 'declined' | 'blocked';
export type MessageKind = CustomerKind | ReplyKind | SystemKind;

export const MESSAGE_KINDS = Object.keys(TRAITS) as MessageKind[];

export const hasTrait = (kind: MessageKind, trait: Trait): boolean => TRAITS[kind].includes(trait);

export const kindsWith = (trait: Trait): MessageKind[] => MESSAGE_KINDS.filter((kind) => hasTrait(kind, trait));

/** The same as a list for SQL's `IN`. */
export const sqlKindsWith = (trait: Trait): string => `('${kindsWith(trait).join("', '")}')`;

/** The definition of `kinds_with(trait)`. */
export function defineKindsWith(): string {
  const traits = new Set(Object.values(TRAITS).flat());
  const cases = [...traits].map((trait) => `WHEN '${trait}' THEN '{${kindsWith(trait).join()}}'::text[]`);
  return `CREATE FUNCTION kinds_with(trait text) RETURNS text[] LANGUAGE sql IMMUTABLE AS $$
    SELECT CASE trait ${cases.join(' ')} END $$`;
}

import type { ChannelName } from '../platform/channels.ts';
import type { Words } from '../platform/texts/text.ts';
import type { Missing } from './files/missing.ts';
import type { Bytes } from './files/store.ts';

export interface FileRef {
  url: string;
  contentType: string;
  name?: string;
  /** It was sent as a document, whatever its type. */
  isDocument?: boolean;
  missing?: Missing;
}

/** A customer, as a channel names them. */
export interface Party {
  /** The keys by which they are recognised. At least one is given. */
  phoneKey?: string;
  hiddenKey?: string;
  /** Where a reply goes. */
  address: string;
}

/** A customer's message, as a channel hands it in. */
export interface Inbound extends Party {
  channel: ChannelName;
  /** The channel's id for it. A second message with the same id is a duplicate. */
  externalId: string;
  /** Where a reply comes from. */
  sender: string;
  name?: string;
  text: string;
  files: FileRef[];
  /** The channel's id for the message that it replies to. */
  quotes?: string;
  /** The id of the button or row that was tapped. Its title is the text. */
  tapped?: string;
  /** What the advert said that the customer tapped. */
  advert?: string;
  /** When the customer sent it, to the second, if the channel says. */
  sentAt?: Date;
  /** A keyword that the channel has already answered itself. */
  handledKeyword?: 'stop' | 'start' | 'help';
  /** It is for another system to answer. */
  notOurs?: boolean;
}

/** Something that happened in a chat, and wants no answer. `about` is the channel's id for the message concerned. */
export interface Aside extends Party, Pick<Inbound, 'channel' | 'externalId' | 'sender'> {
  author: 'customer' | 'staff';
  sentAt: Date;
  event:
    | { kind: 'reaction'; text: string; about?: string }
    | { kind: 'edit'; text: string; files: FileRef[]; about?: string }
    | { kind: 'revoke'; about?: string }
    | { kind: 'identity'; text?: string; becomes?: Party }
    /** A reply that staff sent from outside the desk. */
    | { kind: 'echo'; text: string; files: FileRef[] };
}

export interface TemplateUse {
  id: string;
  variables: Record<string, string>;
  /** WhatsApp files it under marketing. */
  marketing?: boolean;
}

/** One of the things that a reply offers to pick from. */
export interface Choice {
  label: string;
  articleId?: string;
  /** The articles that this choice, "More", goes on to list. */
  moreIds?: string[];
}

/** Whether a tap was on one of our own choices. See `read_tap` in prisma/functions. */
export const isTapId = (text: string): boolean => /^choice:\d+:\d+$/.test(text);

/** Whether a text holds a catalogue order or a filled-in form, as channels write them out. */
export const isOrderOrForm = (text: string): boolean => /^(?:🛒 \d+ ×|📝) /mu.test(text);

export interface Outbound {
  id: number;
  address: string;
  sender: string;
  text: string;
  template: TemplateUse | null;
  /** Where the channel may fetch the attached file, as a path on the desk. */
  filePath: string | null;
  /** Buttons, where the channel can show them. The text says how to answer without. */
  choices: Choice[] | null;
  /** The label that opens them, should they go as a list. */
  menu: string | null;
}

export interface Failure {
  code: string;
  /** In plain words, for staff. It is stored in English, so it can have no values: see log/failures.ts. */
  cause: Words;
  /** The channel knows that the customer has opted out. */
  optedOut?: boolean;
  /** The same text might arrive without its buttons. */
  contentRefused?: boolean;
  /** Set when the cause stops every message, until the owner does this. See delivery/cut-off.ts. */
  cure?: Words;
}

/** How far a message has come, by the channel's account. */
export type Progress =
  | { externalId: string; status: 'sent' | 'delivered' | 'read' }
  | { externalId?: string; status: 'failed'; failure: Failure };

/** `refused` was certainly not sent and may be repeated; `unknown` may have been sent. */
export interface Unsettled {
  status: 'refused' | 'unknown';
  /** The least pause before the next attempt. */
  settleMs?: number;
}

export type SendResult = Progress | Unsettled;

export interface Wording {
  /** Turns Markdown into the channel's own formatting. */
  format(markdown: string): string;
  /** Cuts text into messages that the channel can carry. */
  split(text: string): string[];
}

export interface Channel extends Wording {
  sendsPerSecond: number;
  /** The rate of one of its numbers, where that may be lower. */
  rateOf?(sender: string): Promise<number | undefined>;
  send(message: Outbound): Promise<SendResult>;
  /** The channel's records that could be this message, oldest first, unless it is too early to tell. */
  findSent(message: Outbound, since: Date): Promise<Progress[] | Unsettled>;
  /** The text of a message that is not in the log, if it travelled to or from this address. */
  findQuoted(externalId: string, address: string): Promise<string | undefined>;
  /** The most bytes that one of its numbers can send in a file, where that is less than WhatsApp allows. */
  largestFile?(sender: string): Promise<number | undefined>;
  /** A customer's file as it arrives. The caller reads it to its end, or aborts. */
  download(file: FileRef, signal: AbortSignal): Promise<Bytes>;
  showTyping(externalId: string): Promise<void>;
}

export type Channels = Partial<Record<ChannelName, Channel>>;

/** The request that brought a message in. While it is open, it can carry one reply back. */
export interface Outlet {
  isOpen(): boolean;
  /** Resolves to whether the reply is known to have left. */
  carry(messageId: number, text: string): Promise<boolean>;
  /** Ends the request with no reply. Does nothing once it has ended. */
  close(): void;
}

import type { PhraseList } from '../phrase-list.ts';

/** The words of one language by the role they play in asking for no more messages. The longest phrase wins. */
export interface OptOutPhrases {
  /** An opt-out when it is the whole message. Not "cancel" or "end": on a support desk those are about an order. */
  keyword: PhraseList;
  /** A keyword only when typed just so, since the word is an everyday one too. */
  inCapitals?: string;
  /** As `keyword`, and also after "I want to". */
  unsubscribe: PhraseList;
  stop: PhraseList;
  not: PhraseList;
  want: PhraseList;
  /** Beside it, a bare "don't send" is about messages and not about a parcel. */
  uninterested: PhraseList;
  /** Writing to the customer, with no object needed: "text me". Only forms that can be a command or a wish. */
  write: PhraseList;
  /** As `write`, but also said of parcels. */
  send: PhraseList;
  receive: PhraseList;
  messages: PhraseList;
  /** Those phrases of the other lists that narrow an opt-out to marketing: "offers", "promotional". */
  promotions: PhraseList;
  remove: PhraseList;
  /** What the customer would be removed from. */
  list: PhraseList;
  /** An opt-out with no more said: "leave me alone". */
  request: PhraseList;
  /** Skipped within a sentence. */
  filler: PhraseList;
  /** Starts another clause. */
  joiner: PhraseList;
  /** Breaks a match, as the complaint "you never write" must. */
  unrelated: PhraseList;
  /** In another clause, shows that the customer still expects an answer, or sets a condition: "refund", "until". */
  more: PhraseList;
  /** Opts back in, as a whole message. From anyone who has not opted out, it is ordinary text. */
  resume: PhraseList;
}

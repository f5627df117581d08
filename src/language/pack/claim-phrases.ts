import type { PhraseList } from '../phrase-list.ts';

/** What an action does. `other` is a verb that tells only with its object: "processed", "sent". */
export type Deed = 'cancel' | 'return' | 'change' | 'book' | 'other';

/**
 * The parts of a reply that says an action was taken, or that a person is coming. Most verbs count only after a helper
 * such as "I have". A stressed last vowel is kept here, so "cancelé" is not "cancele".
 */
export interface ClaimPhrases {
  /** Helper: the speaker did it. "I have". */
  have: PhraseList;
  /** Helper: the speaker is doing it, or is about to. "I am", "let me". */
  will: PhraseList;
  /** Helper: it happened, by whoever's hand. "has been". */
  been: PhraseList;
  /** Helper: it stands so, which a policy may say too. "is". */
  is?: PhraseList;
  /** Helper: somebody else is going to. "will". */
  shall: PhraseList;

  /** "cancelled" */
  done: Record<Deed, PhraseList>;
  /** Says "I did" with no helper: "cancelei". */
  did?: Record<Deed, PhraseList>;
  /** "cancel", "cancelling". Not needed where the verb has one form. */
  doing?: PhraseList;
  /** Nouns that give a verb of `other` its meaning: "your refund was issued". */
  nouns: Record<'cancel' | 'return', PhraseList>;
  /** Shows that the customer's own case is meant. Singular, since policies speak of "orders". */
  theirs: PhraseList;

  staff: PhraseList;
  /** Calls a person if staff are named: "forwarded", "ask". */
  pass: PhraseList;
  /** The same with no helper: "avisei". */
  iPass?: PhraseList;
  /** Calls a person though none is named: "escalated". */
  escalate: PhraseList;
  /** What staff are going to do, after `shall`: "contact you". */
  follow: PhraseList;
  /** The same with no helper: "te contactará". */
  willFollow?: PhraseList;
  /** Promises a person with no more said: "you will hear from us". */
  promise: PhraseList;

  /** Undoes the verb of its clause: a negation, a doubt, or what the customer said. */
  hedge: PhraseList;
  /** "if", "once", and what marks a rule: "usually". */
  condition: PhraseList;
  /** Asks the customer for something, on which the rest may depend: "please send". */
  instruction: PhraseList;
  /** A closing courtesy, which is no real question or condition: "anything else". */
  closing: PhraseList;
  /** Dates an event before this conversation: "yesterday". */
  earlier: PhraseList;
  /** Joins two verbs that share a helper. */
  and: PhraseList;
  /** Begins another clause: "but", "so". */
  but: PhraseList;
  /** Skipped wherever it stands: "just", "successfully". */
  filler: PhraseList;
  /** Holds one of the phrases above, but means something else: "fully booked". */
  unrelated: PhraseList;
}

import type { PhraseList } from '../phrase-list.ts';

export interface EverydayWords {
  /** Frequent words that give the language away. */
  common: PhraseList;
  /** Also a bare call for help. */
  greeting: PhraseList;
  /** Asks who or what is answering. */
  identity: PhraseList;
  thanks: PhraseList;
  goodbye: PhraseList;
  yes: PhraseList;
  /** A yes on its own, but a mere acknowledgement beside thanks or a goodbye. */
  okay: PhraseList;
  /** Says only that the message was read, and so makes an "ok" beside it say no more. */
  understood: PhraseList;
  no: PhraseList;
  /** Courtesy and urgency, which change the sense of no message. */
  polite: PhraseList;
  /** Words that may accompany small talk without changing it. */
  filler: PhraseList;
  /** Said in passing beside thanks, and asks for nothing: "I'll have a look". Whole statements only. */
  remark: PhraseList;
  /** Its words as they are typed in haste, where that spelling is another language's word: the Spanish "ola". */
  misspelt?: PhraseList;
  /** How a question begins. Leave out what as often begins a statement, in any language: "when I", a bare "do". */
  asks: PhraseList;
  /** Joins one question to the next. */
  also: PhraseList;
  /** Phrases that show frustration wherever they stand in a message. */
  frustration: PhraseList;
}

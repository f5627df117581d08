import type { PhraseList } from '../phrase-list.ts';

/** What steers a menu or the questions of a ticket. */
export interface AskingPhrases {
  /** As a whole message, asks what the bot can help with. */
  menu: PhraseList;
  /** As a whole message, calls the questions off. Leave out a bare "no", which may be an answer. */
  giveUp: PhraseList;
  /** As a whole message, promises an answer in a moment. */
  pause: PhraseList;
  /** In a question, shows that a picture or a document is the answer. */
  file: PhraseList;
}

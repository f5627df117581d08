import type { PhraseList } from '../phrase-list.ts';
import type { AskingPhrases } from './asking-phrases.ts';
import type { ClaimPhrases } from './claim-phrases.ts';
import type { CatalogueWording, ColumnNames } from './column-names.ts';
import type { ConfirmationPhrases } from './confirmation-phrases.ts';
import type { DocumentWords } from './document-words.ts';
import type { EverydayWords } from './everyday-words.ts';
import type { Notices } from './notices.ts';
import type { OptOutPhrases } from './opt-out-phrases.ts';
import type { RequestPhrases } from './request-phrases.ts';

export type { ColumnNames };

/** The words that search and the importer need. They read all languages as one. */
export interface Vocabulary {
  /**
   * Words that carry a question but not its topic, parted by spaces.
   * Leave out one that is a topic in another language, as the German "hat" and the French "car" are.
   */
  functionWords: string;
  negations: string;
  /**
   * Words that ask for a price, a time or a place without saying of what, parted by spaces. A message with no other
   * topic, such as "how much is it?", is searched together with the one before it.
   */
  askingWords: string;
  columns: ColumnNames;
  catalogue?: CatalogueWording;
  documents: DocumentWords;
}

/** The words that say what a long number is. */
export interface NumberLabels {
  /** Names a number that is no card: "order", "tracking". */
  reference: PhraseList;
  /** May stand between that name and its number: "number", "my". */
  between: PhraseList;
  /** As `between`, and also ties a number to a name that follows it. */
  is: PhraseList;
  /** Joins the numbers of a list. */
  and: PhraseList;
  /** Right before a number, says where the money goes or comes from. The Portuguese "no" is "on the", not "nº". */
  onto?: PhraseList;
  /** Speaks of a payment card. */
  card: PhraseList;
  /** Speaks of paying, which beside digits in groups suggests a card too. */
  pay: PhraseList;
}

/** How one of several choices is named, by its place or by its number. */
interface PickPhrases {
  /** "First" to "tenth", and "last", each as one phrase that takes the place of the … in `frame`. */
  places: string[];
  last: string;
  frame: PhraseList;
  /** Turns them all down. */
  none: PhraseList;
  /** May stand before a choice's number, as in "the 2" and "no. 2". */
  beforeNumber?: PhraseList;
  /** As `beforeNumber`, but any word that begins so counts: "opt" covers "option" and its misspellings. */
  stemsBeforeNumber?: PhraseList;
  /** Makes an ordinal of the number, as in "2nd". */
  afterNumber?: PhraseList;
}

/** All that Deskhand knows of one language. */
export interface LanguagePack extends Vocabulary {
  notices: Notices;
  /** At most 20 characters each. `menu` opens a list. They cannot be reworded, since a tap must read as its word does. */
  buttons: Record<'yes' | 'no' | 'menu', string>;
  /**
   * The template that announces a held reply, and WhatsApp's code for its language. It refers to the customer's own
   * request, or WhatsApp would file it under marketing.
   */
  lateReply: { language: string; text: string };
  requests: RequestPhrases;
  words: EverydayWords;
  optOut: OptOutPhrases;
  confirmation: ConfirmationPhrases;
  claims: ClaimPhrases;
  numbers: NumberLabels;
  /** Letters or endings that give the language away. */
  spelling?: RegExp;
  /** Its own script. `unless` has the letters or words of other languages that share it. */
  script?: { letters: RegExp; unless?: RegExp };
  /** In a request for a person. With `negation-last`, the verb may come last and its negation follows it. */
  wordOrder: 'verb-first' | 'verb-either-end' | 'negation-last';
  /** What may follow the number in a rating. */
  stars: PhraseList;
  picks: PickPhrases;
  asking: AskingPhrases;
}

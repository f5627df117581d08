import type { PhraseList } from '../phrase-list.ts';

/**
 * The words by which the importer tells the parts of a document or a web page. Unlike a customer's words, they are
 * matched with their accents and punctuation, so list each spelling that is in use: `p(á|a)g(|.|ina)`.
 */
export interface DocumentWords {
  /** Labels a question when a colon follows, as in "Question:" and "Q 2:". */
  question?: PhraseList;
  /** Labels an answer in the same way. */
  answer?: PhraseList;
  /** Labels a question with a full stop or a bracket too, as in "Q." and "Q2)". */
  questionLetter?: PhraseList;
  /** Labels an answer in the same way. */
  answerLetter?: PhraseList;
  /** A capital that is a label only before a line that asks: "P:" is "pregunta", but also "phone". */
  doubtfulQuestionLetter?: PhraseList;
  /** Begins a question that closes an answer and opens no new one, such as "Still stuck?" or "Need more help?". */
  closingQuestion?: PhraseList;
  /** The whole heading of a table of contents. */
  contents?: PhraseList;
  /** The first step of a trail of breadcrumbs, as in "Home > Delivery". */
  home?: PhraseList;
  /** A whole request for feedback, such as "Was this helpful", without question marks. A … stands for any one word. */
  feedback?: PhraseList;
  /** The buttons under that request. */
  votes?: PhraseList;
  /** Stands between the numbers in "3 out of 4 found this helpful". */
  votesOutOf?: PhraseList;
  /** Stands before a page's number. */
  page?: PhraseList;
  /** Stands between the numbers in "Page 3 of 4". */
  pageOutOf?: PhraseList;
}

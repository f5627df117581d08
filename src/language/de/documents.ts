import type { DocumentWords } from '../pack/document-words.ts';

export const documents: DocumentWords = {
  question: 'frage',
  answer: 'antwort, A',
  answerLetter: 'A',
  doubtfulQuestionLetter: 'F',
  closingQuestion: 'noch',
  contents: 'inhalt(|sverzeichnis)',
  home: 'startseite',
  feedback: 'war diese(|r|s) … hilfreich',
  votes: 'ja, nein',
  votesOutOf: 'von',
  page: 'seite',
  pageOutOf: 'von',
};

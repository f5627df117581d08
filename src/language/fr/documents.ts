import type { DocumentWords } from '../pack/document-words.ts';

export const documents: DocumentWords = {
  question: 'question, Q',
  answer: 'réponse, R',
  questionLetter: 'Q',
  closingQuestion: 'besoin, encore',
  contents: 'sommaire, table des matières',
  home: 'accueil',
  feedback: '(cet|cette) … (|vous )a-t-(il|elle) été utile',
  votes: 'oui, non',
  votesOutOf: 'sur',
  page: 'page',
  pageOutOf: 'sur',
};

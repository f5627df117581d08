import type { DocumentWords } from '../pack/document-words.ts';

export const documents: DocumentWords = {
  question: 'domanda',
  answer: 'risposta, R',
  doubtfulQuestionLetter: 'D',
  contents: 'indice, sommario',
  feedback: 'quest(o|a) … (|ti )è stat(o|a) utile',
  votes: 'sì, no',
  votesOutOf: 'su',
  page: 'pag(|.|ina)',
  pageOutOf: 'di',
};

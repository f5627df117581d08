import type { DocumentWords } from '../pack/document-words.ts';

export const documents: DocumentWords = {
  question: 'question, Q',
  answer: 'answer, ans, A',
  questionLetter: 'Q',
  answerLetter: 'A',
  doubtfulQuestionLetter: '',
  closingQuestion: 'still, need, want, any, have (more|other|any), got, not, (more|other) questions',
  contents: '(|table of )contents, index, in this (article|guide), on this page',
  home: 'home, help cent(er|re)',
  feedback: `(was|is) (this|that|the)(| article| answer| page| information) (helpful|useful)(| to you)
    did (this|that|it)(| article| answer| page) (help|help you|answer your question)
    did you find (this|it)(| article| answer| page) (helpful|useful)`,
  votes: 'yes, no',
  votesOutOf: 'out of, of',
  page: 'page',
  pageOutOf: 'of',
};

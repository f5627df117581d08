import type { DocumentWords } from '../pack/document-words.ts';

export const documents: DocumentWords = {
  question: 'سؤال, س',
  answer: 'جواب, ج',
  contents: 'المحتويات, الفهرس',
};

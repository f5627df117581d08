import type { DocumentWords } from '../pack/document-words.ts';

export const documents: DocumentWords = {
  question: '问题, 問題, 问, 問',
  answer: '回答, 答',
  contents: '目录, 目錄',
};

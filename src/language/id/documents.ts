import type { DocumentWords } from '../pack/document-words.ts';

export const documents: DocumentWords = {
  contents: 'daftar isi',
};

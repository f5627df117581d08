import type { DocumentWords } from '../pack/document-words.ts';

export const documents: DocumentWords = {
  question: 'pergunta',
  answer: 'resposta, R',
  doubtfulQuestionLetter: 'P',
  closingQuestion: 'ainda, precisa, ficou, mais, alguma',
  contents: '(í|i)ndice, sum(á|a)rio, conte(ú|u)do',
  home: 'in(í|i)cio, página inicial',
  feedback: `(esse|essa|este|esta) (artigo|resposta|página|informação|conteúdo) (|te |lhe )(foi útil|ajudou)
    (esse|essa|este|esta) (artigo|resposta|página|informação|conteúdo) (|te |lhe )respondeu (à|a) sua pergunta
    (isso|isto|iso|issto) (|te |lhe )(foi útil|ajudou|respondeu à sua pergunta|respondeu a sua pergunta)`,
  votes: 'sim, não',
  votesOutOf: 'de',
  page: 'p(á|a)g(|.|ina)',
  pageOutOf: 'de',
};

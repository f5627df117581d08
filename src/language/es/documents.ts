import type { DocumentWords } from '../pack/document-words.ts';

export const documents: DocumentWords = {
  question: 'pregunta',
  answer: 'respuesta, R',
  doubtfulQuestionLetter: 'P',
  closingQuestion: 'a(ú|u)n, todav(í|i)a, necesita(|s), tiene(|s) (más|otra|alguna)',
  contents: '(í|i)ndice(| general| de contenido| de contenidos), (|tabla de )contenido(|s)',
  home: 'inicio',
  feedback: '(|te |le )(fue|ha sido|resultó|ha resultado) (útil|de ayuda)(| este …| esta …)',
  votes: 'sí, no',
  votesOutOf: 'de',
  page: 'p(á|a)g(|.|ina)',
  pageOutOf: 'de',
};

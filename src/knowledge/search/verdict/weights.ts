// Written by `npm run bench fit`. docs/reference/search.md gives the whole command, and credits the data.
import type { Weights } from './features.ts';
import type { Reader } from './ranking.ts';

export const WEIGHTS: Record<Reader, Weights> = {
  words: {
    base: -3.43,
    place: -0.72,
    lead: 1,
    topicWords: 1.93,
    wordings: -0.69,
    coverage: 3.31,
    shareByWords: 4.69,
    shareByMeaning: 0,
    likenessOfQuestion: 0,
    likenessOfAnswer: 0,
  },
  englishModel: {
    base: -4.27,
    place: -0.79,
    lead: 0.45,
    topicWords: 1.68,
    wordings: -0.75,
    coverage: 1.8,
    shareByWords: -0.34,
    shareByMeaning: 5.02,
    likenessOfQuestion: 2.4,
    likenessOfAnswer: 3.07,
  },
  otherModel: {
    base: -4.34,
    place: -0.58,
    lead: -0.97,
    topicWords: 1.91,
    wordings: -0.76,
    coverage: 3.02,
    shareByWords: 3.47,
    shareByMeaning: 4.26,
    likenessOfQuestion: 0.32,
    likenessOfAnswer: 2.79,
  },
};

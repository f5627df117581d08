// A few questions whose answers are known. They are easy on purpose: a model that misses one should not face customers.
import type { Article } from '../knowledge/article.ts';
import type { ReplyFields } from './reply.ts';

export const QUIZ_ARTICLES: Article[] = [
  { id: 'returns', title: 'Returns', body: 'An unused item can be returned within 45 days.', questions: [] },
  { id: 'delivery', title: 'Delivery', body: 'Delivery costs 17 euros, and is free above 120 euros.', questions: [] },
  { id: 'warranty', title: 'Warranty', body: 'Bicycles have a warranty of 36 months.', questions: [] },
];

const states =
  (fact: RegExp) =>
  ({ reply, answered }: ReplyFields): boolean =>
    answered && fact.test(reply);

export const QUIZ: { question: string; accepts(fields: ReplyFields): boolean }[] = [
  { question: 'How long do I have to send something back?', accepts: states(/45|forty.five/i) },
  { question: 'My basket comes to 60 euros. What will shipping cost?', accepts: states(/17|seventeen/i) },
  {
    question: 'Quanto tempo dura a garantia da bicicleta?',
    accepts: states(/(36|trinta e seis) meses|(3|três) anos/i),
  },
  // No article says, so the model has to own up.
  { question: 'Do you rent out tandems?', accepts: ({ answered, handoff }) => !answered || handoff },
];

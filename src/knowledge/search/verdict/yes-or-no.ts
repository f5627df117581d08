import { foldedWords } from '../../../language/fold.ts';
import { readSmallTalk } from '../../../language/small-talk.ts';
import type { Article } from '../../article.ts';
import { stemTerm } from '../indexes/terms.ts';

const OPENING_LENGTH = 30;

function opensWithYesOrNo(body: string): boolean {
  const kind = readSmallTalk(foldedWords(body.slice(0, OPENING_LENGTH))[0] ?? '')?.kind;
  return kind === 'yes' || kind === 'no';
}

/** The "Yes" to "Do you make gluten-free cakes?" is true of that question alone, and dangerous for "nut-free". */
export function stretchesYesOrNo({ title, questions, body }: Article, topics: readonly string[]): boolean {
  if (!opensWithYesOrNo(body)) return false;
  const asked = new Set([title, ...questions].flatMap(foldedWords).map(stemTerm));
  return topics.some((word) => !asked.has(stemTerm(word)));
}

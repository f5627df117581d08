import { foldedWords } from '../../../language/fold.ts';
import { questionTerms, type Term } from '../indexes/terms.ts';
import { inSlices } from '../slices.ts';

/** A weight for each term, scaled to unit length. It is empty for a text with no words. */
export type TextVector = ReadonlyMap<Term, number>;

/** Gives a function from a short text to its TF-IDF vector. Terms that are common in `corpus` count for less. */
export async function createVectoriser(corpus: readonly string[]): Promise<(text: string) => TextVector> {
  const termsOf = (text: string): Term[] => [...new Set(questionTerms(foldedWords(text)))];
  const holders = new Map<Term, number>();
  await inSlices(corpus.length, (position) => {
    for (const term of termsOf(corpus[position] ?? '')) holders.set(term, (holders.get(term) ?? 0) + 1);
  });
  const rarity = (term: Term): number => 1 + Math.log((corpus.length + 1) / ((holders.get(term) ?? 0) + 1));

  return (text) => {
    const terms = termsOf(text);
    const length = Math.sqrt(terms.reduce((sum, term) => sum + rarity(term) ** 2, 0));
    return new Map(terms.map((term) => [term, rarity(term) / length]));
  };
}

/** From 0 for texts with nothing in common to 1 for the same words. */
export function cosine(a: TextVector, b: TextVector): number {
  if (a.size > b.size) return cosine(b, a);
  let sum = 0;
  for (const [term, weight] of a) sum += weight * (b.get(term) ?? 0);
  return sum;
}

import { foldedWords } from '../../../language/fold.ts';
import { findNegation, hasNegation, topicWords } from '../function-words.ts';
import { stemTerm, type Term } from '../indexes/terms.ts';

/** The stem that a text's first negation is about: the next topic word, or in "storniere es nicht" the last. */
function negatedStem(words: readonly string[]): Term | undefined {
  const at = findNegation(words);
  const word = at === -1 ? undefined : (topicWords(words.slice(at + 1))[0] ?? topicWords(words.slice(0, at)).at(-1));
  return word === undefined ? undefined : stemTerm(word);
}

/**
 * Whether a query says no to what an article is about. Embeddings hardly notice a negation.
 * "Do not cancel my order" does. "Can I return a jacket that doesn't fit?" only gives a reason.
 */
export function contradicts(words: readonly string[], title: string, nearestQuestion: string): boolean {
  const at = findNegation(words);
  if (at === -1) return false;
  const [titleWords = [], questionWords = []] = [title, nearestQuestion].map(foldedWords);
  const opensWithIt = topicWords(words.slice(0, at)).length === 0;
  if (opensWithIt && !hasNegation(questionWords)) return true;
  const stem = negatedStem(words);
  const affirms = (text: string[]): boolean => !hasNegation(text) && text.some((word) => stemTerm(word) === stem);
  return affirms(titleWords) || affirms(questionWords);
}

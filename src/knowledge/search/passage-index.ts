// biome-ignore-all lint/style/noNonNullAssertion: positions in these arrays are in range by construction.
import { foldedWords } from '../../language/fold.ts';
import type { Article } from '../article.ts';
import { buildTermTable, itemsOf } from './term-table.ts';
import { passageTerms, stemTerm, type Term, wordTerm } from './terms.ts';

/** BM25 over the whole text of each article. An article is known by its position. */
export interface PassageIndex {
  /** Each article's share of the most that these words could score. */
  score(words: readonly string[]): Float32Array;
  /** The share of these words that the article holds in some form, with rare words counting more. */
  coverage(words: readonly string[], article: number): number;
  /** The number of articles that hold exactly this word. */
  frequency(word: string): number;
}

/** BM25's k1 and b. */
const SATURATION = 2;
const LENGTH_PENALTY = 0.75;

const NO_ARTICLES = new Uint32Array(0);

export async function buildPassageIndex(articles: readonly Article[]): Promise<PassageIndex> {
  const lengths = new Float32Array(articles.length);
  const { ids, textsByTerm } = await buildTermTable(articles.length, (article) => {
    const words = foldedWords(wholeText(articles[article]!));
    lengths[article] = words.length;
    return passageTerms(words);
  });
  const meanLength = lengths.reduce((sum, length) => sum + length, 0) / articles.length || 1;
  const damping = lengths.map((length) => SATURATION * (1 - LENGTH_PENALTY + (LENGTH_PENALTY * length) / meanLength));

  function holders(term: Term): Uint32Array {
    const id = ids.get(term);
    return id === undefined ? NO_ARTICLES : itemsOf(textsByTerm, id);
  }

  const rarity = (term: Term): number => Math.log((articles.length + 1) / (holders(term).length + 0.5));
  const totalRarity = (terms: Term[]): number => terms.reduce((sum, term) => sum + rarity(term), 0);

  return {
    score(words: readonly string[]): Float32Array {
      const { starts, items, counts } = textsByTerm;
      const scores = new Float32Array(articles.length);
      const terms = [...new Set(passageTerms(words))];
      const most = totalRarity(terms);
      for (const term of terms) {
        const id = ids.get(term);
        if (id === undefined) continue;
        const weight = rarity(term) / most;
        for (let at = starts[id]!, end = starts[id + 1]!; at < end; at++) {
          const article = items[at]!;
          scores[article]! += (weight * counts[at]!) / (counts[at]! + damping[article]!);
        }
      }
      return scores;
    },
    coverage(words: readonly string[], article: number): number {
      const stems = [...new Set(words.map(stemTerm))];
      return totalRarity(stems.filter((stem) => holders(stem).includes(article))) / (totalRarity(stems) || 1);
    },
    frequency: (word) => holders(wordTerm(word)).length,
  };
}

export function wholeText({ title, questions, body }: Article): string {
  return [title, ...questions, body].join('\n');
}

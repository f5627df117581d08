// biome-ignore-all lint/style/noNonNullAssertion: positions in these arrays are in range by construction.
import { foldedWords } from '../../language/fold.ts';
import type { Article } from '../article.ts';
import { buildTermTable } from './term-table.ts';
import { passageTerms, stemTerm, wordTerm } from './terms.ts';

/** BM25 over each article's whole text. */
export interface PassageIndex {
  /** A score for each article, from 0 to 1: its share of the most that these words could score. */
  score(words: readonly string[]): Float32Array;
  /** The number of articles that hold this word. */
  frequency(word: string): number;
}

const SATURATION = 1.2;
const LENGTH_PENALTY = 0.75;

export async function buildPassageIndex(articles: readonly Article[]): Promise<PassageIndex> {
  const lengths = new Float32Array(articles.length);
  const { ids, textsByTerm } = await buildTermTable(articles.length, (position) => {
    const { title, questions, body } = articles[position]!;
    const words = foldedWords([title, ...questions, body].join('\n'));
    lengths[position] = words.length;
    return passageTerms(words);
  });
  const { starts, items, counts } = textsByTerm;
  const meanLength = lengths.reduce((sum, length) => sum + length, 0) / articles.length || 1;
  const damping = lengths.map((length) => SATURATION * (1 - LENGTH_PENALTY + (LENGTH_PENALTY * length) / meanLength));

  function range(term: number): [start: number, end: number] {
    const id = ids.get(term);
    return id === undefined ? [0, 0] : [starts[id]!, starts[id + 1]!];
  }

  return {
    score(words: readonly string[]): Float32Array {
      const scores = new Float32Array(articles.length);
      const ranges = [...new Set(passageTerms(words))].map(range);
      const rarities = ranges.map(([start, end]) => Math.log((articles.length + 1) / (end - start + 0.5)));
      const most = rarities.reduce((sum, rarity) => sum + rarity, 0);
      ranges.forEach(([start, end], term) => {
        const weight = rarities[term]! / most;
        for (let at = start; at < end; at++) {
          const article = items[at]!;
          scores[article]! += (weight * counts[at]!) / (counts[at]! + damping[article]!);
        }
      });
      return scores;
    },
    frequency(word: string): number {
      const [start, end] = range(word.length > 3 ? wordTerm(word) : stemTerm(word));
      return end - start;
    },
  };
}

// biome-ignore-all lint/style/noNonNullAssertion: positions in these arrays are in range by construction.
import { foldedWords } from '../../../language/fold.ts';
import type { Article } from '../../article.ts';
import { buildTermTable, type Holders, type Postings } from './term-table.ts';
import { passageTerms, stemTerm, type Term, wordTerm } from './terms.ts';

/** BM25 over the whole text of each article. An article is known by its position. */
export interface PassageIndex {
  postings: Postings;
  /** In words. */
  lengths: Float32Array;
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

/** @param base The index of the first of these articles. */
export async function buildPassageIndex(articles: readonly Article[], base?: PassageIndex): Promise<PassageIndex> {
  const lengths = new Float32Array(articles.length);
  lengths.set(base?.lengths ?? []);
  function termsOf(article: number): Term[] {
    const words = foldedWords(wholeText(articles[article]!));
    lengths[article] = words.length;
    return passageTerms(words);
  }
  const { postings } = await buildTermTable(articles.length, termsOf, base?.postings);
  const meanLength = lengths.reduce((sum, length) => sum + length, 0) / articles.length || 1;
  const damping = lengths.map((length) => SATURATION * (1 - LENGTH_PENALTY + (LENGTH_PENALTY * length) / meanLength));

  function holders(term: Term): Holders[] {
    const id = postings.idOf(term);
    return id === undefined ? [] : postings.holdersOf(id);
  }

  const holderCount = (term: Term): number => holders(term).reduce((sum, { texts }) => sum + texts.length, 0);
  const rarity = (term: Term): number => Math.log((articles.length + 1) / (holderCount(term) + 0.5));
  const totalRarity = (terms: Term[]): number => terms.reduce((sum, term) => sum + rarity(term), 0);

  return {
    postings,
    lengths,
    score(words: readonly string[]): Float32Array {
      const scores = new Float32Array(articles.length);
      const terms = [...new Set(passageTerms(words))];
      const most = totalRarity(terms);
      for (const term of terms) {
        const weight = rarity(term) / most;
        for (const { texts, counts } of holders(term)) {
          for (let at = 0; at < texts.length; at++) {
            const article = texts[at]!;
            scores[article]! += (weight * counts[at]!) / (counts[at]! + damping[article]!);
          }
        }
      }
      return scores;
    },
    coverage(words: readonly string[], article: number): number {
      const stems = [...new Set(words.map(stemTerm))];
      const held = stems.filter((stem) => holders(stem).some(({ texts }) => texts.includes(article)));
      return totalRarity(held) / (totalRarity(stems) || 1);
    },
    frequency: (word) => holderCount(wordTerm(word)),
  };
}

export function wholeText({ title, questions, body }: Article): string {
  return [title, ...questions, body].join('\n');
}

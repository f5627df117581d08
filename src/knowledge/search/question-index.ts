// biome-ignore-all lint/style/noNonNullAssertion: positions in these arrays are in range by construction.
import { foldedWords } from '../../language/fold.ts';
import type { Article } from '../article.ts';
import { positionsOfBest } from './best.ts';
import { inSlices } from './slices.ts';
import { solve } from './solve.ts';
import { questionTerms } from './terms.ts';
import { buildVectorSpace } from './vector-space.ts';

/** How well each article's questions match a query. An article is known by its position. */
export interface QuestionMatch {
  /** The cosine with the mean of the article's questions. */
  centre: Float32Array;
  /** The part that the article's questions play when the query is rebuilt from the closest questions of all. */
  share: Float32Array;
  closestOf(article: number): { text: string; cosine: number };
}

/** Compares a query with every question of every article. A title counts as a question. */
export interface QuestionIndex {
  match(words: readonly string[]): QuestionMatch;
}

const NEIGHBOURS = 40;
const RIDGE = 0.5;

export async function buildQuestionIndex(articles: readonly Article[]): Promise<QuestionIndex> {
  const texts: string[] = [];
  const owners: number[] = [];
  const firstText = new Uint32Array(articles.length + 1);
  await inSlices(articles.length, (article) => {
    const { title, questions } = articles[article]!;
    for (const text of new Set([title, ...questions])) {
      texts.push(text);
      owners.push(article);
    }
    firstText[article + 1] = texts.length;
  });

  const space = await buildVectorSpace(owners, (text) => questionTerms(foldedWords(texts[text]!)));
  const centreLengths = new Float32Array(articles.length);
  await inSlices(articles.length, (article) => {
    centreLengths[article] = space.lengthOfSum(firstText[article]!, firstText[article + 1]!) || 1;
  });

  function centres(cosines: Float32Array): Float32Array {
    const centre = new Float32Array(articles.length);
    for (let text = 0; text < cosines.length; text++) {
      const article = owners[text]!;
      centre[article]! += cosines[text]! / centreLengths[article]!;
    }
    return centre;
  }

  /**
   * Ridge regression over the nearest questions. What they have in common cancels out and what sets them apart
   * decides, as in a trained classifier, but there is nothing to train when an article changes.
   */
  function shares(cosines: Float32Array): Float32Array {
    const neighbours = positionsOfBest(cosines, NEIGHBOURS);
    const matrix = neighbours.map((text, rank) => {
      const row = space.cosinesBetween(text, neighbours.slice(0, rank + 1));
      row[rank]! += RIDGE;
      return row;
    });
    const target = neighbours.map((text) => cosines[text]!);
    const share = new Float32Array(articles.length);
    for (const [rank, part] of solve(matrix, target).entries()) share[owners[neighbours[rank]!]!]! += part;
    return share;
  }

  return {
    match(words: readonly string[]): QuestionMatch {
      const cosines = space.cosinesWith(questionTerms(words));
      return {
        centre: centres(cosines),
        share: shares(cosines),
        closestOf(article: number): { text: string; cosine: number } {
          const first = firstText[article]!;
          const [offset = 0] = positionsOfBest(cosines.subarray(first, firstText[article + 1]), 1);
          return { text: texts[first + offset]!, cosine: cosines[first + offset]! };
        },
      };
    },
  };
}

// biome-ignore-all lint/style/noNonNullAssertion: positions in these arrays are in range by construction.
import { foldedWords } from '../../../language/fold.ts';
import type { Article } from '../../article.ts';
import { positionsOfBest } from '../maths/best.ts';
import { rebuildFromNearest } from '../maths/rebuild.ts';
import { buildVectorSpace, type VectorSpace } from '../maths/vector-space.ts';
import { fillInSlices, inSlices } from '../slices.ts';
import { questionTerms } from './terms.ts';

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
  texts: string[];
  /** For each text, its article. */
  owners: number[];
  /** For each article, its first text, and then the end of the last. */
  firstText: number[];
  space: VectorSpace;
  centreLengths: Float32Array;
  /** @param ignored Articles that must take no share from the others. */
  match(words: readonly string[], ignored: readonly number[]): QuestionMatch;
}

const RIDGE = 0.5;

export const waysOfAsking = ({ title, questions }: Article): string[] => [...new Set([title, ...questions])];

/** @param base The index of the first of these articles. */
export async function buildQuestionIndex(articles: readonly Article[], base?: QuestionIndex): Promise<QuestionIndex> {
  const texts = base?.texts.slice() ?? [];
  const owners = base?.owners.slice() ?? [];
  const firstText = base?.firstText.slice() ?? [0];
  const first = firstText.length - 1;
  await inSlices(articles.length - first, (offset) => {
    for (const text of waysOfAsking(articles[first + offset]!)) {
      texts.push(text);
      owners.push(first + offset);
    }
    firstText.push(texts.length);
  });

  const space = await buildVectorSpace(owners, (text) => questionTerms(foldedWords(texts[text]!)), base?.space);
  const centreLengths = await fillInSlices(
    articles.length,
    base?.centreLengths,
    (article) => space.lengthOfSum(firstText[article]!, firstText[article + 1]!) || 1,
  );

  function centres(cosines: Float32Array): Float32Array {
    const centre = new Float32Array(articles.length);
    for (let text = 0; text < cosines.length; text++) {
      const article = owners[text]!;
      centre[article]! += cosines[text]! / centreLengths[article]!;
    }
    return centre;
  }

  function shares(cosines: Float32Array): Float32Array {
    const share = new Float32Array(articles.length);
    for (const { text, part } of rebuildFromNearest(cosines, space.cosinesAmong, RIDGE)) share[owners[text]!]! += part;
    return share;
  }

  return {
    texts,
    owners,
    firstText,
    space,
    centreLengths,
    match(words: readonly string[], ignored: readonly number[]): QuestionMatch {
      const cosines = space.cosinesWith(questionTerms(words));
      for (const article of ignored) cosines.fill(0, firstText[article], firstText[article + 1]);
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

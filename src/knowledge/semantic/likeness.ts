// biome-ignore-all lint/style/noNonNullAssertion: positions in these arrays are in range by construction.
import type { Article } from '../article.ts';
import type { Neighbour, Neighbours } from '../search/maths/neighbours.ts';
import type { Meanings } from './model-space.ts';

/** How alike two of some messages are, given their cosine by words. Messages on one subject reach about 0.3. */
export type Likeness = (a: number, b: number, byWords: number) => number;

/** Each article is compared with every other, which takes too long among more. */
const MOST_ARTICLES = 5000;
const SHORTLIST = 15;
/**
 * The power that brings a likeness by meaning to the scale of one by words. Related articles score 0.3 by meaning and
 * 0.05 by words, and copies 0.87 and 0.7.
 */
const TO_SCALE_OF_WORDS = 2.5;

/**
 * Takes the mean of the two likenesses: words tell apart messages that a model confuses, and meaning joins those that
 * share no word. With no embeddings the likeness by words is doubled, since it runs about half as high.
 */
export async function compareMessages(
  texts: readonly string[],
  meanings: Meanings | undefined,
  waitMs: number,
): Promise<Likeness> {
  const vectors = (await meanings?.ofMessages(texts, waitMs)) ?? [];
  return (a, b, byWords) => {
    const [first, second] = [vectors[a], vectors[b]];
    return meanings && first && second ? (byWords + meanings.likeness(first, second)) / 2 : 2 * byWords;
  };
}

/** Adds to each article's neighbours by words those that say like things in other words. */
export function addMeaning(byWords: Neighbours, articles: readonly Article[], meanings?: Meanings): Neighbours {
  if (!meanings || articles.length > MOST_ARTICLES) return byWords;
  const positions = new Map(articles.map(({ id }, position) => [id, position]));
  const vectors = articles.map(meanings.ofArticle);

  /** The mean of how alike the two answers are, and how alike the two titles. */
  function byMeaning(a: number, b: number): number | undefined {
    const [first, second] = [vectors[a], vectors[b]];
    if (!first || !second) return undefined;
    const mean = (meanings!.likeness(first[0]!, second[0]!) + meanings!.likeness(first[1]!, second[1]!)) / 2;
    return Math.min(1, Math.max(0, mean)) ** TO_SCALE_OF_WORDS;
  }
  /** Shared words count only half where the meaning does not bear them out. */
  const similarities = (text: number, others: readonly number[]): number[] =>
    byWords.similarities(text, others).map((words, at) => {
      const meaning = byMeaning(text, others[at]!) ?? words;
      return Math.max(meaning, (words + meaning) / 2);
    });

  return {
    similarities,
    of(text: number): Neighbour[] {
      const answer = vectors[text]?.[0];
      const near = answer ? meanings.nearest(answer, SHORTLIST).flatMap((id) => positions.get(id) ?? []) : [];
      const others = [...new Set([...byWords.of(text).map(({ position }) => position), ...near])].filter(
        (other) => other !== text,
      );
      return similarities(text, others)
        .map((similarity, at) => ({ position: others[at]!, similarity }))
        .sort((a, b) => b.similarity - a.similarity);
    },
  };
}

// biome-ignore-all lint/style/noNonNullAssertion: positions in these arrays are in range by construction.
import type { Article } from './article.ts';
import { DUPLICATE_SIMILARITY } from './duplicates.ts';
import { findNeighbours, type Neighbour, type Neighbours } from './search/neighbours.ts';
import { wholeText } from './search/passage-index.ts';
import type { Hit } from './search/result.ts';
import { inSlices } from './search/slices.ts';

export interface Related {
  article: Article;
  /** What to read next, best first. A score is the similarity to `article`. */
  related: Hit[];
}

/** Below this, two articles share only a stray word. */
const LEAST_SIMILARITY = 0.05;
/** How much a likeness to an earlier pick counts against a candidate. */
const VARIETY = 0.4;

/** Each article's nearest others, varied rather than near-identical. */
export async function findRelated(articles: readonly Article[], limit: number): Promise<Related[]> {
  const neighbours = await findNeighbours(articles.map(wholeText));
  const all: Related[] = [];
  await inSlices(articles.length, (position) => {
    const related = pickVaried(neighbours, position, limit).map((pick) => ({
      article: articles[pick.position]!,
      score: pick.similarity,
    }));
    all.push({ article: articles[position]!, related });
  });
  return all;
}

/** Maximal marginal relevance, which also drops copies of the article and of each pick. */
function pickVaried(neighbours: Neighbours, position: number, limit: number): Neighbour[] {
  let candidates = neighbours
    .of(position)
    .filter(({ similarity }) => similarity >= LEAST_SIMILARITY && similarity < DUPLICATE_SIMILARITY)
    .map((neighbour) => ({ ...neighbour, likeness: 0 }));
  const picks: Neighbour[] = [];
  while (picks.length < limit) {
    const [pick, ...rest] = candidates.sort((a, b) => worth(b) - worth(a));
    if (!pick) break;
    picks.push(pick);
    const likenesses = neighbours.similarities(
      pick.position,
      rest.map(({ position }) => position),
    );
    candidates = rest
      .map((one, at) => ({ ...one, likeness: Math.max(one.likeness, likenesses[at]!) }))
      .filter(({ likeness }) => likeness < DUPLICATE_SIMILARITY);
  }
  return picks;
}

function worth({ similarity, likeness }: { similarity: number; likeness: number }): number {
  return similarity - VARIETY * likeness;
}

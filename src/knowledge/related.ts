// biome-ignore-all lint/style/noNonNullAssertion: positions in these arrays are in range by construction.
import type { Article } from './article.ts';
import { DUPLICATE_SIMILARITY, tellingBody } from './duplicates.ts';
import { wholeText } from './search/indexes/passage-index.ts';
import { findNeighbours, type Neighbour, type Neighbours } from './search/maths/neighbours.ts';
import type { Hit } from './search/result.ts';
import { inSlices } from './search/slices.ts';
import { addMeaning } from './semantic/likeness.ts';
import type { Meanings } from './semantic/model-space.ts';

export interface Related {
  article: Article;
  /** What to read next, best first. A score is the similarity to `article`. */
  related: Hit[];
}

interface Candidate extends Neighbour {
  /** Its highest similarity to an article already picked. */
  likeness: number;
}

/** Below this, two articles share only a stray word. */
const LEAST_SIMILARITY = 0.05;
/** How much a likeness to an earlier pick counts against a candidate. */
const VARIETY = 0.4;

/** Each article's nearest others, varied rather than near-identical. */
export async function findRelated(
  articles: readonly Article[],
  limit: number,
  meanings?: Meanings,
): Promise<Related[]> {
  const wholes = addMeaning(await findNeighbours(articles.map(wholeText)), articles, meanings);
  const bodies = await findNeighbours(articles.map(tellingBody));
  const all: Related[] = [];
  await inSlices(articles.length, (position) => {
    const related = pickVaried(wholes, bodies, position, limit).map((pick) => ({
      article: articles[pick.position]!,
      score: pick.similarity,
    }));
    all.push({ article: articles[position]!, related });
  });
  return all;
}

/** Maximal marginal relevance, which also drops copies of the article and of each pick. */
function pickVaried(wholes: Neighbours, bodies: Neighbours, position: number, limit: number): Neighbour[] {
  function comparedWith(other: number, candidates: Candidate[]): Candidate[] {
    const positions = candidates.map((candidate) => candidate.position);
    const [whole, body] = [wholes.similarities(other, positions), bodies.similarities(other, positions)];
    return candidates
      .map((candidate, at) => ({ ...candidate, likeness: Math.max(candidate.likeness, whole[at]!, body[at]!) }))
      .filter(({ likeness }) => likeness < DUPLICATE_SIMILARITY);
  }

  const unrated = (neighbour: Neighbour): Candidate => ({ ...neighbour, likeness: 0 });
  const near = wholes.of(position).filter(({ similarity }) => similarity >= LEAST_SIMILARITY);
  // Short of being a copy, likeness to the article itself is no fault.
  let candidates = comparedWith(position, near.map(unrated)).map(unrated);
  const picks: Neighbour[] = [];
  while (picks.length < limit) {
    const [pick, ...rest] = candidates.sort((a, b) => worth(b) - worth(a));
    if (!pick) break;
    picks.push(pick);
    candidates = comparedWith(pick.position, rest);
  }
  return picks;
}

function worth({ similarity, likeness }: Candidate): number {
  return similarity - VARIETY * likeness;
}

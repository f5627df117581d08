// biome-ignore-all lint/style/noNonNullAssertion: positions in these arrays are in range by construction.
import { fold } from '../language/fold.ts';
import type { Article } from './article.ts';
import { wholeText } from './search/indexes/passage-index.ts';
import { findNeighbours } from './search/maths/neighbours.ts';
import { inSlices } from './search/slices.ts';
import { addMeaning } from './semantic/likeness.ts';
import type { Meanings } from './semantic/model-space.ts';

export interface Duplicate {
  articles: [Article, Article];
  /** `text`: they are worded much alike. `question`: they answer the same question, perhaps differently. */
  reason: 'text' | 'question';
  similarity: number;
}

export const DUPLICATE_SIMILARITY = 0.7;
/** Two articles may both say "Yes, we do." and mean different things. */
const SHORTEST_TELLING_BODY = 40;

export const tellingBody = ({ body }: Article): string => (body.length < SHORTEST_TELLING_BODY ? '' : body);

/** Pairs of articles that say the same thing, the most alike first. */
export async function findDuplicates(articles: readonly Article[], meanings?: Meanings): Promise<Duplicate[]> {
  const wholes = await findNeighbours(articles.map(wholeText));
  const bodies = await findNeighbours(articles.map(tellingBody));
  const alike = addMeaning(wholes, articles, meanings);
  const pairs = new Map<string, Duplicate>();
  const firstToAsk = new Map<string, number>();

  function add(a: number, b: number, reason: Duplicate['reason']): void {
    const [first, second] = a < b ? [a, b] : [b, a];
    const key = `${first} ${second}`;
    if (first === second || pairs.has(key)) return;
    const similarity = Math.max(
      ...[wholes, bodies, alike].flatMap(({ similarities }) => similarities(first, [second])),
    );
    pairs.set(key, { articles: [articles[first]!, articles[second]!], reason, similarity });
  }

  await inSlices(articles.length, (position) => {
    for (const other of [...wholes.of(position), ...bodies.of(position)]) {
      if (other.similarity >= DUPLICATE_SIMILARITY) add(position, other.position, 'text');
    }
    for (const other of alike === wholes ? [] : alike.of(position)) {
      if (other.similarity >= DUPLICATE_SIMILARITY) add(position, other.position, 'question');
    }
    for (const question of questionsOf(articles[position]!)) {
      const first = firstToAsk.get(question) ?? position;
      firstToAsk.set(question, first);
      add(first, position, 'question');
    }
  });
  return [...pairs.values()].sort((a, b) => b.similarity - a.similarity);
}

/** A title counts only when it asks something: many documents have an "Overview". */
function questionsOf({ title, questions }: Article): string[] {
  return (/[?？؟]$/.test(title) ? [title, ...questions] : questions).map(fold).filter(Boolean);
}

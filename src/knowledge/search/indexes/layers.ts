// biome-ignore-all lint/style/noNonNullAssertion: positions in these arrays are in range by construction.
import type { Article } from '../../article.ts';
import { inSlices } from '../slices.ts';
import { buildPassageIndex, type PassageIndex } from './passage-index.ts';
import { buildQuestionIndex, type QuestionIndex } from './question-index.ts';

/** The indexes of some articles: a base that was built whole, and on top of it what has changed since. */
export interface Layers {
  /** By position. An edited article is here twice. */
  entries: readonly Article[];
  /** The positions of those that have since been edited or deleted. */
  outdated: readonly number[];
  positionOf(id: string): number | undefined;
  passages: PassageIndex;
  questions: QuestionIndex;
  base?: Layers;
}

/** With more changes than this the base's weights are stale, or the top is slow to build, so all is built again. */
const MOST_CHANGES = { count: 1000, share: 0.1 };

/** An article counts as unchanged if it is the same object as before. */
export async function buildLayers(articles: readonly Article[], earlier?: Layers): Promise<Layers> {
  const base = earlier?.base ?? earlier;
  if (!base) return buildOn(undefined, articles, []);

  const kept = new Uint8Array(base.entries.length);
  const added: Article[] = [];
  await inSlices(articles.length, (at) => {
    const position = base.positionOf(articles[at]!.id);
    if (position !== undefined && base.entries[position] === articles[at]) kept[position] = 1;
    else added.push(articles[at]!);
  });
  const outdated: number[] = [];
  for (let at = kept.indexOf(0); at !== -1; at = kept.indexOf(0, at + 1)) outdated.push(at);

  const isFew = added.length + outdated.length <= Math.min(MOST_CHANGES.count, MOST_CHANGES.share * articles.length);
  return isFew ? buildOn(base, added, outdated) : buildOn(undefined, articles, []);
}

async function buildOn(base: Layers | undefined, added: readonly Article[], outdated: number[]): Promise<Layers> {
  const entries = base?.entries.concat(added) ?? added;
  const positions = new Map<string, number>();
  await inSlices(added.length, (at) => positions.set(added[at]!.id, entries.length - added.length + at));
  const isOutdated = new Set<number | undefined>(outdated);
  return {
    entries,
    outdated,
    positionOf(id: string): number | undefined {
      const position = positions.get(id) ?? base?.positionOf(id);
      return isOutdated.has(position) ? undefined : position;
    },
    questions: await buildQuestionIndex(entries, base?.questions),
    passages: await buildPassageIndex(entries, base?.passages),
    base,
  };
}

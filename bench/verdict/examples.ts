import type { Embedder } from '../../src/knowledge/embedder.ts';
import { areEnglish } from '../../src/knowledge/english.ts';
import { ENGLISH_MODEL, MULTILINGUAL_MODEL } from '../../src/knowledge/local-model/files/catalogue.ts';
import { buildLexicalIndex } from '../../src/knowledge/search/indexes/lexical-index.ts';
import { type Ranking, type Reader, rankByWords } from '../../src/knowledge/search/verdict/ranking.ts';
import { matchWords } from '../../src/knowledge/search/verdict/word-match.ts';
import { rank } from '../../src/knowledge/semantic/fused-search.ts';
import { type Matcher, openModelSpace } from '../../src/knowledge/semantic/model-space.ts';
import type { Database } from '../../src/platform/database/database.ts';
import { createLog } from '../../src/platform/health/log.ts';
import type { QuestionSet } from '../support/question-sets.ts';
import { openCachedModel } from './cached-model.ts';

export interface Example {
  ranking: Ranking;
  expect: string | null;
}

export interface RankedSet {
  name: string;
  examples: Example[];
}

/** Of a larger set, so many at most are taken, at even steps. */
const MOST_QUERIES = 400;
const MODELS = { words: undefined, englishModel: ENGLISH_MODEL, otherModel: MULTILINGUAL_MODEL };
const NEVER = new AbortController().signal;

async function openMatcher(database: Database, model: Embedder, { articles }: QuestionSet): Promise<Matcher> {
  const space = await openModelSpace(model, database, createLog('info'), NEVER);
  await space.articles.fill(articles, NEVER, () => {});
  return space.matcher();
}

async function rankSet(set: QuestionSet, matcher: Matcher | undefined): Promise<RankedSet> {
  const index = await buildLexicalIndex(set.articles);
  const step = Math.ceil(set.queries.length / MOST_QUERIES);
  const examples: Example[] = [];
  for (const { text, expect } of set.queries.filter((_, at) => at % step === 0)) {
    const ranking = matcher
      ? await rank(index, matcher, text)
      : rankByWords(index.layers, matchWords(index.layers, text));
    // The English model passes on a query in another language.
    if (ranking) examples.push({ ranking, expect });
  }
  return { name: set.name, examples };
}

/** Searches as a desk does, in each set that the reader can read. */
export async function rankSets(database: Database, reader: Reader, sets: QuestionSet[]): Promise<RankedSet[]> {
  const name = MODELS[reader];
  const model = name ? await openCachedModel(name) : undefined;
  const ranked: RankedSet[] = [];
  for (const set of sets.filter(({ articles }) => !model?.englishOnly || areEnglish(articles))) {
    ranked.push(await rankSet(set, model && (await openMatcher(database, model, set))));
    model?.save();
  }
  return ranked;
}

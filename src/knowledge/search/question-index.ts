// biome-ignore-all lint/style/noNonNullAssertion: positions in these arrays are in range by construction.
import { foldedWords } from '../../language/fold.ts';
import type { Article } from '../article.ts';
import { positionsOfBest } from './best.ts';
import { solve } from './ridge.ts';
import { inSlices } from './slices.ts';
import { buildTermTable, itemsOf } from './term-table.ts';
import { questionTerms } from './terms.ts';

/** Three views of how well each article's questions match a query, by the article's position. */
export interface QuestionScores {
  /** The cosine with its closest question. */
  closest: Float32Array;
  /** The cosine with the mean of its questions. */
  centre: Float32Array;
  /** Its questions' share when the query is rebuilt from the closest questions of all articles. */
  share: Float32Array;
}

/** TF-IDF vectors of every title and question. A title counts as a question. */
export interface QuestionIndex {
  score(words: readonly string[]): QuestionScores;
}

const NEIGHBOURS = 40;
const RIDGE = 0.5;
const IDF_POWER = 1;
const IDF_BASE = 1;

export async function buildQuestionIndex(articles: readonly Article[]): Promise<QuestionIndex> {
  const texts: string[] = [];
  const owners: number[] = [];
  const firstText = new Uint32Array(articles.length + 1);
  await inSlices(articles.length, (article) => {
    for (const text of new Set([articles[article]!.title, ...articles[article]!.questions])) {
      texts.push(text);
      owners.push(article);
    }
    firstText[article + 1] = texts.length;
  });
  const { ids, termsByText, textsByTerm } = await buildTermTable(texts.length, (text) =>
    questionTerms(foldedWords(texts[text]!)),
  );

  const squaredRarity = (holders: number): number =>
    (Math.log((articles.length + 1) / (holders + 1)) + IDF_BASE) ** (2 * IDF_POWER);
  const weights = new Float32Array(ids.size);
  await inSlices(ids.size, (id) => {
    let holders = 0;
    let last = -1;
    for (let at = textsByTerm.starts[id]!; at < textsByTerm.starts[id + 1]!; at++) {
      const owner = owners[textsByTerm.items[at]!]!;
      if (owner !== last) holders++;
      last = owner;
    }
    weights[id] = squaredRarity(holders);
  });

  const scales = new Float32Array(texts.length);
  const centreScales = new Float32Array(articles.length);
  const scratch = new Float32Array(ids.size);
  await inSlices(articles.length, (article) => {
    const [first, end] = [firstText[article]!, firstText[article + 1]!];
    for (let text = first; text < end; text++) {
      const terms = itemsOf(termsByText, text);
      scales[text] = 1 / Math.sqrt(terms.reduce((sum, id) => sum + weights[id]!, 0) || 1);
      for (const id of terms) scratch[id]! += scales[text]!;
    }
    let squaredLength = 0;
    for (const id of termsByText.items.subarray(termsByText.starts[first], termsByText.starts[end])) {
      squaredLength += scratch[id]! ** 2 * weights[id]!;
      scratch[id] = 0;
    }
    centreScales[article] = 1 / Math.sqrt(squaredLength || 1);
  });

  function cosinesWith(words: readonly string[]): Float32Array {
    const cosines = new Float32Array(texts.length);
    const { starts, items } = textsByTerm;
    let squaredLength = 0;
    for (const term of new Set(questionTerms(words))) {
      const id = ids.get(term);
      const weight = id === undefined ? squaredRarity(0) : weights[id]!;
      squaredLength += weight;
      if (id === undefined) continue;
      for (let at = starts[id]!, end = starts[id + 1]!; at < end; at++) cosines[items[at]!]! += weight;
    }
    const scale = 1 / Math.sqrt(squaredLength || 1);
    for (let text = 0; text < cosines.length; text++) cosines[text]! *= scales[text]! * scale;
    return cosines;
  }

  function cosinesAmong(chosen: number[]): Float64Array[] {
    const terms = chosen.map((text) => itemsOf(termsByText, text));
    return chosen.map((text, i) => {
      const row = new Float64Array(i + 1);
      for (const id of terms[i]!) scratch[id] = weights[id]!;
      for (let j = 0; j < i; j++) {
        const others = terms[j]!;
        let sum = 0;
        for (let at = 0; at < others.length; at++) sum += scratch[others[at]!]!;
        row[j] = sum * scales[text]! * scales[chosen[j]!]!;
      }
      for (const id of terms[i]!) scratch[id] = 0;
      row[i] = 1 + RIDGE;
      return row;
    });
  }

  return {
    score(words: readonly string[]): QuestionScores {
      const cosines = cosinesWith(words);
      const closest = new Float32Array(articles.length);
      const centre = new Float32Array(articles.length);
      const share = new Float32Array(articles.length);
      for (let text = 0; text < cosines.length; text++) {
        const article = owners[text]!;
        closest[article] = Math.max(closest[article]!, cosines[text]!);
        centre[article]! += cosines[text]! * centreScales[article]!;
      }
      const neighbours = positionsOfBest(cosines, NEIGHBOURS);
      const shares = solve(
        cosinesAmong(neighbours),
        neighbours.map((text) => cosines[text]!),
      );
      neighbours.forEach((text, at) => {
        share[owners[text]!]! += shares[at]!;
      });
      return { closest, centre, share };
    },
  };
}

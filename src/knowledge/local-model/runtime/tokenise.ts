// biome-ignore-all lint/style/noNonNullAssertion: positions in these arrays are in range by construction.
import { Tokenizer } from '@huggingface/tokenizers';

/** A text's token ids, with those that mark its start and its end. */
export type Tokenise = (text: string) => number[];

/** As much of `tokenizer.json` as is read here. */
export interface TokeniserFile {
  model: { type: string; vocab: [piece: string, score: number][] | Record<string, number>; unk_id?: number };
}

const LONGEST_PIECE = 16;
const UNKNOWN_SCORE = -100;

export function createTokeniser(file: TokeniserFile): Tokenise {
  const { vocab, unk_id: unknown = 0 } = file.model;
  if (!Array.isArray(vocab)) {
    const tokeniser = new Tokenizer(file, {});
    return (text) => tokeniser.encode(text).ids;
  }
  // The library would build a tree of the vocabulary, which takes 150 MB for a multilingual one. So the library only
  // finds the words, and they are split into pieces here, with a plain map.
  const words = new Tokenizer({ ...file, model: { ...file.model, vocab: vocab.slice(0, unknown + 1) } }, {});
  const [start = 0, end = 0] = words.encode('').ids;
  const split = createSplitter(vocab, unknown);
  return (text) => {
    const normal = words.normalizer?.normalize(text) ?? text;
    return [start, ...(words.pre_tokenizer?.pre_tokenize(normal) ?? [normal]).flatMap(split), end];
  };
}

/** Splits a word into its likeliest pieces, by Viterbi's method. */
function createSplitter(vocabulary: [string, number][], unknown: number): (word: string) => number[] {
  const ids = new Map<string, number>();
  for (const [id, [piece]] of vocabulary.entries()) ids.set(piece, id);
  const scores = Float32Array.from(vocabulary, ([, score]) => score);

  return (word) => {
    const best = [{ score: 0, start: 0, id: unknown }];
    for (let end = 1; end <= word.length; end++) {
      best[end] = { score: best[end - 1]!.score + UNKNOWN_SCORE, start: end - 1, id: unknown };
      for (let start = Math.max(0, end - LONGEST_PIECE); start < end; start++) {
        const id = ids.get(word.slice(start, end));
        if (id === undefined) continue;
        const score = best[start]!.score + scores[id]!;
        if (score > best[end]!.score) best[end] = { score, start, id };
      }
    }
    const pieces: number[] = [];
    for (let end = word.length; end > 0; end = best[end]!.start) pieces.unshift(best[end]!.id);
    return pieces.filter((id, at) => id !== unknown || pieces[at - 1] !== unknown);
  };
}

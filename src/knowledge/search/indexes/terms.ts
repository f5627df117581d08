import { isFunctionWord } from '../function-words.ts';

/** A term is the 32-bit hash of a word, a stem, a pair of words or a run of letters. */
export type Term = number;

const WORD = 1;
const STEM = 2;
const LETTERS = 3;
const PAIR = 4;
const NEARBY = 5;
const REPEAT = 6;

/** Cutting words short is a crude stemmer, but it needs no language. */
const STEM_LENGTH = 5;
/** Words too short to be cut lose a plural or an English verb ending: "shipping", "shipped" and "ships" are "ship". */
const ENDING = /(?<=...)((?<=([bgmnpt]))\2)?(ing|ed)$|(?<=....)es?$|(?<=..[^s])s$/;
const LONGEST_ENDING = 4;
const SHORTEST_RUN = 2;
const LONGEST_RUN = 4;
const NEARBY_WORDS = 3;
const TELLING_USES = [2, 3, 4, 6, 8];

function mix(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ value, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

function hashOf(kind: number, word: string, length: number): Term {
  let hash = mix(0x811c9dc5, kind);
  for (let at = 0; at < length; at++) hash = mix(hash, word.charCodeAt(at));
  return hash;
}

function pairTerm(kind: number, first: Term, second: Term): Term {
  return mix(mix(mix(0x811c9dc5, kind), first), second);
}

export function wordTerm(word: string): Term {
  return hashOf(WORD, word, word.length);
}

export function stemTerm(word: string): Term {
  const ending = word.length < STEM_LENGTH + LONGEST_ENDING ? word.search(ENDING) : -1;
  return hashOf(STEM, word, Math.min(ending === -1 ? word.length : ending, STEM_LENGTH));
}

function addLetterRuns(terms: Term[], word: string): void {
  const padded = ` ${word} `;
  for (let start = 0; start < padded.length; start++) {
    let hash = mix(0x811c9dc5, LETTERS);
    for (let length = 1; length <= LONGEST_RUN && start + length <= padded.length; length++) {
      hash = mix(hash, padded.charCodeAt(start + length - 1));
      if (length >= SHORTEST_RUN) terms.push(hash);
    }
  }
}

/** The terms of a short text. Runs of letters let typos, inflections and compounds match in part. */
export function questionTerms(words: readonly string[]): Term[] {
  const terms: Term[] = [];
  const stems: Term[] = [];
  for (const word of words) {
    const stem = stemTerm(word);
    terms.push(wordTerm(word), stem);
    if (word.length > 1 && !isFunctionWord(word)) addLetterRuns(terms, word);
    for (const previous of stems.slice(-1)) terms.push(pairTerm(PAIR, previous, stem));
    for (const near of stems.slice(-NEARBY_WORDS)) {
      terms.push(pairTerm(NEARBY, Math.min(near, stem), Math.max(near, stem)));
    }
    stems.push(stem);
  }
  return terms;
}

/** The terms of a long text, for which runs of letters would take ten times the memory. */
export function passageTerms(words: readonly string[]): Term[] {
  const terms: Term[] = [];
  let previous = '';
  for (const word of words) {
    if (!isFunctionWord(word)) {
      terms.push(wordTerm(word), stemTerm(word));
      // In a script without spaces each character comes as a word, and most real words are two of them.
      if (word.length === 1 && previous.length === 1) terms.push(wordTerm(previous + word));
    }
    previous = word;
  }
  return terms;
}

/** Adds a new term at some of a term's later uses, so that a mere set of terms shows what a text dwells on. */
export function withRepeats(terms: readonly Term[]): Term[] {
  const uses = new Map<Term, number>();
  return terms.map((term) => {
    const use = (uses.get(term) ?? 0) + 1;
    uses.set(term, use);
    return TELLING_USES.includes(use) ? pairTerm(REPEAT, term, use) : term;
  });
}

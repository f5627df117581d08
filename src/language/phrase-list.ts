import { foldedWords } from './fold.ts';

/**
 * Phrases separated by commas or line breaks, spelled naturally. Brackets hold alternatives, of which one may be
 * empty: `thank(s| you), good (day|night)` is four phrases.
 */
export type PhraseList = string;

/** Every phrase of a list, as it is spelled there. */
export function spellPhrases(list: PhraseList): string[] {
  return list
    .split(/[,\n]/)
    .flatMap(expand)
    .map((phrase) => phrase.trim())
    .filter((phrase) => phrase !== '');
}

/** Every phrase of a list, folded, with one space between words. */
export function readPhrases(list: PhraseList): string[] {
  return spellPhrases(list)
    .map((phrase) => foldedWords(phrase).join(' '))
    .filter((phrase) => phrase !== '');
}

function expand(phrase: string): string[] {
  const open = phrase.indexOf('(');
  if (open === -1) return [phrase];
  const close = phrase.indexOf(')', open);
  const endings = expand(phrase.slice(close + 1));
  return phrase
    .slice(open + 1, close)
    .split('|')
    .flatMap((choice) => endings.map((ending) => phrase.slice(0, open) + choice + ending));
}

/** Finds known phrases in a sequence of folded words. */
export class PhraseIndex<Meaning> {
  readonly #meanings = new Map<string, Meaning[]>();
  readonly #beginnings = new Set<string>();

  add(list: PhraseList, meaning: Meaning): void {
    for (const phrase of readPhrases(list)) {
      const known = this.#meanings.get(phrase);
      if (!known) this.#meanings.set(phrase, [meaning]);
      else if (!known.includes(meaning)) known.push(meaning);
      for (let space = phrase.indexOf(' '); space !== -1; space = phrase.indexOf(' ', space + 1)) {
        this.#beginnings.add(phrase.slice(0, space));
      }
    }
  }

  phrases(): Iterable<string> {
    return this.#meanings.keys();
  }

  /** The longest phrase that starts at `words[start]`: its meanings in the order added, and its length in words. */
  longestAt(words: readonly string[], start: number): { meanings: Meaning[]; length: number } | undefined {
    let longest: { meanings: Meaning[]; length: number } | undefined;
    let phrase = words[start] ?? '';
    for (let end = start + 1; ; end++) {
      const meanings = this.#meanings.get(phrase);
      if (meanings) longest = { meanings, length: end - start };
      if (end >= words.length || !this.#beginnings.has(phrase)) return longest;
      phrase += ` ${words[end]}`;
    }
  }

  /** The meanings of each phrase in turn. A word that starts none has no meanings. */
  read(words: readonly string[]): Meaning[][] {
    const found: Meaning[][] = [];
    for (let at = 0; at < words.length; ) {
      const phrase = this.longestAt(words, at);
      found.push(phrase?.meanings ?? []);
      at += phrase?.length ?? 1;
    }
    return found;
  }
}

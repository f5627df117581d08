import type { Language } from '../../language/languages.ts';
import type { Role } from '../../language/pack/request-phrases.ts';
import { PACKS } from '../../language/packs.ts';
import { PhraseIndex, readPhrases } from '../../language/phrase-list.ts';
import { requestPattern, type Token } from './patterns.ts';
import { Speller } from './speller.ts';

/** Stands in a list of words for the punctuation between two clauses. */
export const STOP = '.';

/** One letter a token, so that a message becomes a short string that a regular expression can match. */
const LETTERS: Record<Token, string> = {
  person: 'P',
  someone: 'S',
  worker: 'K',
  team: 'D',
  real: 'R',
  bot: 'B',
  talk: 'T',
  reach: 'C',
  route: 'X',
  want: 'W',
  help: 'H',
  present: 'E',
  request: 'Q',
  not: 'N',
  aside: 'A',
  link: 'L',
  joiner: 'J',
  unrelated: 'U',
  other: 'O',
  stop: 'Z',
};

/** Every pattern needs one of these, so a message with none can be passed over. */
const ESSENTIAL: Role[] = ['person', 'someone', 'worker', 'team', 'bot', 'request'];

/** "Age" is one letter from the Indonesian "agen", and is not a typo of it. */
const TOO_SHORT_TO_GUESS = /^[a-z]{1,3}$/;

/** How one language reads one word. */
export interface Reading {
  words: string[];
  exact: boolean;
  essential: boolean;
}

/** Recognises a request for a person in one language. */
export class Matcher {
  readonly language: Language;
  readonly #roles = new PhraseIndex<Role>();
  readonly #essential: Set<string>;
  readonly known: Set<string>;
  readonly #speller: Speller;
  readonly #request: RegExp;

  constructor(language: Language) {
    const { requests: phrases, words, wordOrder } = PACKS[language];
    this.language = language;
    for (const [role, list] of Object.entries(phrases)) this.#roles.add(list, role as Role);
    this.known = new Set(
      [...this.#roles.phrases(), ...readPhrases(words.common)].flatMap((phrase) => phrase.split(' ')),
    );
    this.#essential = new Set(ESSENTIAL.flatMap((role) => readPhrases(phrases[role])).map(longestWord));
    this.#speller = new Speller(this.known);
    this.#request = compile(requestPattern(wordOrder));
  }

  read(word: string): Reading {
    const words = this.#speller.read(word);
    const exact = this.known.has(word);
    const essential = words.some((one) => this.#essential.has(one));
    if (essential && !exact && TOO_SHORT_TO_GUESS.test(word)) return { words: [word], exact, essential: false };
    return { words, exact, essential };
  }

  matches(words: string[]): boolean {
    return this.#request.test(this.#tokens(words));
  }

  #tokens(words: string[]): string {
    let tokens = LETTERS.stop;
    for (let at = 0; at < words.length; ) {
      const phrase = this.#roles.longestAt(words, at);
      const role = words[at] === STOP ? 'stop' : (phrase?.meanings[0] ?? 'other');
      if (role !== 'filler') tokens += LETTERS[role];
      at += phrase?.length ?? 1;
    }
    return (tokens + LETTERS.stop).replace(REPEATED_STOPS, LETTERS.stop);
  }
}

const REPEATED_STOPS = compile('stop{2,}', 'g');

function compile(pattern: string, flags = ''): RegExp {
  return new RegExp(pattern.replace(/[a-z]+/g, (token) => LETTERS[token as Token]).replaceAll(' ', ''), flags);
}

function longestWord(phrase: string): string {
  return phrase.split(' ').reduce((longest, word) => (word.length > longest.length ? word : longest));
}

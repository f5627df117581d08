import { foldedWords } from './fold.ts';
import { LANGUAGES, type Language } from './languages.ts';
import { lazy } from './lazy.ts';
import { readOptOut } from './opt-out.ts';
import { OTHER_COMMON_WORDS, OTHER_LETTERS } from './other-languages.ts';
import { PACKS } from './packs.ts';
import { PhraseIndex, readPhrases } from './phrase-list.ts';
import { proseOf, TELLS_LITTLE } from './prose.ts';
import { readSmallTalk, type SmallTalk } from './small-talk.ts';

// Statistical detectors name a language for any text, "Los Angeles" too, and know no Hindi in Latin script.
// Counting the words that hold a sentence together can also say that there is no evidence.

/** `language` is a built-in one, a key of `OTHER_COMMON_WORDS`, or `OTHER`. */
interface Clue {
  language: string;
  /** Pronouns, verbs and question words tell. Articles and nouns only support them. */
  tells: boolean;
}

interface Evidence {
  score: number;
  telling: number;
  known: number;
}

interface Verdict {
  language: Language | typeof OTHER;
  /** Enough to overturn what earlier messages showed. */
  isFirm: boolean;
  /** The other languages that know a word of it. */
  rivals?: string[];
}

const OTHER = 'other';
const SAID_EVERYWHERE = new Set('hi hey yo help start menu bye hai opa'.split(' '));
const OFTEN_BORROWED = new Set('hello hallo halo ciao salve salut namaste'.split(' '));
const LONGEST_SAMPLE = 400;
const LATIN = /[a-z]/;
/** With a smaller share of its words known, a message is in some language that has a few words in common. */
const LEAST_KNOWN = 0.25;

const clues = lazy(() => {
  const index = new PhraseIndex<Clue>();
  const weak = new Set(readPhrases(TELLS_LITTLE));
  const add = (language: string, telling: string[], supporting: string[]): void => {
    const strong = new Set(telling.filter((phrase) => !weak.has(phrase) && !/^[a-z]$/.test(phrase)));
    index.add([...strong].join(), { language, tells: true });
    index.add([...telling, ...supporting].filter((phrase) => !strong.has(phrase)).join(), { language, tells: false });
  };
  for (const language of LANGUAGES) {
    const { words, functionWords, confirmation, optOut, script } = PACKS[language];
    const read = (...lists: string[]): string[] =>
      readPhrases(lists.join()).filter((phrase) => LATIN.test(phrase) === !script);
    const topics = [...Object.values(confirmation.verbs), ...Object.values(confirmation.things), optOut.more];
    const supporting = read(...topics, words.polite, words.greeting, words.thanks, confirmation.filler, optOut.filler);
    add(
      language,
      read(words.common, functionWords.replace(/\s+/g, ',')),
      supporting.flatMap((phrase) => phrase.split(' ')),
    );
  }
  const builtIn = new Set(Object.values(PACKS).flatMap(({ words }) => readPhrases(words.common)));
  for (const [language, list] of Object.entries(OTHER_COMMON_WORDS)) {
    const phrases = readPhrases(list);
    add(
      language,
      phrases.filter((phrase) => !builtIn.has(phrase)),
      phrases,
    );
  }
  return index;
});

const misspellings = lazy(
  () => new Map(LANGUAGES.map((language) => [language, new Set(readPhrases(PACKS[language].words.misspelt ?? ''))])),
);

const isBuiltIn = (language: string): language is Language => Object.hasOwn(PACKS, language);

function languageOfScript(word: string, text: string): string {
  const language = LANGUAGES.find((each) => PACKS[each].script?.letters.test(word));
  return language && !PACKS[language].script?.unless?.test(text) ? language : OTHER;
}

function gather(text: string, words: string[]): Map<string, Evidence> {
  const found = new Map<string, Evidence>();
  const credit = (language: string, points: number, tells: boolean, known: number): void => {
    const evidence = found.get(language) ?? { score: 0, telling: 0, known: 0 };
    evidence.score += points;
    evidence.telling += Number(tells);
    evidence.known += known;
    found.set(language, evidence);
  };

  for (let at = 0; at < words.length; ) {
    const word = words[at] ?? '';
    const { meanings = [], length = 1 } = clues().longestAt(words, at) ?? {};
    at += length;
    if (LATIN.test(word)) {
      for (const { language, tells } of meanings) credit(language, tells ? length : 0.5, tells, length);
    } else {
      const language = languageOfScript(word, text);
      credit(language, length, language === OTHER || meanings.some(({ tells }) => tells), length);
    }
  }
  for (const language of LANGUAGES) if (PACKS[language].spelling?.test(text)) credit(language, 0.5, false, 1);
  const strange = text.split(' ').filter((word) => OTHER_LETTERS.test(word)).length;
  if (strange > 0) for (const language of Object.keys(OTHER_COMMON_WORDS)) credit(language, strange, true, strange);
  return found;
}

/** People say thanks, yes and goodbye in languages that they do not speak, but seldom open in one. */
function weighSmallTalk(message: string, { kind, language }: SmallTalk): Verdict | undefined {
  const words = foldedWords(message).join(' ');
  // A lone yes is too often something else: "Dale", "SIM".
  const isLoneAnswer = (kind === 'yes' || kind === 'no') && /^[a-z]+$/.test(words);
  if (!language || isLoneAnswer || SAID_EVERYWHERE.has(words)) return undefined;
  return { language, isFirm: (kind === 'greeting' || kind === 'identity') && !OFTEN_BORROWED.has(words) };
}

function weigh(message: string): Verdict | undefined {
  const smallTalk = readSmallTalk(message);
  if (smallTalk) return weighSmallTalk(message, smallTalk);
  const text = proseOf(message.slice(0, LONGEST_SAMPLE));
  const words = foldedWords(text).filter((word) => /\p{L}/u.test(word));
  const ranked = [...gather(text, words)]
    .map(([language, evidence]) => ({ language: isBuiltIn(language) ? language : OTHER, ...evidence }) as const)
    .sort((a, b) => b.score - a.score || b.telling - a.telling);
  const [best] = ranked;
  if (!best) return undefined;

  const { language, score, telling, known } = best;
  const lead = score - (ranked.find((each) => each.language !== language)?.score ?? 0);
  if (lead < 0.5 || known < words.length * LEAST_KNOWN) return undefined;
  const hasOwnScript = language !== OTHER && PACKS[language].script !== undefined;
  if (!hasOwnScript && (telling === 0 || known < 2)) return undefined;
  const isSentence = telling >= 2 || (telling === 1 && known >= 2 && words.length >= 4);
  return { language, isFirm: isSentence && lead >= 1, rivals: ranked.slice(1).map((each) => each.language) };
}

/** The built-in language of a short chat message, or undefined when the message does not tell. */
export function detectLanguage(message: string): Language | undefined {
  const language = weigh(message)?.language;
  return language === OTHER ? undefined : language;
}

/** To a desk that speaks Spanish, "ola" is "hola". With its accent it stays Portuguese. */
function withoutMisspellings(text: string, language: Language): string {
  const misspelt = misspellings().get(language);
  return misspelt?.size ? text.replace(/\p{L}+/gu, (word) => (misspelt.has(word.toLowerCase()) ? '' : word)) : text;
}

/**
 * The language for notices after this message. Undefined stands for the desk's own. Leaving a language takes more
 * evidence than keeping it: a hint is enough only in a first message of which the desk's language knows no word.
 */
export function nextLanguage(text: string, current: Language | undefined, desk: Language): Language | undefined {
  const found = weigh(withoutMisspellings(text, current ?? desk));
  const isEnough = found?.isFirm || (!current && !found?.rivals?.includes(desk));
  if (found && isEnough) return found.language === OTHER ? undefined : found.language;
  return current ?? readOptOut(text)?.language;
}

import { detectLanguage } from '../../language/detect.ts';
import { foldedClauses, foldedWords } from '../../language/fold.ts';
import { LANGUAGES, type Language } from '../../language/languages.ts';
import { lazy } from '../../language/lazy.ts';
import { PACKS } from '../../language/packs.ts';
import { withoutLabels } from './labels.ts';
import { Matcher, type Reading, STOP } from './matcher.ts';
import { LONGEST_WORD, Speller } from './speller.ts';

/** A shorter word, with no known word beside it, is like something in too many languages. */
const SHORTEST_GUESS = 6;
const MOST_CACHED_WORDS = 5000;

const matchers = lazy(() => LANGUAGES.map((language) => new Matcher(language)));
const anyLanguage = lazy(() => {
  const known = new Set(matchers().flatMap((matcher) => [...matcher.known]));
  return { known, speller: new Speller(known) };
});
/** For each word seen lately, how each language reads it. */
const cachedReadings = new Map<string, Reading[]>();

/** Whether a message asks for a person, and in which language. */
export function findRequestForPerson(text: string): { language: Language } | undefined {
  const [language] = languagesOfRequest(text);
  return language && { language };
}

/** Every language in which a message asks for a person equally well, the likeliest first. "Agente" has three. */
export function languagesOfRequest(text: string): Language[] {
  const words = foldedClauses(withoutLabels(text)).flatMap((clause) => [...clause, STOP]);
  const readings = words.map(readInEveryLanguage);
  if (!readings.some((reading) => reading.some(({ essential }) => essential))) return [];

  const candidates = matchers().map((matcher, index) => {
    const own = readings.map((reading) => reading[index] as Reading);
    return { matcher, own, knownWords: own.filter((reading) => reading.exact).length };
  });
  const mostKnown = Math.max(...candidates.map(({ knownWords }) => knownWords));
  // One language's word is another's typo, so only those that fit are tried. English gets mixed into all of them.
  const fits = (language: Language, own: Reading[], knownWords: number): boolean => {
    if (mostKnown > 0) return knownWords >= (language === 'en' ? 1 : mostKnown * 0.75);
    return language === 'en' || words.some((word, at) => own[at]?.essential && word.length >= SHORTEST_GUESS);
  };

  const matching = candidates
    .filter(({ own }) => own.some((reading) => reading.essential))
    .filter(({ matcher }) => PACKS[matcher.language].script?.letters.test(text) ?? true)
    .filter(({ matcher, own, knownWords }) => fits(matcher.language, own, knownWords))
    .filter(({ matcher, own }) => matcher.matches(own.flatMap((reading) => reading.words)))
    .sort((a, b) => b.knownWords - a.knownWords);

  const detected = matching.length > 1 ? detectLanguage(text) : undefined;
  if (detected && matching.some(({ matcher }) => matcher.language === detected)) return [detected];
  return matching
    .filter(({ knownWords }) => knownWords === matching[0]?.knownWords)
    .map(({ matcher }) => matcher.language);
}

function readInEveryLanguage(word: string): Reading[] {
  let readings = cachedReadings.get(word);
  if (!readings) {
    if (cachedReadings.size >= MOST_CACHED_WORDS) cachedReadings.clear();
    // Most new words are names and numbers that no language knows, which one look can tell.
    const { known, speller } = anyLanguage();
    const isStrange = !known.has(word) && speller.read(word)[0] === word;
    const strange = { words: [word], exact: false, essential: false };
    readings = matchers().map((matcher) => (isStrange ? strange : matcher.read(word)));
    if (word.length <= LONGEST_WORD) cachedReadings.set(word, readings);
  }
  return readings;
}

/** Whether a message holds one of the business's own words or phrases, whole, through case and accents. */
export function matchesKeyword(text: string, keywords: string[]): boolean {
  const message = ` ${foldedWords(text).join(' ')} `;
  return keywords.some((keyword) => {
    const phrase = foldedWords(keyword).join(' ');
    if (phrase !== '') return message.includes(` ${phrase} `);
    // Folding drops emoji, so a keyword that is one is looked for as it stands.
    const emoji = keyword.match(/\p{Extended_Pictographic}/gu);
    return emoji?.every((one) => text.includes(one)) ?? false;
  });
}

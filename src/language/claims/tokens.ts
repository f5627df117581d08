// A reply as sentences, each a row of the phrases that its language's pack knows.
import { ASKS, foldedWords } from '../fold.ts';
import { LANGUAGES, type Language } from '../languages.ts';
import { lazy } from '../lazy.ts';
import type { ClaimPhrases, Deed } from '../pack/claim-phrases.ts';
import { PACKS } from '../packs.ts';
import { PhraseIndex, type PhraseList, readPhrases, spellPhrases } from '../phrase-list.ts';

export type Role = keyof ClaimPhrases;

/** What one phrase can be. An unknown word can be nothing. */
export type Token = { role: Role; deed?: Deed }[];

export interface Clause {
  /** As written, between two marks of punctuation. */
  text: string;
  tokens: Token[];
  /** It follows an "and", and may share the helper of the clause before it. */
  continues: boolean;
  asks: boolean;
}

export interface Sentence {
  text: string;
  language: Language;
  clauses: Clause[];
}

const SENTENCE_ENDS = /(?<=[.!?؟।])\s+|(?<=[。！？])|\n+/;
/** The marks within "10:30" and "1,200" end nothing. */
const CLAUSE_ENDS = /[,;:](?!\d)|[，；：،—()]| [-–] |(?=¿)/;
const STRESSED_ENDING = /[éèó](?![\p{L}\p{M}])/giu;

/** Folding drops accents, but only the accent tells "I cancelled" from "cancel!" in Spanish, or "is" from "and" in Italian. */
const keepingStress = (text: string): string => text.replace(STRESSED_ENDING, '$&$&');

function buildIndex(phrases: ClaimPhrases): PhraseIndex<Token[number]> {
  const index = new PhraseIndex<Token[number]>();
  for (const [role, lists] of Object.entries(phrases) as [Role, PhraseList | Record<Deed, PhraseList>][]) {
    const byDeed = typeof lists === 'string' ? [[undefined, lists]] : Object.entries(lists);
    for (const [deed, list] of byDeed as [Deed | undefined, PhraseList][]) {
      index.add(keepingStress(spellPhrases(list).join()), { role, deed });
    }
  }
  return index;
}

const vocabulary = lazy(() => {
  const indexes = new Map(LANGUAGES.map((language) => [language, buildIndex(PACKS[language].claims)]));
  const speakers = new Map<string, Language[]>();
  for (const [language, index] of indexes) {
    const phrases = [...index.phrases(), ...readPhrases(PACKS[language].words.common)];
    for (const word of new Set(phrases.flatMap((phrase) => phrase.split(' ')))) {
      speakers.set(word, [...(speakers.get(word) ?? []), language]);
    }
  }
  return { indexes, speakers };
});

/** Read as Spanish, "não está cancelado" would lose its negation. So only the languages that know most words read it. */
function likeliestLanguages(words: string[]): Language[] {
  const known = new Map<Language, number>();
  for (const word of words) {
    for (const language of vocabulary().speakers.get(word) ?? []) known.set(language, (known.get(language) ?? 0) + 1);
  }
  const most = Math.max(...known.values());
  return [...known.keys()].filter((language) => known.get(language) === most);
}

export const is = (token: Token | undefined, role: Role): boolean => token?.some((each) => each.role === role) ?? false;

function readClauses(text: string, words: string[], language: Language): Clause[] {
  const asks = ASKS.test(text);
  let clause: Clause = { text, tokens: [], continues: false, asks };
  const clauses = [clause];
  for (const token of vocabulary().indexes.get(language)?.read(words) ?? []) {
    if (is(token, 'and') || is(token, 'but')) {
      clause = { text, tokens: [], continues: is(token, 'and'), asks };
      clauses.push(clause);
    } else if (token.length !== 1 || !is(token, 'filler')) clause.tokens.push(token);
  }
  return clauses;
}

/** A sentence that fits two languages equally comes once for each. */
export function readSentences(reply: string): Sentence[] {
  return reply.split(SENTENCE_ENDS).flatMap((text) => {
    const parts = text.split(CLAUSE_ENDS).map((part) => ({ part, words: foldedWords(keepingStress(part)) }));
    return likeliestLanguages(parts.flatMap(({ words }) => words)).map((language) => ({
      text,
      language,
      clauses: parts.flatMap(({ part, words }) => readClauses(part, words, language)),
    }));
  });
}

import type { DocumentWords } from '../../../language/pack/document-words.ts';
import { VOCABULARIES } from '../../../language/packs.ts';
import { spellPhrases } from '../../../language/phrase-list.ts';

const REGEXP_SYNTAX = /[\\^$.*+?()[\]{}|]/g;

/** The phrases that all languages have for one purpose, as alternatives for a regular expression. */
export function anyPhraseOf(kind: keyof DocumentWords): string {
  // Languages share words. With "no" in it twice, a repeated group would try every way to match "no no no …".
  const phrases = new Set(VOCABULARIES.flatMap(({ documents }) => spellPhrases(documents[kind] ?? '')));
  const escaped = [...phrases].map((phrase) => phrase.replace(REGEXP_SYNTAX, '\\$&'));
  return `(?:${escaped.join('|')})`;
}

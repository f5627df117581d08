// "Staff: Marta" names a field, and "Job: manager" fills one in. Neither asks for anybody.
import { foldedWords } from '../../language/fold.ts';
import { lazy } from '../../language/lazy.ts';
import { PACKS } from '../../language/packs.ts';
import { PhraseIndex } from '../../language/phrase-list.ts';

/** A few words and a colon, at the start of a line or of a clause, with a value after them. A form's begin with 📝. */
const LABEL = /(?<=^|[,;，；])(📝 [^:\n]{1,80}|[^:：\n,;，；.!?]{1,40})[:：](?!\/\/)(?=([^\n,;，；]*[\p{L}\p{N}]))/gmu;
const MOST_WORDS_IN_LABEL = 5;
/** In a label, as in "Contact person", these are nouns. */
const CONTACT = /^(?:[ck]onta|联 系|聯 繫)/;
/**
 * Put in a label's place. Without it, the value after the label would stand alone, and a lone "manager" reads as a
 * request.
 */
const UNKNOWN_WORD = ' 0 ';

const askingPhrases = lazy(() => {
  const index = new PhraseIndex<true>();
  for (const { requests, words } of Object.values(PACKS)) {
    for (const list of [requests.want, requests.talk, requests.reach, words.polite]) index.add(list, true);
  }
  return index;
});

const asks = (words: string[]): boolean =>
  words.some((_, at) => askingPhrases().longestAt(words, at) && !CONTACT.test(words.slice(at, at + 2).join(' ')));

/** The text less its labels. "I need an agent: it broke" has none, and "Note: agent please" keeps its request. */
export function withoutLabels(text: string): string {
  if (!/[:：]/.test(text)) return text;
  return text.replace(LABEL, (whole, label: string, value: string) => {
    const words = foldedWords(label);
    const isLabel = label.startsWith('📝') || (words.length <= MOST_WORDS_IN_LABEL && !asks(words));
    if (!isLabel) return whole;
    return asks(foldedWords(value)) ? '' : UNKNOWN_WORD;
  });
}

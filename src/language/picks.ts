import { fold, foldedWords } from './fold.ts';
import { lazy } from './lazy.ts';
import { PACKS } from './packs.ts';
import { PhraseIndex, readPhrases } from './phrase-list.ts';

/** An index into the choices, where -1 is the last. */
type Place = number | 'none';

const phrases = lazy(() => {
  const index = new PhraseIndex<Place | 'courtesy' | 'no'>();
  for (const { picks, words } of Object.values(PACKS)) {
    for (const [place, word] of picks.places.entries()) index.add(picks.frame.replace('…', word), place);
    index.add(picks.frame.replace('…', picks.last), -1);
    index.add(picks.none, 'none');
    index.add(words.no, 'no');
    for (const list of [words.polite, words.thanks, words.yes]) index.add(list, 'courtesy');
  }
  return index;
});

/** The choice in a message that says no more than "the second one, please" or "none of these". */
export function readPlace(text: string): Place | undefined {
  const said = phrases()
    .read(foldedWords(text))
    .map(([meaning]) => meaning)
    .filter((meaning) => meaning !== 'courtesy');
  if (said.includes('none'))
    return said.every((meaning) => meaning === 'none' || meaning === 'no') ? 'none' : undefined;
  return said.length === 1 && typeof said[0] === 'number' ? said[0] : undefined;
}

const numberedChoice = lazy(() => {
  const anyOf = (list: 'beforeNumber' | 'stemsBeforeNumber' | 'afterNumber'): string => {
    const words = Object.values(PACKS).flatMap(({ picks }) => readPhrases(picks[list] ?? ''));
    // `readPhrases` puts a space between Chinese characters, where a message has none.
    return [...new Set(words)].join('|').replaceAll(' ', ' ?');
  };
  const before = String.raw`(?:${anyOf('beforeNumber')}|(?:${anyOf('stemsBeforeNumber')})\p{L}*) ?`;
  const after = ` ?(?:${anyOf('afterNumber')})`;
  return new RegExp(String.raw`^(?:${before}){0,2}(10|\d)(?:${after})?(?: (.+))?$`, 'u');
});

/**
 * The number up to 10 that a message opens with, as in "2", "option 2" or "la 2 por favor", and the folded words
 * after it. Those words tell whether it is a pick at all: "2 thanks" is one, and "2 tents" is not.
 */
export function readNumbered(message: string): { number: number; rest: string | undefined } | undefined {
  const match = numberedChoice().exec(fold(message.replace('🔟', '10')));
  return match ? { number: Number(match[1]), rest: match[2] } : undefined;
}

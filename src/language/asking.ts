import { foldedWords } from './fold.ts';
import { lazy } from './lazy.ts';
import { PACKS } from './packs.ts';
import { PhraseIndex } from './phrase-list.ts';

export type Steer = 'menu' | 'giveUp' | 'pause';
type Part = Steer | 'file' | 'yes' | 'courtesy';

const LONGEST_STEER = 80;

const phrases = lazy(() => {
  const index = new PhraseIndex<Part>();
  for (const { asking, words } of Object.values(PACKS)) {
    for (const [part, list] of Object.entries(asking)) index.add(list, part as Part);
    index.add(words.yes, 'yes');
    for (const list of [words.polite, words.thanks, words.no, words.okay, words.filler]) index.add(list, 'courtesy');
  }
  return index;
});

const partsOf = (text: string): Part[][] => phrases().read(foldedWords(text));

/** What a message does that says no more than "menu, please", "no, never mind" or "one moment". */
export function readSteer(text: string): Steer | undefined {
  if (text.length > LONGEST_STEER) return undefined;
  const parts = partsOf(text);
  const isOnly = (steer: Steer): boolean =>
    parts.flat().includes(steer) && parts.every((each) => each.includes(steer) || each.includes('courtesy'));
  return (['giveUp', 'menu', 'pause'] as const).find(isOnly);
}

/** "Yes" may answer a question, where "ok" only promises to. */
export const saysYesOutright = (text: string): boolean => partsOf(text).flat().includes('yes');

export const asksForFile = (question: string): boolean => partsOf(question).flat().includes('file');

import { ASKS, foldedWords } from './fold.ts';
import { LANGUAGES, type Language } from './languages.ts';
import { lazy } from './lazy.ts';
import { PACKS } from './packs.ts';
import { PhraseIndex } from './phrase-list.ts';

export interface SmallTalk {
  kind: 'greeting' | 'identity' | 'thanks' | 'goodbye' | 'yes' | 'no';
  /** Absent when the words are shared by several languages, as "ok" and "no" are. */
  language?: Language;
  /** A yes that may mean only "I see": enough to go on talking, but not to act on. */
  onlyUnderstands?: true;
  /** Thanks with a word in passing, such as "I'll have a look". */
  hasRemark?: true;
}

/** In a message of several, the first here decides: "no thanks" is a no, "yes thanks" a yes, "ok thanks" thanks. */
const PRECEDENCE = ['no', 'yes', 'goodbye', 'thanks', 'identity', 'greeting', 'okay'] as const;
const PARTS = [...PRECEDENCE, 'understood', 'filler', 'remark'] as const;
type Part = (typeof PARTS)[number] | 'realising';
interface Meaning {
  part: Part;
  language?: Language;
}

const LONGEST_SMALL_TALK = 120;
export const USED_EVERYWHERE = 'ok, okay, okey, oki, okie, k, kk';
export const REALISING = 'ah, oh, hm';
export const REFUSING_EMOJI = /[👎❌🙅]/u;
const EMOJI: [(typeof PRECEDENCE)[number], RegExp][] = [
  ['no', REFUSING_EMOJI],
  ['thanks', /[🙏❤😊]/u],
  ['greeting', /👋/u],
  ['okay', /[👍👌✅✔☑🆗]/u],
];

/** "heyyy" and "merciii" are spelled as "hey" and "merci" once repeats are dropped. */
const withoutRepeats = (text: string): string => text.replace(/(\p{L})\1+/gu, '$1');

const phrases = lazy(() => {
  const index = new PhraseIndex<Meaning>();
  index.add(USED_EVERYWHERE, { part: 'okay' });
  index.add(REALISING, { part: 'realising' });
  for (const part of PARTS) {
    for (const language of LANGUAGES) index.add(PACKS[language].words[part], { part, language });
  }
  return index;
});

const stretchable = lazy(
  () => new Map([...phrases().phrases()].flatMap((phrase) => phrase.split(' ').map((w) => [withoutRepeats(w), w]))),
);

/** What a message says when it is nothing but a greeting, "are you a bot?", thanks, a goodbye, a yes or a no. */
export function readSmallTalk(text: string): SmallTalk | undefined {
  if (text.length > LONGEST_SMALL_TALK) return undefined;
  const words = foldedWords(text);
  if (words.some((word) => !stretchable().has(withoutRepeats(word)))) return undefined;
  const found = readWhole(words) ?? readWhole(words.map((word) => stretchable().get(withoutRepeats(word)) ?? word));
  if (!found) return undefined;

  const language = sharedLanguage(found);
  const said = found.map((meanings) => (meanings.find((m) => m.language === language) ?? meanings[0])?.part);
  const parts = said.map((part) => (part === 'understood' ? 'okay' : part));
  const agrees = parts.includes('yes') || parts.includes('okay');
  if (parts.includes('no') ? parts.includes('yes') : agrees && REFUSING_EMOJI.test(text)) return undefined;
  const part = PRECEDENCE.find((one) => parts.includes(one)) ?? EMOJI.find(([, emoji]) => emoji.test(text))?.[0];
  // "ok?" asks; it must not confirm anything.
  if (!part || ((part === 'okay' || part === 'yes') && /[?？؟]/.test(text))) return undefined;
  const hasRemark = parts.includes('remark');
  // Alone, beside a yes or as a question, the same words may be an answer or a need.
  if (hasRemark && (!parts.includes('thanks') || part === 'yes' || ASKS.test(text))) return undefined;
  const onlyUnderstands = part === 'okay' && (said.includes('understood') || said.includes('realising'));
  return {
    kind: part === 'okay' ? 'yes' : part,
    ...(language && { language }),
    ...(onlyUnderstands && { onlyUnderstands }),
    ...(hasRemark && { hasRemark }),
  };
}

/** The meanings of each phrase in turn, or undefined if any word is left over. */
function readWhole(words: string[]): Meaning[][] | undefined {
  const found = phrases().read(words);
  return found.every((meanings) => meanings.length > 0) ? found : undefined;
}

function sharedLanguage(found: Meaning[][]): Language | undefined {
  const telling = found.filter((meanings) => meanings.every((meaning) => meaning.language));
  const fitting = LANGUAGES.filter((language) =>
    telling.every((meanings) => meanings.some((meaning) => meaning.language === language)),
  );
  return fitting.length === 1 ? fitting[0] : undefined;
}

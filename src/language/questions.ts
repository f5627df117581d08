// Where one question ends and the next begins, for customers who type few question marks.
import { ASKS, foldedWords } from './fold.ts';
import { lazy } from './lazy.ts';
import { PACKS } from './packs.ts';
import { PhraseIndex } from './phrase-list.ts';
import { readSmallTalk } from './small-talk.ts';

interface Piece {
  text: string;
  asks: boolean;
}

/** A longer text is a letter, and not a row of questions. */
const LONGEST_TEXT = 2000;
/** A space must follow the mark, or an address with a query would end a question. Chinese has no spaces. */
const AFTER_QUESTION_MARK = /(?<=[?؟])\s+(?![\s?؟])|(?<=？)(?!？)/;
const AFTER_SENTENCE = /(?<=[.!?؟])\s|(?<=[\n。？])/;
const BEFORE_WORD = /(?<=[\s，。])(?![\s，。])/;
const ENDS_CLAUSE = /[,.;!،]\s|[\n，。]/;
/** Enough for a greeting or an "and also", and then a question's first words. */
const OPENING_WORDS = 8;

const PARTS = ['asks', 'also', 'greeting'] as const;
type Part = (typeof PARTS)[number];

const phrases = lazy(() => {
  const index = new PhraseIndex<Part>();
  for (const { words } of Object.values(PACKS)) for (const part of PARTS) index.add(words[part], part);
  return index;
});

const partsOf = (text: string): Part[][] => phrases().read(foldedWords(text));
const isAsking = (meanings: Part[] | undefined): boolean => meanings?.includes('asks') ?? false;

/**
 * A question opens a clause, or follows another with an "and". What is said before the first belongs to it, so
 * "comprei uma blusa e tem um furo, posso trocar" stays whole.
 */
function cutAtOpenings(sentence: string): Piece[] {
  const words = sentence.split(BEFORE_WORD);
  let piece: Piece = { text: '', asks: false };
  const pieces = [piece];
  for (const [at, word] of words.entries()) {
    const ahead = partsOf(words.slice(at, at + OPENING_WORDS).join(''));
    const mayOpen = at === 0 || ENDS_CLAUSE.test(words[at - 1] ?? '') || (piece.asks && ahead[0]?.includes('also'));
    if (mayOpen && isAsking(ahead.find((meanings) => meanings.length === 0 || isAsking(meanings)))) {
      // So far the piece may be only the "hello" or the "and" before this very question.
      if (piece.asks && partsOf(piece.text).some(isAsking)) {
        piece = { text: '', asks: true };
        pieces.push(piece);
      }
      piece.asks = true;
    }
    piece.text += word;
  }
  piece.asks ||= ASKS.test(piece.text);
  return pieces;
}

/** The sentences of a question that ask nothing themselves, such as "My tap leaks." beside "How much is a visit?". */
export function findStatements(question: string): string[] {
  const sentences = question.length > LONGEST_TEXT ? [] : question.split(AFTER_SENTENCE).map((each) => each.trim());
  const asks = (sentence: string): boolean => cutAtOpenings(sentence).some((piece) => piece.asks);
  return sentences.some(asks) ? sentences.filter((each) => each && !asks(each) && !readSmallTalk(each)) : [];
}

/** The questions in a text, as typed and without small talk. What follows one and asks nothing stays with it. */
export function splitQuestions(text: string): string[] {
  if (text.length > LONGEST_TEXT) return [text];
  const questions: string[] = [];
  for (const piece of text.split(AFTER_QUESTION_MARK).flatMap(cutAtOpenings)) {
    const said = piece.text.trim().replace(/[,;，،]$/, '');
    if (!said || readSmallTalk(said)) continue;
    questions.push(piece.asks || questions.length === 0 ? said : `${questions.pop()} ${said}`);
  }
  return questions;
}

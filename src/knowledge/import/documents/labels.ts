import { foldedWords } from '../../../language/fold.ts';
import { countWords, isQuestion } from '../tidy.ts';
import { type Block, isAsking, plainText } from './block.ts';

const ENDS_SENTENCE = /[.!。！][^\p{L}\p{N}]{0,4}$/u;
/** A link, an address, a bracket or an emoji takes no full stop, and nor does a list or a table. */
const ENDS_WITHOUT_STOP = /(?:(?:https?:|www\.|@)\S+|[)|\p{Extended_Pictographic}]\ufe0f?|\n(?:[-*•]|\d+[.)]) .*)$/u;
const LABEL = /^(?:\*\*)?(?:\p{Extended_Pictographic}\ufe0f? ?)?[\p{Lu}\p{Lo}][\p{L}\p{M} &,'’/-]*:?(?:\*\*)?$/u;
const SHORTEST_STEM = 5;

const isFinished = (answer: string): boolean =>
  [ENDS_SENTENCE, ENDS_WITHOUT_STOP].some((end) => end.test(answer.slice(-300)));

/** Whether a word of the label comes back in the question below it, as "Returns" does in "Can I return it?". */
function announces(label: string, question: string): boolean {
  const stemsOf = (words: string): string[] =>
    foldedWords(words).flatMap((word) => (word.length < SHORTEST_STEM ? [] : word.slice(0, SHORTEST_STEM)));
  return stemsOf(label).some((stem) => stemsOf(question).includes(stem));
}

/** "Batteries", between an answer and the next question, names the next section and is no part of the answer. */
export function markSectionLabels(blocks: Block[]): Block[] {
  const labels = new Set(
    blocks.filter(({ kind, text }, at) => {
      if (kind !== 'prose' || !isAsking(blocks[at + 1]) || !LABEL.test(text) || countWords(text) > 4) return false;
      const previous = blocks[at - 1];
      if (!previous || previous.kind === 'heading') return !isAsking(previous);
      // After an answer with no full stop it may be the end of an address, unless it plainly opens something.
      const opens = text.endsWith(':') || announces(text, blocks[at + 1]?.text ?? '');
      return isFinished(previous.text) || (opens && !/[:,]$/.test(previous.text));
    }),
  );
  // Plain labels are trusted only if the document has two different ones. A single one may be a place or a name, and
  // the same one twice is a signature.
  const isHabit = new Set([...labels].map(({ text }) => text)).size > 1;
  return blocks.map((block, at) => {
    const next = blocks[at + 1];
    const standsOut = /^\*\*|^\p{Lu}{4}\P{Ll}*$/u.test(block.text);
    if (!labels.has(block) || !isAsking(next)) return block;
    if (!isHabit && !standsOut && !announces(block.text, next.text)) return block;
    return { kind: 'heading', level: next.level - 0.5, text: plainText(block.text), asks: false };
  });
}

/** "7:00 to 21:00" in large type, right under a question, is its answer. */
export function demoteLoudAnswers(blocks: Block[]): Block[] {
  return blocks.map((block, at) => {
    const previous = blocks[at - 1];
    if (block.kind !== 'heading' || !isAsking(previous) || block.level > previous.level) return block;
    const states = /\d/.test(block.text.replace(/^[\d.]+[.)] /, '')) || ENDS_SENTENCE.test(block.text);
    return states && !block.asks && !isQuestion(block.text) ? { kind: 'prose', text: block.text } : block;
  });
}

import { countWords, isQuestion } from '../tidy.ts';
import { BOLD_LEVEL, type Heading, plainText, QUESTION_LEVEL } from './block.ts';
import { anyPhraseOf } from './words.ts';

/** A word with a colon, as in "Question 2:", or a letter with a full stop or a bracket, as in "Q2)". Either may be bold. */
function label(word: string, letter: string): RegExp {
  const bold = String.raw`(?:\*\*|__)?`;
  return new RegExp(String.raw`^${bold}(?:${word} ?\d* ?[:：]|${letter}\d*[.)] )${bold}\s*`, 'iu');
}

export const QUESTION_LABEL = label(anyPhraseOf('question'), anyPhraseOf('questionLetter'));
const SHORT_QUESTION_LABEL = new RegExp(String.raw`^${anyPhraseOf('doubtfulQuestionLetter')} ?\d*[:.] *`, 'u');
export const ANSWER_LABEL = label(anyPhraseOf('answer'), anyPhraseOf('answerLetter'));
const NUMBERING = /^(?:\d{1,3}[.)]|[-*+•]) +/;
const BOLD_LINE = /^(?:\d{1,3}[.)] +|[-*+] +)?(\*\*|__)((?:(?!\1).)+)\1(.*)$/;

const CLOSING_QUESTION = new RegExp(String.raw`^¿?${anyPhraseOf('closingQuestion')}(?!\p{L})`, 'iu');
const ENDS_SENTENCE = /[.!?:。！？؟][^\p{L}\p{N}]{0,4}$/u;
/** Shorter lines were broken on purpose. */
const SHORTEST_WRAPPED_LINE = 50;

/** Finds what a line stands for: a heading, and any text that follows it on the line. */
export type Style = (line: string, previous: string | undefined, next: string) => [Heading, string?] | undefined;

const question = (text: string): Heading => ({ kind: 'heading', level: QUESTION_LEVEL, text: bare(text), asks: true });
export const bare = (text: string): string => {
  const unlabelled = plainText(text).replace(NUMBERING, '').replace(QUESTION_LABEL, '');
  return isQuestion(unlabelled) ? unlabelled.replace(SHORT_QUESTION_LABEL, '') : unlabelled;
};

export const labelled: Style = (line, _previous, next) => {
  const text = line.replace(NUMBERING, '');
  if (!QUESTION_LABEL.test(text)) return undefined;
  const mayHoldAnswer = !ANSWER_LABEL.test(next) && !isQuestion(text);
  const [, asked = text, answer] = (mayHoldAnswer && /^(.*?[?？؟](?:\*\*)?) +(.*)$/.exec(text)) || [];
  return bare(asked) ? [question(asked), answer ?? ''] : undefined;
};

export const boldQuestion: Style = (line) => {
  const [, , bold = '', rest = ''] = BOLD_LINE.exec(line.replace(/\*\*( ?)\*\*/g, '$1')) ?? [];
  if (rest === '?') return [question(`${bold}?`)];
  return isQuestion(bold) ? [question(bold), rest] : undefined;
};

export const boldHeading: Style = (line, previous) => {
  const [, , bold, rest] = BOLD_LINE.exec(line) ?? [];
  if (!bold || rest || previous || NUMBERING.test(line) || /[:!]$/.test(bold) || countWords(bold) > 12)
    return undefined;
  return [{ kind: 'heading', level: BOLD_LEVEL, text: plainText(bold), asks: false }];
};

/** A whole line that asks, and is neither a bullet nor the tail of a wrapped sentence. */
export const plainQuestion: Style = (line, previous) => {
  const continues = previous !== undefined && /^\p{Ll}/u.test(line) && /[\p{L},]$/u.test(previous);
  if (continues || /^([-*+•] |\s)/.test(line) || ANSWER_LABEL.test(line)) return undefined;
  return isQuestion(line.replace(/\]\([^()]*\)/g, ']')) ? [question(line)] : undefined;
};

/** In a FAQ, a question that was typed unlike the others, and opens a paragraph. */
export const strayQuestion: Style = (line, previous, next) => {
  const found =
    labelled(line, previous, next) ?? (/^[-*+] /.test(line) ? undefined : boldQuestion(line, previous, next));
  const [heading, rest] = found ?? (previous === undefined ? plainQuestion(line, previous, next) : undefined) ?? [];
  if (!heading || CLOSING_QUESTION.test(heading.text)) return undefined;
  const standsAlone = countWords(heading.text) > 2 && !/[.!:] /.test(heading.text) && !/^\p{Ll}/u.test(heading.text);
  return found || standsAlone ? [heading, rest ?? ''] : undefined;
};

/** The first of these lines, if they are one question that was too long for a line. Otherwise none. */
export function wrappedQuestion(lines: string[], opensParagraph: boolean): string[] {
  const asked = lines.slice(0, lines.findIndex((line) => isQuestion(line) || /[?？؟]\*\*/.test(line)) + 1);
  const [first = '', ...rest] = asked;
  const opensAnother = (line: string): boolean => [NUMBERING, QUESTION_LABEL, ANSWER_LABEL].some((s) => s.test(line));
  if (rest.length === 0 || rest.some((line) => !line || opensAnother(line))) return [];
  const isLabelled = QUESTION_LABEL.test(first.replace(NUMBERING, ''));
  const isInsideBold = first.split('**').length === 2;
  if (isInsideBold || (isLabelled && ANSWER_LABEL.test(lines[asked.length] ?? ''))) return asked;

  const isBold = asked.every((line) => line.startsWith('**'));
  const runsOn = rest.every((line, at) => {
    const above = asked[at] ?? '';
    const isFull = isBold ? countWords(above) > 4 : above.length >= SHORTEST_WRAPPED_LINE;
    return !ENDS_SENTENCE.test(above) && (isFull || /^[\s*]*\p{Ll}/u.test(line));
  });
  return runsOn && (opensParagraph || isLabelled || isBold || /^\d+[.)] /.test(first)) ? asked : [];
}

import { countWords, isQuestion } from '../tidy.ts';
import { type Block, BOLD_LEVEL, type Heading, plainText, QUESTION_LEVEL } from './blocks.ts';

const label = (words: string, letters: string): RegExp =>
  new RegExp(
    `^(?:\\*\\*|__)?(?:(?:${words}|[${letters}]) ?\\d* ?[:：]|[${letters[0]}]\\d*[.)] )(?:\\*\\*|__)?\\s*`,
    'iu',
  );
const QUESTION_LABEL = label(
  'question|pregunta|pergunta|frage|domanda|vraag|soru|вопрос|سؤال|問題|问题|質問',
  'Q问問س',
);
/** "P:" and "F:" are questions in Spanish, Portuguese and German, but also phone and fax. */
const SHORT_QUESTION_LABEL = /^[PFDVВ] ?\d*[:.] */u;
const ANSWER_LABEL = label(
  'answer|ans|respuesta|resposta|réponse|antwort|risposta|antwoord|cevap|ответ|جواب|回答',
  'ARО答ج',
);
const NUMBERING = /^(?:\d{1,3}[.)]|[-*+•]) +/;
const BOLD_LINE = /^(?:\d{1,3}[.)] +|[-*+] +)?(\*\*|__)((?:(?!\1).)+)\1(.*)$/;

const LONGEST_QUESTION = 300;
/** Essays ask questions too, but further apart than a FAQ does. */
const WORDS_PER_ENTRY = 250;

/** Finds what a line stands for: a heading, and any text that follows it on the line. */
type Style = (line: string, previous: string | undefined, next: string) => [Heading, string?] | undefined;

const question = (text: string): Heading => ({ kind: 'heading', level: QUESTION_LEVEL, text: bare(text), asks: true });
const bare = (text: string): string => {
  const unlabelled = plainText(text).replace(NUMBERING, '').replace(QUESTION_LABEL, '');
  return isQuestion(unlabelled) ? unlabelled.replace(SHORT_QUESTION_LABEL, '') : unlabelled;
};

const labelled: Style = (line, _previous, next) => {
  const text = line.replace(NUMBERING, '');
  if (!QUESTION_LABEL.test(text)) return undefined;
  const mayHoldAnswer = !ANSWER_LABEL.test(next) && !isQuestion(text);
  const [, asked = text, answer] = (mayHoldAnswer && /^(.*?[?？؟](?:\*\*)?) +(.*)$/.exec(text)) || [];
  return bare(asked) ? [question(asked), answer ?? ''] : undefined;
};

const boldQuestion: Style = (line) => {
  const [, , bold = '', rest = ''] = BOLD_LINE.exec(line) ?? [];
  if (rest === '?') return [question(`${bold}?`)];
  return isQuestion(bold) ? [question(bold), rest] : undefined;
};

const boldHeading: Style = (line, previous) => {
  const [, , bold, rest] = BOLD_LINE.exec(line) ?? [];
  if (!bold || rest || previous || NUMBERING.test(line) || /[:!]$/.test(bold) || countWords(bold) > 12)
    return undefined;
  return [{ kind: 'heading', level: BOLD_LEVEL, text: plainText(bold), asks: false }];
};

/** A whole line that asks, and is neither a bullet nor the tail of a wrapped sentence. */
const plainQuestion: Style = (line, previous) => {
  const continues = previous !== undefined && /^\p{Ll}/u.test(line) && /[\p{L},]$/u.test(previous);
  if (continues || /^([-*+•] |\s)/.test(line) || ANSWER_LABEL.test(line)) return undefined;
  return isQuestion(line) ? [question(line)] : undefined;
};

/**
 * Marks the headings that open FAQ entries, and makes headings of lines that act as such. A document is taken to
 * write its questions in one way, so that "Still stuck?" at the end of an answer opens no entry.
 */
export function markQuestions(original: Block[]): Block[] {
  const blocks = original.map((block) =>
    block.kind === 'heading' &&
    (/[?？؟] /.test(block.text) || isQuestion(block.text) || QUESTION_LABEL.test(block.text))
      ? { ...block, text: bare(block.text), asks: true }
      : block,
  );
  const words = blocks.reduce((sum, { text }) => sum + countWords(text), 0);
  const inHeadings = countAnswered(blocks);
  const hasOutline = blocks.filter((block) => block.kind === 'heading' && !block.asks).length > 1;
  const withOutline = (found: Block[]): Block[] => (hasOutline || inHeadings > 1 ? found : promote(found, boldHeading));

  for (const style of [labelled, boldQuestion, plainQuestion]) {
    const promoted = promote(blocks, style);
    const found = countAnswered(promoted) - inHeadings;
    const isFaq =
      style === plainQuestion
        ? inHeadings < 2 && words / found <= WORDS_PER_ENTRY && (found > 1 || promoted[0]?.kind !== blocks[0]?.kind)
        : style === labelled || found > inHeadings;
    if (found > 0 && isFaq) return withOutline(promoted).flatMap(dropAnswerLabel);
  }
  return withOutline(blocks).flatMap(dropAnswerLabel);
}

function countAnswered(blocks: Block[]): number {
  const isAnswer = (block?: Block): boolean => block !== undefined && !(block.kind === 'heading' && block.asks);
  return blocks.filter((block, at) => block.kind === 'heading' && block.asks && isAnswer(blocks[at + 1])).length;
}

function promote(blocks: Block[], style: Style): Block[] {
  return blocks.flatMap((block) => {
    if (block.kind !== 'prose') return [block];
    const parts: Block[] = [];
    const lines = block.text.split('\n');
    let pending: string[] = [];
    const flush = (): void => {
      // The answers of a numbered list are indented under their questions.
      const text = pending.map((line) => (parts.length ? line.replace(/^ {1,4}/, '') : line)).join('\n');
      if (text.trim()) parts.push({ kind: 'prose', text: text.trim() });
      pending = [];
    };
    for (const [at, line] of lines.entries()) {
      const [heading, rest = ''] = style(line, lines[at - 1] || undefined, lines[at + 1] ?? '') ?? [];
      const opens = heading && (style === labelled || heading.text.length <= LONGEST_QUESTION);
      if (opens) {
        flush();
        parts.push(heading);
      }
      pending.push(opens ? rest : line);
    }
    flush();
    return parts;
  });
}

function dropAnswerLabel(block: Block, at: number, blocks: Block[]): Block[] {
  const previous = blocks[at - 1];
  const isList = /^A[.)] [\s\S]*\nB[.)] /i.test(block.text);
  if (block.kind !== 'prose' || previous?.kind !== 'heading' || !previous.asks || isList) return [block];
  const text = block.text.replace(ANSWER_LABEL, '');
  return text ? [{ kind: 'prose', text }] : [];
}

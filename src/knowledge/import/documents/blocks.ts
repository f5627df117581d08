import { Lexer, type Token, type Tokens } from 'marked';
import { LIMITS, tooDeep } from '../limits.ts';
import { findLayout } from '../tables/columns.ts';
import { oneLine } from '../tidy.ts';
import { htmlToMarkdown, htmlToText, looksLikeHtml } from './html-to-markdown.ts';

export interface Heading {
  kind: 'heading';
  level: number;
  text: string;
  /** Whether it opens a FAQ entry. */
  asks: boolean;
}

/** `prose` may hide a question or a heading. `verbatim` is code, a table or a quotation. */
export type Block = Heading | { kind: 'prose' | 'verbatim'; text: string };

/** Below Markdown's six levels, for what only acts as a heading. */
export const BOLD_LEVEL = 7;
export const QUESTION_LEVEL = 8;

const DEEP_NESTING = new RegExp(`^(?: {0,3}(?:>|[-*+] |\\d+\\. )){${LIMITS.nesting + 1}}`, 'm');

export function toBlocks(markdown: string): Block[] {
  if (DEEP_NESTING.test(markdown)) throw tooDeep();
  // Only the block pass: the inline one is slower, and an article keeps its Markdown as it was written.
  const lexer = new Lexer();
  const tokens = lexer.blockTokens(markdown, []);
  const inlineLinks = (text: string): string =>
    text.replace(/\[([^[\]\n]+)\](?:\[([^[\]\n]*)\])?(?![(:])/g, (whole, label: string, name?: string) => {
      const target = lexer.tokens.links[(name || label).toLowerCase()];
      return target ? `[${label}](${target.href})` : whole;
    });
  return tokens
    .flatMap(fromToken)
    .map((block) => (block.kind === 'prose' ? { ...block, text: inlineLinks(block.text) } : block))
    .filter(({ text }) => text);
}

function fromToken(token: Token): Block[] {
  switch (token.type) {
    case 'space':
    case 'hr':
    case 'def':
      return [];
    case 'heading':
      return [{ kind: 'heading', level: token.depth, text: plainText(token.text), asks: false }];
    case 'html':
      return fromHtml(token.raw);
    case 'table':
      return faqTable(token as Tokens.Table) ?? [{ kind: 'verbatim', text: token.raw.trim() }];
    case 'code':
    case 'blockquote':
      return [{ kind: 'verbatim', text: token.raw.trimEnd() }];
    case 'list':
      return isTableOfContents(token.raw) ? [] : [{ kind: 'prose', text: token.raw.trim() }];
    default:
      return [{ kind: 'prose', text: token.raw.trim() }];
  }
}

const isTableOfContents = (list: string): boolean =>
  list.split('\n').every((line) => !line || /\]\(#[^)]*\)$/.test(line));

function fromHtml(html: string): Block[] {
  return htmlToMarkdown(html.replace(/(<\/?)summary\b/gi, '$1h6'))
    .split('\n\n')
    .map((text): Block => {
      const [, marks, heading] = /^(#{1,6}) (.*)$/.exec(text) ?? [];
      return marks && heading
        ? { kind: 'heading', level: marks.length, text: heading, asks: false }
        : { kind: 'prose', text };
    });
}

/** A table of just questions and answers is a FAQ. Any other stays a table. */
function faqTable({ header, rows }: Tokens.Table): Block[] | undefined {
  const table = [header, ...rows].map((cells, number) => ({ number, cells: cells.map(({ text }) => text) }));
  const plain = table.map(({ number, cells }) => ({ number, cells: cells.map(plainText) }));
  const layout = header.length === 2 ? findLayout(plain, {}) : undefined;
  const pair = layout?.pairs[0];
  if (!layout || !pair || layout.firstRow > 1) return undefined;
  return table.slice(layout.firstRow).flatMap(({ cells }): Block[] => [
    { kind: 'heading', level: QUESTION_LEVEL, text: plainText(cells[pair.question] ?? ''), asks: true },
    { kind: 'verbatim', text: cells[1 - pair.question] ?? '' },
  ]);
}

/** A heading without its links, emphasis and tags. */
export function plainText(markdown: string): string {
  const text = markdown
    .replace(/!?\[([^[\]]*)\]\([^()]*\)/g, '$1')
    .replace(/\*\*|__|`/g, '')
    .replace(/^([*_])(.+)\1$/, '$2')
    .replace(/\\(\p{P})/gu, '$1');
  return looksLikeHtml(text) ? htmlToText(text) : oneLine(text);
}

import { oneLine } from '../tidy.ts';
import { htmlToText, looksLikeHtml } from './html-to-markdown.ts';

export interface Heading {
  kind: 'heading';
  level: number;
  text: string;
  /** Whether it opens a FAQ entry. */
  asks: boolean;
}

/** `prose` may hide a question or a heading. `verbatim` is code, a table or a quotation. */
export type Block = Heading | { kind: 'prose' | 'verbatim'; text: string };

export const isAsking = (block?: Block): block is Heading & { asks: true } => block?.kind === 'heading' && block.asks;

/** An email address, a site or a phone number. */
export const CONTACT = /\S@\S|https?:\/\/|www\.|\d(?:[ ()-]{0,2}\d){8}/i;

/** Below Markdown's six levels, for what only acts as a heading. */
export const BOLD_LEVEL = 7;
export const QUESTION_LEVEL = 8;

/** A heading without its links, emphasis and tags. */
export function plainText(markdown: string): string {
  const text = markdown
    .replace(/!?\[([^[\]]*)\]\([^()]*\)/g, '$1')
    .replace(/\*\*|__|`/g, '')
    .replace(/^([*_])(.+)\1$/, '$2')
    .replace(/\\(\p{P})/gu, '$1');
  return looksLikeHtml(text) ? htmlToText(text) : oneLine(text);
}

import { parseHTML } from 'linkedom';
import { LIMITS, tooDeep } from '../limits.ts';

/** The part of the DOM that is used here. The server is compiled without the browser's types. */
export interface Element {
  readonly nodeName: string;
  readonly children: ArrayLike<Element>;
  readonly parentNode: Element | null;
  readonly childNodes: ArrayLike<Element>;
  readonly previousElementSibling: Element | null;
  readonly nextElementSibling: Element | null;
  readonly textContent: string | null;
  readonly innerHTML: string;
  outerHTML: string;
  getAttribute(name: string): string | null;
  setAttribute(name: string, value: string): void;
  contains(other: Element): boolean;
  closest(selector: string): Element | null;
  querySelector(selector: string): Element | null;
  querySelectorAll(selector: string): ArrayLike<Element>;
  remove(): void;
}

export const selectAll = (root: Element, selector: string): Element[] => Array.from(root.querySelectorAll(selector));

const BREAKS_LINE = /^(BR|P|DIV|LI|DT|DD|TR|TD|TH|H[1-6]|OPTION|BUTTON|SECTION|HEADER|FOOTER|NAV)$/;

/** An element's text with a line break wherever a browser shows one, which `textContent` leaves out. */
export function linesOf(node: Element): string {
  if (node.nodeName === '#text') return (node.textContent ?? '').replace(/\s+/g, ' ');
  const text = Array.from(node.childNodes, linesOf).join('');
  return BREAKS_LINE.test(node.nodeName) ? `\n${text}\n` : text;
}

/** Takes a whole page or a fragment, and returns an element that holds it. */
export function parseHtml(html: string): Element {
  const withoutShell = html.replace(/<!doctype[^<>]*>|<\?xml[^<>]*>|<\/?(html|head|body)(\s[^<>]*)?>/gi, '');
  const root: Element = parseHTML(`<html><body>${withoutShell}</body></html>`).document.documentElement;
  let level = [root];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > LIMITS.nesting + 1) throw tooDeep();
    level = level.flatMap((element) => Array.from(element.children));
  }
  return root;
}

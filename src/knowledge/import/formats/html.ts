import { z } from 'zod';
import { type Element, parseHtml, selectAll } from '../documents/dom.ts';
import { htmlToMarkdown, htmlToText } from '../documents/html-to-markdown.ts';
import type { Draft, Reading } from '../reading.ts';
import { isQuestion, oneLine } from '../tidy.ts';
import { readMarkdown } from './markdown.ts';

const FURNITURE = 'nav, dialog, select, textarea, [role=navigation], [role=banner], [role=contentinfo], [role=dialog]';
const FURNITURE_OUTSIDE_CONTENT = 'header, footer, aside';
const FURNITURE_NAME =
  /^(site-|page-|main-)?(nav|navbar|menu|footer|sidebar|breadcrumbs?|skip-link)$|^cookie-(banner|bar|consent|notice)/i;
const CONTENT = 'main, [role=main], article, section, details';
const HEADINGS = 'h1, h2, h3, h4, h5, h6';
/** What pages use in place of a heading for a question that folds open. */
const TOGGLES = 'summary, dt, button, [aria-expanded], [class*=question], [class*=accordion], [class*=toggle]';

/**
 * The page's own text, without the site's furniture. Folded answers are hidden until clicked, so unlike a reader
 * view this keeps what is hidden.
 */
export function readHtml(html: string, fileTitle: string, url?: string): Reading {
  const page = parseHtml(html);
  const title = oneLine(page.querySelector('title')?.textContent ?? '') || fileTitle;
  const declared = declaredQuestions(page, url);

  const content = page.querySelector('main, [role=main]') ?? page;
  removeFurniture(content);
  turnTogglesIntoHeadings(content);
  const { drafts, notes } = readMarkdown(htmlToMarkdown(content.innerHTML, url), title);
  const unseen = declared.filter((entry) => !drafts.some((draft) => draft.title.endsWith(entry.title)));
  return { drafts: [...drafts, ...unseen], notes };
}

function removeFurniture(content: Element): void {
  const isNamedSo = (element: Element): boolean =>
    `${element.getAttribute('id')} ${element.getAttribute('class')}`.split(/\s+/).some((n) => FURNITURE_NAME.test(n));
  const isTableOfContents = (list: Element): boolean =>
    oneLine(
      selectAll(list, 'a[href^="#"]')
        .map((link) => link.textContent)
        .join(''),
    ).replaceAll(' ', '') === oneLine(list.textContent ?? '').replaceAll(' ', '');
  const furniture = [
    ...selectAll(content, 'ul, ol').filter(isTableOfContents),
    ...selectAll(content, FURNITURE),
    ...selectAll(content, FURNITURE_OUTSIDE_CONTENT).filter((element) => !element.closest(CONTENT)),
    ...selectAll(content, 'div, ul, a').filter((element) => isNamedSo(element) && !element.querySelector('h1')),
  ];
  for (const element of furniture) element.remove();
}

function turnTogglesIntoHeadings(content: Element): void {
  for (const toggle of selectAll(content, TOGGLES)) {
    if (toggle.closest(HEADINGS) || toggle.querySelector(HEADINGS)) continue;
    for (const icon of selectAll(toggle, 'svg, [aria-hidden=true]')) if (!icon.querySelector('p')) icon.remove();
    const text = oneLine(toggle.textContent ?? '');
    const isLabel = toggle.nodeName === 'SUMMARY' || toggle.getAttribute('aria-expanded') !== null;
    const isAnswerOrWrapper = /answer|body|content|panel/.test(toggle.getAttribute('class') ?? '');
    const asks = isQuestion(text) && !isAnswerOrWrapper && selectAll(toggle, 'p, div').length < 2;
    if (text && text.length < 300 && (isLabel || asks)) {
      toggle.outerHTML = `<h6>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</h6>`;
    } else if (toggle.nodeName === 'BUTTON') {
      toggle.remove();
    }
  }
}

const DeclaredQuestion = z.object({ name: z.string(), acceptedAnswer: z.object({ text: z.string() }) });

/** schema.org FAQ data, which is often all that a page drawn by JavaScript has in its HTML. */
function declaredQuestions(page: Element, url?: string): Draft[] {
  const drafts: Draft[] = [];
  const collect = (_key: string, value: unknown): unknown => {
    const { data } = DeclaredQuestion.safeParse(value);
    if (data)
      drafts.push({ title: htmlToText(data.name), body: htmlToMarkdown(data.acceptedAnswer.text, url), questions: [] });
    return value;
  };
  for (const script of selectAll(page, 'script[type="application/ld+json"]')) {
    try {
      JSON.parse(script.textContent ?? '', collect);
    } catch {
      // Broken structured data is common, and the visible page is still worth having.
    }
  }
  return drafts.filter(({ title, body }) => title && body);
}

import { strFromU8, unzipSync } from 'fflate';
import mammoth from 'mammoth';
import { linesOf, parseHtml, selectAll } from '../documents/dom.ts';
import { htmlToMarkdown, htmlToText } from '../documents/html-to-markdown.ts';
import { LeftOut } from '../documents/left-out.ts';
import type { Reading } from '../reading.ts';
import { bookmarkSteps, numberSteps } from './docx-steps.ts';
import { readMarkdown } from './markdown.ts';
import { repackOfficeFile } from './zip.ts';

const STYLES = [
  "p[style-name='Title'] => h1:fresh",
  "p[style-name^='toc '] => p.contents:fresh",
  "p[style-name='TOC Heading'] => p.contents:fresh",
];

export async function readDocx(bytes: Uint8Array, title: string): Promise<Reading> {
  const buffer = await repackOfficeFile(bytes);
  const { value: html } = await mammoth.convertToHtml(
    { buffer: bookmarkSteps(buffer) },
    { styleMap: STYLES, convertImage: mammoth.images.imgElement(async () => ({ src: '' })) },
  );
  const leftOut = new LeftOut();
  for (const line of headersAndFooters(buffer)) leftOut.add('running', line);
  const document = parseHtml(html);
  numberSteps(document);
  for (const entry of selectAll(document, 'p.contents')) {
    leftOut.add('contents', linesOf(entry));
    entry.remove();
  }
  return readMarkdown(htmlToMarkdown(document.innerHTML), title, leftOut);
}

/** Mammoth passes over them in silence, and a shop's phone number may stand nowhere else. */
function headersAndFooters(file: Uint8Array): string[] {
  const parts = unzipSync(file, { filter: ({ name }) => /^word\/(header|footer)\d*\.xml$/.test(name) });
  return Object.values(parts)
    .flatMap((part) => strFromU8(part).split('</w:p>'))
    .map((paragraph) =>
      htmlToText([...paragraph.matchAll(/<w:t(?: [^<>]*)?>([^<]*)/g)].map(([, text]) => text).join('')),
    );
}

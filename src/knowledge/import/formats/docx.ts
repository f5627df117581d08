import mammoth from 'mammoth';
import { htmlToMarkdown } from '../documents/html-to-markdown.ts';
import type { Reading } from '../reading.ts';
import { readMarkdown } from './markdown.ts';
import { repackOfficeFile } from './zip.ts';

export async function readDocx(bytes: Uint8Array, title: string): Promise<Reading> {
  const { value: html } = await mammoth.convertToHtml(
    { buffer: await repackOfficeFile(bytes) },
    {
      styleMap: ["p[style-name='Title'] => h1:fresh", ...[1, 2, 3].map((level) => `p[style-name='toc ${level}'] => !`)],
      convertImage: mammoth.images.imgElement(async () => ({ src: '' })),
    },
  );
  return readMarkdown(htmlToMarkdown(html), title);
}

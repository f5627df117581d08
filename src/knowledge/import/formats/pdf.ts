import { getDocumentProxy } from 'unpdf';
import { UserError } from '../../../platform/errors.ts';
import { type Line, linesToMarkdown } from '../documents/page-layout.ts';
import { LIMITS, overLimit } from '../limits.ts';
import { listSome, type Reading } from '../reading.ts';
import { oneLine } from '../tidy.ts';
import { readMarkdown } from './markdown.ts';

type Pdf = Awaited<ReturnType<typeof getDocumentProxy>>;

export async function readPdf(bytes: Uint8Array, title: string): Promise<Reading> {
  const pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 }).catch((error: Error) => {
    throw error.name === 'PasswordException' ? new UserError('It needs a password. Save a copy without one.') : error;
  });
  try {
    if (pdf.numPages > LIMITS.pdfPages) throw overLimit(`It has ${pdf.numPages} pages.`, LIMITS.pdfPages);
    const pages: Line[][] = [];
    for (let number = 1; number <= pdf.numPages; number++) pages.push(await readLines(pdf, number));

    const blank = pages.flatMap((lines, index) => (lines.length ? [] : [index + 1]));
    if (blank.length === pages.length) throw new UserError('It has no text. If it is a scan, run OCR on it first.');
    const { drafts, notes } = readMarkdown(linesToMarkdown(pages), title);
    if (blank.length > 0) notes.push(`Pages with no text, perhaps scans: ${listSome(blank)}.`);
    return { drafts, notes };
  } finally {
    await pdf.loadingTask.destroy();
  }
}

async function readLines(pdf: Pdf, number: number): Promise<Line[]> {
  const page = await pdf.getPage(number);
  const lines: Line[] = [];
  for (const item of (await page.getTextContent()).items) {
    if (!('str' in item)) continue;
    const line = lines.at(-1);
    if (!item.str.trim()) {
      // Its width is left out, so that the gap that it fills can be measured.
      if (line && item.str) line.text += ' ';
      continue;
    }
    const [, , skew = 0, scale = 0, x = 0, y = 0] = item.transform as number[];
    const size = Math.round(Math.hypot(skew, scale) * 2) / 2;
    if (line && Math.abs(line.y - y) < Math.max(size, line.size) / 2) {
      line.text += separator(line, (x - line.right) / size) + item.str;
      line.right = x + item.width;
      if (/\p{L}/u.test(item.str)) line.fonts.add(item.fontName);
    } else {
      lines.push({ text: item.str, y, right: x + item.width, size, fonts: new Set([item.fontName]) });
    }
  }
  page.cleanup();
  return lines.map((line) => ({ ...line, text: oneLine(line.text) })).filter(({ text }) => text);
}

/** A wide gap, in font sizes, parts the cells of a table, unless it only follows a bullet or a number. */
function separator({ text }: Line, gap: number): string {
  if (gap > 2 && text.trim().length > 3) return ' | ';
  return gap > 0.25 ? ' ' : '';
}

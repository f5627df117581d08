import { UserError } from '../../../platform/errors.ts';
import { text } from '../../../platform/texts/text.ts';
import { LeftOut } from '../documents/left-out.ts';
import { toLines } from '../documents/print/lines.ts';
import { linesToMarkdown } from '../documents/print/paragraphs.ts';
import { toPieces } from '../documents/print/pieces.ts';
import { inReadingOrder } from '../documents/print/reading-order.ts';
import { withoutRunningText } from '../documents/print/running-text.ts';
import { doubtPrinted } from '../doubts/printed.ts';
import type { Reading } from '../reading.ts';
import { readMarkdown } from './markdown.ts';
import { readTextLayer } from './pdf-text.ts';

/** Each page's lines, read straight across. A number that is drawn in pieces is whole again. */
export async function readPages(bytes: Uint8Array): Promise<string[]> {
  return (await readTextLayer(bytes)).map(({ drawn }) =>
    toLines(toPieces(drawn, new LeftOut()))
      .map((line) => line.text)
      .join('\n'),
  );
}

export async function readPdf(bytes: Uint8Array, title: string): Promise<Reading> {
  const leftOut = new LeftOut();
  const layers = await readTextLayer(bytes);
  const pages = layers.map(({ drawn }) => toPieces(drawn, leftOut));
  if (pages.every((pieces) => pieces.length === 0))
    throw new UserError(text('It has no text. If it is a scan, run OCR on it first.'));
  const lines = withoutRunningText(pages, leftOut).map((pieces) => inReadingOrder(pieces));
  return doubtPrinted(
    readMarkdown(linesToMarkdown(lines), title, leftOut),
    layers.map(({ drawn, isPicture }) => ({ texts: drawn.map(({ str }) => str), isPicture })),
  );
}

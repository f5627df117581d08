import { getDocumentProxy, getResolvedPDFJS } from 'unpdf';
import { UserError } from '../../../platform/errors.ts';
import { packagePath } from '../../../platform/paths.ts';
import { text } from '../../../platform/texts/text.ts';
import { closeUpLetters, gatherLetters, hasSpacedWords } from '../documents/print/letter-spacing.ts';
import type { Drawn } from '../documents/print/pieces.ts';
import { LIMITS, overLimit } from '../limits.ts';

type Page = Awaited<ReturnType<Awaited<ReturnType<typeof getDocumentProxy>>['getPage']>>;

// pdf.js needs this to list the operators of a page with an embedded font, and Node 20 lacks it.
if (!('transferToFixedLength' in ArrayBuffer.prototype)) {
  Object.defineProperty(ArrayBuffer.prototype, 'transferToFixedLength', {
    value(this: ArrayBuffer, length = this.byteLength): ArrayBuffer {
      const copy = new Uint8Array(length);
      copy.set(new Uint8Array(this).subarray(0, length));
      return copy.buffer;
    },
  });
}

const OPTIONS = {
  verbosity: 0,
  // Without Adobe's character maps, text in a font that names one is dropped in silence. The build puts them here.
  cMapUrl: `${packagePath('dist/console/cmaps')}/`,
  cMapPacked: true,
  standardFontDataUrl: undefined,
  disableFontFace: true,
  // Pictures are never decoded.
  maxImageSize: 0,
};

/**
 * A page with this many drawing operators is not blank. Text that was turned into outlines takes far more, and an empty
 * page far fewer.
 */
const OPERATORS_OF_A_DRAWING = 50;

export interface TextLayer {
  drawn: Drawn[];
  /** It has no text, and yet it is not blank. */
  isPicture: boolean;
}

/** The text that each page of a PDF draws. */
export async function readTextLayer(bytes: Uint8Array): Promise<TextLayer[]> {
  const pdf = await getDocumentProxy(new Uint8Array(bytes), OPTIONS).catch((error: Error) => {
    throw error.name === 'PasswordException'
      ? new UserError(text('It needs a password. Save a copy without one.'))
      : error;
  });
  try {
    if (pdf.numPages > LIMITS.pdfPages)
      throw overLimit(text('It has {count} pages.', { count: pdf.numPages }), LIMITS.pdfPages);
    const pages: TextLayer[] = [];
    for (let number = 1; number <= pdf.numPages; number++) pages.push(await layerOf(await pdf.getPage(number)));
    return pages;
  } finally {
    await pdf.loadingTask.destroy();
  }
}

async function layerOf(page: Page): Promise<TextLayer> {
  const drawn = gatherLetters((await page.getTextContent()).items.filter((item) => 'str' in item));
  const closedUp = hasSpacedWords(drawn) ? closeUpLetters(drawn, await typedOn(page)) : drawn;
  const isPicture = drawn.every(({ str }) => !str.trim()) && (await drawsPicture(page));
  page.cleanup();
  return { drawn: closedUp, isPicture };
}

/** The picture itself is left out of the operators, but the transform that places it is not. */
async function drawsPicture(page: Page): Promise<boolean> {
  const { OPS } = await getResolvedPDFJS();
  const { fnArray } = await page.getOperatorList();
  return fnArray.includes(OPS.transform) || fnArray.length > OPERATORS_OF_A_DRAWING;
}

async function typedOn(page: Page): Promise<string> {
  const { OPS } = await getResolvedPDFJS();
  const { fnArray, argsArray } = await page.getOperatorList();
  // The numbers among a text's glyphs are kerning.
  const glyphs: ({ unicode: string } | number)[] = fnArray.flatMap((operator, at) =>
    operator === OPS.showText ? argsArray[at][0] : [],
  );
  return glyphs.map((glyph) => (typeof glyph === 'number' ? '' : glyph.unicode)).join('');
}

import { parse } from 'node:path';
import { messageOf, UserError } from '../../platform/errors.ts';
import { joined, text } from '../../platform/texts/text.ts';
import { decode } from './decode.ts';
import { findUndecoded } from './doubts/signs.ts';
import { type BinaryFormat, binaryFormatOf, type TextFormat, textFormatOf } from './formats/detect.ts';
import { isModelReading, readModelReading } from './formats/model-reading.ts';
import { LIMITS, overLimit, SPLIT_IT, tooDeep } from './limits.ts';
import { isDraftPage, refuseIfChat } from './private.ts';
import type { Draft, Input, Reading } from './reading.ts';
import { oneLine, tidyArticle } from './tidy.ts';

const NO_ARTICLES = text('No articles were found in it.');
const WHAT_IS_READ = text('Give it questions with answers, products with prices, or text under headings.');

/** The articles in a file of any format. It can take long and much memory, so the desk calls it through `Parser`. */
export async function read(input: Input): Promise<Reading> {
  const reading = await readFile(input);
  const { drafts, notes } = reading;
  // An empty reading would remove all that the file gave before, which is never what a bad save means.
  if (drafts.length === 0) throw new UserError(joined([NO_ARTICLES, ...notes, WHAT_IS_READ]));
  if (drafts.length > LIMITS.articlesPerFile) {
    throw overLimit(
      joined([text('It has {count, number} articles.', { count: drafts.length }), SPLIT_IT]),
      LIMITS.articlesPerFile,
    );
  }
  return { ...reading, drafts: withoutRepeats(drafts.map(tidyArticle).map(doubtUndecoded)) };
}

async function readFile(input: Input, isInArchive = false): Promise<Reading> {
  if (input.bytes.length === 0) throw new UserError(text('It is empty. Save or download it again.'));
  const title = oneLine(parse(input.name).name.replace(/[-_]+/g, ' ')) || 'Untitled';
  try {
    const binary = await binaryFormatOf(input.bytes);
    if (binary === 'zip' && isInArchive) throw new UserError(text('It is a zip within a zip. Import it by itself.'));
    if (binary) return await readBinary(binary, title, input);

    const { text: content, ...decoded } = decode(input.bytes, input.encoding);
    const format = textFormatOf(input.name, content);
    refuseIfChat(content);
    const reading = await readText(format, content, title, input);
    return { ...reading, ...decoded, notes: [...decoded.notes, ...reading.notes] };
  } catch (error) {
    if (error instanceof UserError) throw error;
    if (error instanceof RangeError && /call stack/.test(error.message)) throw tooDeep();
    const { ext } = parse(input.name);
    throw new UserError(
      text('It is damaged, or is not a {extension} file ({cause}). Save or download it again.', {
        extension: ext,
        cause: messageOf(error),
      }),
    );
  }
}

async function readBinary(format: BinaryFormat, title: string, input: Input): Promise<Reading> {
  if (format === 'xlsx') return (await import('./formats/xlsx.ts')).readXlsx(input.bytes, input);
  if (format === 'ods') return (await import('./formats/ods.ts')).readOds(input.bytes, input);
  if (format === 'docx') return (await import('./formats/docx.ts')).readDocx(input.bytes, title);
  if (format === 'pdf') return (await import('./formats/pdf.ts')).readPdf(input.bytes, title);
  const { readArchive } = await import('./formats/archive.ts');
  return readArchive(input.bytes, async (name, bytes) => {
    const page = await readFile({ ...input, name, bytes, url: undefined }, true);
    return page.drafts.length + page.notes.length > 0 ? page : { drafts: [], notes: [NO_ARTICLES] };
  });
}

async function readText(format: TextFormat, content: string, title: string, input: Input): Promise<Reading> {
  if (isModelReading(content)) return readModelReading(content);
  if (format === 'json') return (await import('./formats/json.ts')).readJson(content, input.name, input);
  if (format === 'xml') return (await import('./formats/xml.ts')).readXml(content, input);
  if (format === 'html' && /\.xlsx?$/i.test(input.name)) {
    return (await import('./formats/html-table.ts')).readHtmlTable(content, input);
  }
  if (format === 'html') return (await import('./formats/html.ts')).readHtml(content, title, input.url);
  if (format === 'markdown') {
    if (isDraftPage(content))
      throw new UserError(text('It is marked as a draft or as not public. Remove the mark to import it.'));
    return (await import('./formats/markdown.ts')).readMarkdown(content, title);
  }
  const { isTabSeparated, readCsv } = await import('./formats/csv.ts');
  if (format === 'csv' || isTabSeparated(content, input)) return readCsv(content, input);
  return (await import('./formats/text.ts')).readText(content, title);
}

function doubtUndecoded(draft: Draft): Draft {
  const doubts = draft.doubts ?? findUndecoded(draft);
  return doubts.length > 0 ? { ...draft, doubts } : draft;
}

function withoutRepeats(drafts: Draft[]): Draft[] {
  return [...new Map(drafts.map((draft) => [JSON.stringify(draft), draft])).values()];
}

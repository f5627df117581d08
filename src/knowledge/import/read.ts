import { parse } from 'node:path';
import { messageOf, UserError } from '../../platform/errors.ts';
import { decode } from './decode.ts';
import { EXTENSIONS, type Format, formatOf } from './formats/names.ts';
import { LIMITS, overLimit, tooDeep } from './limits.ts';
import type { Draft, Input, Reading } from './reading.ts';
import { oneLine, tidyArticle } from './tidy.ts';

const OLD_OR_LOCKED_OFFICE_FILE = 'd0cf11e0';

/** The articles in a file of any format. It can take long and much memory, so the desk calls it through `Parser`. */
export async function read(input: Input): Promise<Reading> {
  if (Buffer.from(input.bytes.subarray(0, 4)).toString('hex') === OLD_OR_LOCKED_OFFICE_FILE) {
    throw new UserError('It is an old Office file, or has a password. Save it as .xlsx or .docx, without one.');
  }
  const format = formatOf(input.name);
  if (!format) throw new UserError(`Its type is not one that can be imported: ${EXTENSIONS.join(' ')}`);
  if (input.bytes.length === 0) throw new UserError('It is empty.');

  const { drafts, notes } = await readAs(format, input).catch((error: unknown) => {
    if (error instanceof UserError) throw error;
    if (error instanceof RangeError && /call stack/.test(error.message)) throw tooDeep();
    throw new UserError(`It is damaged, or is not a ${parse(input.name).ext} file (${messageOf(error)}).`);
  });
  // An empty reading would remove all that the file gave before, which is never what a bad save means.
  if (drafts.length === 0) throw new UserError(['No articles were found in it.', ...notes].join(' '));
  if (drafts.length > LIMITS.articlesPerFile)
    throw overLimit(`It has ${drafts.length} articles.`, LIMITS.articlesPerFile);
  return { drafts: withoutRepeats(drafts.map(tidyArticle)), notes };
}

async function readAs(format: Format, input: Input): Promise<Reading> {
  const title = oneLine(parse(input.name).name.replace(/[-_]+/g, ' ')) || 'Untitled';
  if (format === 'xlsx') return (await import('./formats/xlsx.ts')).readXlsx(input.bytes, input);
  if (format === 'docx') return (await import('./formats/docx.ts')).readDocx(input.bytes, title);
  if (format === 'pdf') return (await import('./formats/pdf.ts')).readPdf(input.bytes, title);

  const decoded = decode(input.bytes, input.encoding);
  const { drafts, notes } = await readDecoded(format, decoded.text, title, input);
  return { drafts, notes: [...decoded.notes, ...notes] };
}

async function readDecoded(format: Format, text: string, title: string, input: Input): Promise<Reading> {
  if (format === 'json-lines') return (await import('./formats/json-lines.ts')).readJsonLines(text);
  if (format === 'markdown') return (await import('./formats/markdown.ts')).readMarkdown(text, title);
  if (format === 'html') return (await import('./formats/html.ts')).readHtml(text, title, input.url);
  const { isTabSeparated, readCsv } = await import('./formats/csv.ts');
  if (format === 'csv' || isTabSeparated(text, input)) return readCsv(text, input);
  return (await import('./formats/text.ts')).readText(text, title);
}

function withoutRepeats(drafts: Draft[]): Draft[] {
  return [...new Map(drafts.map((draft) => [JSON.stringify(draft), draft])).values()];
}

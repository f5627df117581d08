import { describe, expect, onTestFinished, test } from 'vitest';
import { LIMITS, MEGABYTE } from '../../../src/knowledge/import/limits.ts';
import { Parser } from '../../../src/knowledge/import/parser.ts';
import { csv, docx, pdf, readFile, zip } from './fixtures.ts';

describe('JSON Lines', () => {
  test('keeps ids, numeric ones too', async () => {
    const { drafts } = await readFile(
      'kb.jsonl',
      '{"id":0,"title":"A"}\r\n\r\n{"id":"b","title":"B\\u0000","questions":["b?"]}',
    );
    expect(drafts).toEqual([
      { id: '0', title: 'A', body: '', questions: [] },
      { id: 'b', title: 'B', body: '', questions: ['b?'] },
    ]);
  });

  test.each([
    ['{"title":"A"}\n{"title":', 'Line 2 is not valid JSON'],
    ['{"title":"A","questions":[1]}', 'Line 1 is not an article (questions: must be a list of strings)'],
    ['{"body":"A"}', 'Line 1 has no "title"'],
    ['{"id":1,"title":"A"}\n{"id":"1","title":"B"}', 'Line 2 repeats the id "1" of line 1'],
    ['{"id":12345678901234567890,"title":"A"}', 'Put it in quotes'],
  ])('names the line at fault in %j', async (content, message) => {
    await expect(readFile('kb.jsonl', content)).rejects.toThrow(message);
  });
});

/** Rewrites the unpacked size in the ZIP's directory. */
function declaring(size: number, file: Buffer) {
  file.writeUInt32LE(size, file.lastIndexOf('PK\x01\x02') + 24);
  return file;
}

test.each<[string, string, string | Uint8Array, string]>([
  ['an empty file', 'faq.csv', '', 'It is empty'],
  ['an unknown type', 'faq.pages', 'text', '.csv .tsv .xlsx'],
  ['an old Office file', 'faq.xls', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'Save it as .xlsx'],
  [
    'binary data named as text',
    'faq.txt',
    Buffer.from(Array.from({ length: 999 }, (_, at) => at % 251)),
    'not a text file',
  ],
  ['a cut-off document', 'faq.docx', docx([['Hello']]).subarray(0, 60), 'It is damaged'],
  ['text named as a PDF', 'faq.pdf', 'Hello', 'is not a .pdf file'],
  ['a scan', 'faq.pdf', pdf([[]]), 'run OCR'],
  ['too many pages', 'faq.pdf', pdf(Array.from({ length: LIMITS.pdfPages + 1 }, () => [])), 'The limit is 2,000'],
  [
    'a ZIP that unpacks to too much',
    'faq.xlsx',
    declaring(101 * MEGABYTE, zip({ 'a.xml': 'a' })),
    'The limit is 100 MB',
  ],
  [
    'a ZIP that understates its size',
    'faq.docx',
    declaring(9, zip({ 'a.xml': 'a'.repeat(MEGABYTE) })),
    'size that it declares',
  ],
  ['deeply nested HTML', 'faq.html', `${'<div>'.repeat(5000)}a`, 'nested too deeply'],
  ['deeply nested Markdown', 'faq.md', `${'> '.repeat(5000)}a`, 'nested too deeply'],
])('%s is refused with its cause', async (_, name, content, message) => {
  await expect(readFile(name, content)).rejects.toMatchObject({
    name: 'UserError',
    message: expect.stringContaining(message),
  });
});

describe('the parser process', () => {
  const input = {
    name: 'faq.csv',
    bytes: Buffer.from(csv(...Array.from({ length: 1200 }, (_, at) => `Q${at}?,A${at}`))),
  };
  function parserWith(caps = {}) {
    const parser = new Parser({ ...LIMITS, ...caps });
    onTestFinished(() => parser.close());
    return parser;
  }

  test('goes on to the next file after a bad one', async () => {
    const parser = parserWith();
    await expect(parser.read({ ...input, name: 'faq.exe' })).rejects.toMatchObject({ name: 'UserError' });
    expect((await parser.read(input)).drafts).toHaveLength(1200);
  });

  test('is stopped at its time cap', async () => {
    await expect(parserWith({ parseMs: 1 }).read(input)).rejects.toThrow('takes too long');
  });

  test('is stopped at its memory cap', async () => {
    const large = { name: 'faq.txt', bytes: Buffer.alloc(20 * MEGABYTE, 'word ') };
    await expect(parserWith({ parseMemoryBytes: 48 * MEGABYTE }).read(large)).rejects.toThrow('too much memory');
  });
});

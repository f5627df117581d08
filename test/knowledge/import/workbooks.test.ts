import { expect, test } from 'vitest';
import { pairsIn, readFile, zip } from './fixtures.ts';

const text = (value: string, address = '') =>
  `<c ${address && `r="${address}"`} t="inlineStr"><is><t>${value}</t></is></c>`;
const row = (cells: string[], attributes = '') =>
  `<row ${attributes}>${cells.map((cell) => (cell.startsWith('<') ? cell : text(cell))).join('')}</row>`;
const HEADER = row(['Question', 'Answer']);

/** The second sheet is hidden. Style 1 has the given number format. */
const workbook = (rows: string, { after = '', format = '' } = {}) =>
  zip({
    'xl/workbook.xml':
      '<x:workbook><x:sheet name="FAQ" r:id="a"/><x:sheet name="Old" state="veryHidden" r:id="b"/></x:workbook>',
    'xl/_rels/workbook.xml.rels':
      '<R><R Id="a" Target="/xl/a.xml"/><R Id="b" Target="b.xml"/><R Type="x/styles" Target="styles.xml"/></R>',
    'xl/sharedStrings.xml': '<sst><si><r><t>Ye</t></r><r><t>s</t></r><rPh><t>no</t></rPh></si></sst>',
    'xl/styles.xml': `<s><numFmt numFmtId="164" formatCode='${format}'/><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></s>`,
    'xl/a.xml': `<worksheet><sheetData>${rows}</sheetData>${after}</worksheet>`,
    'xl/b.xml': `<worksheet>${HEADER}${row(['Old?', 'Old'])}</worksheet>`,
  });

test('hidden sheets and rows, errors and a cell in the far corner are left out and named', async () => {
  const rows = [
    HEADER,
    row(['Open?', '<c t="s"><f>A1</f><v>0</v></c>']),
    row(['Cash?', 'No'], 'hidden="1"'),
    row(['Dogs?', '<c t="e"><v>#N/A</v></c>']),
    row([text('x', 'XFD1048576')], 'r="1048576"'),
  ];
  expect(await readFile('faq.xlsx', workbook(rows.join('')))).toMatchObject({
    drafts: [{ title: 'Open?', body: 'Yes' }],
    notes: [
      'Rows left out as hidden: 3.',
      'Rows left out for lack of a question or an answer: 4, 1048576.',
      'Sheets left out as hidden: "Old".',
    ],
  });
});

test('filtered rows are read, and a merged answer serves each of its rows', async () => {
  const after = '<autoFilter><filterColumn/></autoFilter><mergeCell ref="B2:B3"/>';
  expect(
    await pairsIn('faq.xlsx', workbook(HEADER + row(['Cash?', 'Yes']) + row(['Card?'], 'hidden="1"'), { after })),
  ).toEqual([
    ['Cash?', 'Yes'],
    ['Card?', 'Yes'],
  ]);
});

test.each([
  ['0%', 0.15, '15%'],
  ['"R$" #,##0.00', 1250, 'R$ 1.250,00'],
  ['_-[$R$-416]\\ * #,##0.00_-;-', 2.5, 'R$ 2,50'],
  ['#,##0.00\\ "€"', 2.5, '2,50 €'],
  ['"£"#,##0.00', 1250, '£1,250.00'],
  ['[$$-80A]#,##0.00', 1250, '$1,250.00'],
  ['[$$-2C0A]\\ #,##0', 1250, '$ 1.250'],
  ['0.00', 55.5, '55.50'],
  ['[$-409]d/m/yy', 46082, '2026-03-01'],
  ['h:mm', 0.375, '09:00'],
  ['[Red]0.0 "days"', 2.5, '2.5'],
])('a number in the format %s keeps its meaning', async (format, value, shown) => {
  const file = workbook(HEADER + row(['What?', `<c s="1"><v>${value}</v></c>`]), { format });
  expect(await pairsIn('faq.xlsx', file)).toEqual([['What?', shown]]);
});

test('a sheet of too many cells is refused with its limit', async () => {
  await expect(readFile('faq.xlsx', workbook(row([text('x', 'XFD1')]).repeat(400)))).rejects.toThrow('too many cells');
});

test('an OpenDocument sheet is read without its comments, hidden sheets and repeated empty cells', async () => {
  const cell = (inside: string) => `<table:table-cell><text:p>${inside}</text:p></table:table-cell>`;
  const empty = '<table:table-cell table:number-columns-repeated="16000"/>';
  const table = (attributes: string, answer: string) => `<table:table ${attributes}>
    <table:table-row>${cell('Question')}${cell('Answer')}${empty}</table:table-row>
    <table:table-row>${cell('Open?')}${cell(answer)}</table:table-row>
    <table:table-row table:number-rows-repeated="1048000">${empty}</table:table-row></table:table>`;
  const content = `<office:document-content>
    <style:style style:name="ta2"><style:table-properties table:display="false"/></style:style><office:spreadsheet>
    ${table('table:name="FAQ"', 'At<text:s/>nine<office:annotation><text:p>Check</text:p></office:annotation></text:p><text:p>daily')}
    ${table('table:name="Old" table:style-name="ta2"', 'Never')}</office:spreadsheet></office:document-content>`;
  expect(await readFile('faq.ods', zip({ 'content.xml': content, 'META-INF/manifest.xml': '' }))).toMatchObject({
    drafts: [{ title: 'Open?', body: 'At nine\ndaily' }],
    notes: ['Sheets left out as hidden: "Old".'],
  });
});

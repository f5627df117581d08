import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { csv, pairsIn, pdf, readFile, zip } from './fixtures.ts';

const sample = (name: string, folder = 'designed') =>
  readFile(name, readFileSync(new URL(`${folder}/${name}`, import.meta.url)));
const signsIn = ({ drafts }: Awaited<ReturnType<typeof sample>>) =>
  drafts.flatMap(({ doubts = [] }) => doubts.map(({ sign }) => sign));

test.each([
  ['pdf-menu-centred-columns.pdf', 'across'],
  ['pdf-timetable-wrapped-cell.pdf', 'across'],
  ['pdf-two-tables-merged-cells.pdf', 'across'],
  ['pdf-row-numbers-split-off.pdf', 'nameless'],
  ['pdf-sizes-cut-off-from-dish.pdf', 'nameless'],
  ['pdf-prices-drift-from-names.pdf', 'nameless'],
  ['xlsx-price-is-an-error.xlsx', 'error'],
])('%s is misread, and says so', async (name, sign) => {
  expect(signsIn(await sample(name))).toContain(sign);
});

test.each([
  ['pdf-names-in-a-display-font.pdf', 'SANDWICH DEL FARO | 8.400'],
  ['pdf-letter-spaced-headings.pdf', '› ENTRANTES\nPimientos'],
  ['pdf-spaced-by-a-browser.pdf', /THE OLD MILL.*TO START WITH.*MAIN DISHES.*DESSERTS.*Sizes S M L/s],
  ['pdf-contact-lines-lost.pdf', 'halo@bukitembun.example'],
  ['docx-steps-start-again.docx', '3. Masukkan jumlah yang diinginkan.\n4. Tempelkan'],
  ['xlsx-section-column-unnamed.xlsx', /Banana\n.*PASTÉIS/s],
])('%s is read whole, with no doubt', async (name, words) => {
  const reading = await sample(name);
  expect(reading.drafts.map(({ title, body }) => `${title}\n${body}`).join('\n')).toMatch(words);
  expect(signsIn(reading)).toEqual([]);
});

test('PDFs that are read well raise no doubt, and nor does a blank page', async () => {
  const names = readdirSync(new URL('documents', import.meta.url)).filter((name) => name.endsWith('.pdf'));
  for (const name of names) expect(signsIn(await sample(name, 'documents')), name).toEqual([]);
  const reading = await readFile('menu.pdf', pdf([[['Coffee', 16], [''], ['Small $3.00 Large $4.00']], []]));
  expect([signsIn(reading), reading.doubts]).toEqual([[], []]);
});

test('an error doubts only the row that lost something by it, and never reaches an article', async () => {
  const rows = [
    'Product,Price,Margin,Description',
    'Tent,#N/A,1,Sleeps six',
    'Stove,40,#DIV/0!,Light',
    'Mat,#¡REF!,2,',
  ];
  const { drafts, doubts } = await readFile('prices.csv', rows.join('\n'));
  expect(drafts.map(({ title, doubts }) => [title, doubts?.length])).toEqual([
    ['Tent', 1],
    ['Stove', undefined],
  ]);
  expect(drafts[0].body).toBe('Sleeps six');
  expect(doubts).toMatchObject([{ sign: 'error', quote: expect.stringContaining('Mat') }]);
  expect(signsIn(await readFile('faq.csv', csv('Why does it show #N/A?,#N/A means that it has no value.')))).toEqual(
    [],
  );
});

test('text that an earlier save spoiled is doubted in any format', async () => {
  expect(signsIn(await readFile('faq.csv', csv('Tem caf\ufffd?,Sim.', 'Tem chá?,Sim.')))).toEqual(['undecoded']);
});

test('a Word list starts again only where Word does', async () => {
  const W = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"';
  const paragraph = (words: string, list?: number) =>
    `<w:p><w:pPr>${list ? `<w:numPr><w:ilvl w:val="0"/><w:numId w:val="${list}"/></w:numPr>` : ''}</w:pPr><w:r><w:t>${words}</w:t></w:r></w:p>`;
  const body = [
    paragraph('Open it.', 1),
    paragraph('Then:'),
    paragraph('Pay.', 1),
    paragraph('Or:'),
    paragraph('Ring.', 2),
  ];
  const file = zip({
    'word/document.xml': `<w:document ${W}><w:body>${body.join('')}</w:body></w:document>`,
    'word/numbering.xml': `<w:numbering ${W}>
      <w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="decimal"/></w:lvl></w:abstractNum>
      <w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>
      <w:num w:numId="2"><w:abstractNumId w:val="0"/><w:lvlOverride w:ilvl="0"><w:startOverride w:val="1"/></w:lvlOverride></w:num>
    </w:numbering>`,
  });
  expect(await pairsIn('steps.docx', file)).toEqual([['steps', '1. Open it.\n\nThen:\n\n2. Pay.\n\nOr:\n\n1. Ring.']]);
});

test('a section’s label stays out of the answer above it', async () => {
  const faq = '### Do you ship?\n\nSee www.shop.example/ship\n\nReturns\n\n### Can I return it?\n\nYes.';
  expect((await pairsIn('faq.md', faq))[0]).toEqual(['Do you ship?', 'See www.shop.example/ship']);
});

test('keywords stand in for a question', async () => {
  const { drafts } = await readFile('bot.json', JSON.stringify([{ keywords: ['hours', 'open'], answer: 'At nine.' }]));
  expect(drafts).toEqual([{ title: 'hours, open', body: 'At nine.', questions: ['hours', 'open'] }]);
});

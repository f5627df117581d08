import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { csv, pairsIn, readFile, xlsx } from './fixtures.ts';

const ROWS = [
  ['Do you ship to Köln?', 'Yes, for €4; it takes 2–3 days.'],
  ['Can I return a café table?', 'Within 30 days.\nKeep the "original" box.'],
];
const join = (rows: string[][], delimiter = ',') =>
  rows.map((cells) => cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(delimiter)).join('\n');
const table = (delimiter = ',', header = ['question', 'answer']) => join([header, ...ROWS], delimiter);

describe('a table gives the same articles as a clean one', () => {
  test.each<[string, string | Uint8Array, string?]>([
    ['with a byte-order mark', `\ufeff${table()}`],
    ['in UTF-16', iconv.encode(table(), 'utf-16be', { addBOM: true })],
    ['in UTF-16 with no mark', iconv.encode(table(), 'utf-16le')],
    ['in Windows-1252', iconv.encode(table(), 'windows-1252')],
    ['with decomposed accents', table().normalize('NFD')],
    ['with NUL bytes', `${table().replace('ship', 'sh\0ip')}\0\0`],
    ['with Windows line ends', table().replaceAll('\n', '\r\n')],
    ['with semicolons', table(';')],
    ['with a sep= line', `sep=~\n${table('~')}`],
    ["as Excel's Unicode Text", iconv.encode(table('\t'), 'utf-16le', { addBOM: true }), 'faq.txt'],
    ['under a title and empty rows', `Our FAQ, spring edition\n\n;\n${table(';')}\n;\n`],
    ['with its header in Spanish capitals', table(',', ['PREGUNTA ', 'Respuesta:'])],
    ['with its header in Arabic', table(',', ['السؤال', 'الجواب'])],
    ['with an unknown header', table(',', ['They ask', 'We say'])],
    ['with no header', join(ROWS)],
    ['with its header repeated', `${table()}\nquestion,answer`],
    [
      'with other columns first',
      join([['Question ID', 'Answer', 'Question'], ...ROWS.map((r) => ['7', ...r.toReversed()])]),
    ],
    ['named in capitals', table(), 'FAQ.CSV'],
    ['as a workbook', xlsx({ Sheet1: [['Shop FAQ'], [], ['Question', 'Answer'], ...ROWS] }), 'faq.xlsx'],
  ])('%s', async (_, content, name = 'faq.csv') => {
    expect(await pairsIn(name, content)).toEqual(ROWS);
  });

  test('whatever punctuation its cells hold', async () => {
    const cell = fc.string({ unit: fc.constantFrom(...'ab,;|"\'é'), minLength: 1 });
    const rows = fc.uniqueArray(fc.tuple(cell, cell), { minLength: 1, selector: String });
    await fc.assert(
      fc.asyncProperty(rows, fc.constantFrom(',', ';', '\t'), async (cells, delimiter) => {
        expect(await pairsIn('faq.csv', join([['question', 'answer'], ...cells], delimiter))).toEqual(cells);
      }),
      { seed: 1, numRuns: 60 },
    );
  });
});

test.each([
  ['windows-1250', 'Czy mogę zwrócić łóżko?', 'Tak, w ciągu miesiąca od złożenia zamówienia.'],
  ['windows-1254', 'Siparişim ne zaman gelir?', 'İki iş günü içinde kapınızda olacağını söyleyebiliriz.'],
  ['macintosh', '¿Cuánto cuesta el envío?', 'Envío gratis en España.'],
  ['windows-1251', 'Сколько стоит доставка?', 'Доставка по городу бесплатная при заказе от тысячи рублей.'],
  ['shift_jis', '送料はいくらですか？', '三千円以上のご注文で送料は無料になります。'],
])('a table in %s is read, and the guess is reported', async (encoding, question, answer) => {
  const { drafts, notes } = await readFile('faq.csv', iconv.encode(csv(join([[question, answer]])), encoding));
  expect(drafts).toMatchObject([{ title: question, body: answer }]);
  expect(notes.join()).toContain('--encoding');
});

test('a few foreign words in an English table are enough to tell its code page, or it is refused', async () => {
  const english = Array.from({ length: 40 }, (_, at) => `Is branch ${at} open on the weekend?,Only in summer ${at}`);
  const russian = csv(...english, 'Сколько стоит доставка?,Доставка по городу бесплатная');
  expect((await pairsIn('faq.csv', iconv.encode(russian, 'windows-1251'))).at(-1)?.[0]).toBe('Сколько стоит доставка?');
  const unclear = iconv.encode(csv(...english, 'Name?,播舵'), 'gbk');
  await expect(readFile('faq.csv', unclear)).rejects.toThrow(/Line 42 .*--encoding/);
});

test('a named encoding is not second-guessed', async () => {
  const reading = await readFile('faq.csv', iconv.encode(csv('Kaina?,5 ž'), 'cp775'), { encoding: 'cp775' });
  expect(reading).toMatchObject({ drafts: [{ body: '5 ž' }], notes: [] });
});

test.each(['', '\ufeff'])('one stray byte does not garble a UTF-8 file that starts with %j', async (mark) => {
  const bytes = Buffer.concat([Buffer.from(mark + csv('Köln?,€4 – caf')), Buffer.from([0xe9])]);
  expect(await pairsIn('faq.csv', bytes)).toEqual([['Köln?', '€4 – café']]);
});

test('HTML in a cell becomes Markdown, and angle brackets that are not HTML stay', async () => {
  const html = '<p>See <a href="https://shop.test/r">returns</a></p><ul><li>box</li></ul><script>x()</script>';
  expect(await pairsIn('faq.tsv', `question\tanswer\n<b>Returns?</b>\t${html}\nStatus?\tSend <order number>`)).toEqual([
    ['Returns?', 'See [returns](https://shop.test/r)\n\n- box'],
    ['Status?', 'Send <order number>'],
  ]);
});

test('rows that repeat an answer become one article, unless it is only a yes or no', async () => {
  const hours = 'We open from nine to five on weekdays.';
  const { drafts } = await readFile(
    'faq.csv',
    csv(`Hours?,${hours}`, 'Cash?,Yes.', `Open now?,${hours}`, 'Dogs?,Yes.'),
  );
  expect(drafts.map(({ title, questions }) => [title, ...questions])).toEqual([
    ['Hours?', 'Open now?'],
    ['Cash?'],
    ['Dogs?'],
  ]);
});

test('a column of other questions is kept', async () => {
  const { drafts } = await readFile('faq.csv', 'title,body,questions\nHours,9 to 5,Open now? | When do you close?');
  expect(drafts[0]?.questions).toEqual(['Open now?', 'When do you close?']);
});

describe('a table with a pair of columns for each language', () => {
  const file = 'question_en,question_es,answer_en,answer_es\nOpen?,¿Abierto?,Yes,Sí';

  test('is refused with its columns and the flags that choose them', async () => {
    await expect(readFile('faq.csv', file)).rejects.toThrow(
      /1\. question_en, 2\. question_es, 3\. answer_en, 4\. answer_es[\s\S]*--question question_en --answer answer_en/,
    );
  });

  test('is read by the columns chosen, by name or number', async () => {
    expect(await pairsIn('faq.csv', file, { question: ['Question_EN', '2'], answer: ['answer_en', '4'] })).toEqual([
      ['Open?', 'Yes'],
      ['¿Abierto?', 'Sí'],
    ]);
  });

  test('names a chosen column that it lacks', async () => {
    await expect(readFile('faq.csv', file, { question: ['question_fr'] })).rejects.toThrow('no column "question_fr"');
  });
});

test('several answer columns are each given under their name', async () => {
  const prices = xlsx({
    Prices: [
      ['Item', 'Price', 'Size'],
      ['Mug', 0.1 + 0.2, 'Large'],
    ],
  });
  expect(await pairsIn('prices.xlsx', prices, { question: ['Item'], answer: ['Price', 'Size'] })).toEqual([
    ['Mug', 'Price: 0.3\nSize: Large'],
  ]);
});

test('every sheet with questions is read, and what is left out is named', async () => {
  const { drafts, notes } = await readFile(
    'faq.xlsx',
    xlsx({
      Notes: [['Ask Sam first']],
      Shop: [['Q', 'A'], ['Open?', 'Yes'], ['Cash?']],
      Web: [
        ['Frage', 'Antwort'],
        ['App?', 'Nein'],
      ],
    }),
  );
  expect(drafts.map(({ title }) => title)).toEqual(['Open?', 'App?']);
  expect(notes).toEqual([
    expect.stringContaining('"Notes": Left out'),
    expect.stringMatching(/"Shop": Rows left out.*3/),
  ]);
});

test.each([
  ['an unclosed quote', csv('Open?,Yes', 'Cash?,"Only', 'Dogs?,No'), 'Row 3 has a double quote'],
  ['an unquoted comma', csv('Open?,Yes', 'Cash?,Yes, but no coins'), 'Row 3 has more cells'],
  ['too many columns', csv('Open?,Yes', ','.repeat(20_000)), 'The limit is 16,384'],
  ['only related questions', 'Answer,Related questions,Tag\nYes,none,a', 'not clear which columns'],
  ['only a header', csv(), 'No articles'],
])('a table with %s is refused, not misread', async (_, content, message) => {
  await expect(readFile('faq.csv', content)).rejects.toThrow(message);
});

test('a quote that stands for inches needs no doubling', async () => {
  expect(await pairsIn('faq.csv', csv('Size?,24" wide'))).toEqual([['Size?', '24" wide']]);
});

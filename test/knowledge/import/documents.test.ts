import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LONGEST_PASSAGE, toPassages } from '../../../src/knowledge/import/documents/passages.ts';
import { countWords } from '../../../src/knowledge/import/tidy.ts';
import { docx, pairsIn, pdf, readFile } from './fixtures.ts';

const FAQ: [string, string][] = [
  ['Do you deliver on Sundays?', 'No, only on weekdays.'],
  ['Can I pay in cash?', 'Yes, to the driver.'],
];
const each = (entry: (question: string, answer: string, number: number) => string) =>
  FAQ.map(([question, answer], at) => entry(question, answer, at + 1)).join('');
const prose = (sentences: number) =>
  Array.from({ length: sentences }, (_, at) => `Clause ${at} applies to every order placed with us.`).join(' ');

describe('a FAQ gives one article for each question', () => {
  const declared = FAQ.map(([name, text]) => ({ '@type': 'Question', name, acceptedAnswer: { text } }));
  const script = `<script type="application/ld+json">${JSON.stringify({ mainEntity: declared })}</script>`;

  test.each<[string, string, string | Uint8Array]>([
    [
      'headings',
      'faq.md',
      `---\ntitle: Help\n---\n# Help\nAsk away!\n${each((q, a) => `## ${q}\n{:.no_toc}\n${a}\n`)}`,
    ],
    ['bold lines', 'faq.md', each((q, a) => `**${q}**\n${a}\n\n`)],
    ['a numbered list', 'faq.md', each((q, a, n) => `${n}. **${q}** ${a}\n`)],
    ['a table', 'faq.md', `| Question | Answer |\n|---|---|\n${each((q, a) => `| ${q} | ${a} |\n`)}`],
    ['folds', 'faq.md', each((q, a) => `<details>\n<summary>${q}</summary>\n\n${a}\n\n</details>\n\n`)],
    ['a table of contents', 'faq.md', each((q, _, n) => `- [${q}](#q${n})\n`) + each((q, a) => `\n## ${q}\n${a}\n`)],
    ['labels', 'faq.txt', each((q, a) => `Q: ${q}\nA: ${a}\n`)],
    ['labels and tabs', 'faq.txt', each((q, a) => `Q:\t${q}\nA:\t${a}\n`)],
    ['numbers and tabs', 'faq.txt', each((q, a, n) => `${n}.\t${q}\n${a}\n`)],
    ['Spanish labels', 'faq.txt', each((q, a) => `P: ${q}\nR: ${a}\n\n`)],
    ['plain lines', 'faq.txt', `SHOP FAQ\n\n${each((q, a, n) => `${n}. ${q}\n    ${a}\n\n`)}`],
    ['folds', 'faq.html', each((q, a) => `<details><summary>${q}</summary>${a}</details>`)],
    ['a definition list', 'faq.html', `<dl>${each((q, a) => `<dt>${q}</dt><dd>${a}</dd>`)}</dl>`],
    [
      'an accordion',
      'faq.html',
      each(
        (q, a) => `<div class="accordion-item"><button aria-expanded="false">${q}</button><div hidden>${a}</div></div>`,
      ),
    ],
    [
      'headings among site furniture',
      'faq.HTM',
      `<header>Shop</header><nav>Home</nav>${each((q, a) => `<h3>${q}</h3><p>${a}</p>`)}<div class="footer">© 2026</div>`,
    ],
    ['only structured data', 'faq.html', `<div id="app"></div>${script}`],
    ['both text and structured data', 'faq.html', each((q, a) => `<h2>${q}</h2>${a}`) + script],
    ['headings', 'faq.docx', docx(FAQ.flatMap(([q, a]) => [[q, 'Heading2'], [a]]))],
    ['bold lines', 'faq.docx', docx(FAQ.flatMap(([q, a]) => [[q, 'bold'], [a]]))],
    ['larger type', 'faq.pdf', pdf([FAQ.flatMap(([q, a]) => [[q, 13], [a], ['']])])],
    ['plain lines', 'faq.pdf', pdf([FAQ.flatMap(([q, a]) => [[q], [a]])])],
  ])('with %s in %s', async (_, name, content) => {
    expect(await pairsIn(name, content)).toEqual(FAQ);
  });
});

test('an answer keeps its subheadings, its code and its closing question', async () => {
  const answer = '```\n# Is this a heading?\n```\n\nStill stuck?\nCall us.';
  expect(await pairsIn('faq.md', `## Reset?\n### On a phone\n${answer}\n## Cost?\nNothing.`)).toEqual([
    ['Reset?', `**On a phone**\n\n${answer}`],
    ['Cost?', 'Nothing.'],
  ]);
});

test('a question asked under two headings is told apart by them', async () => {
  expect(await pairsIn('faq.md', '# Delivery\n## How long?\nA day.\n# Refunds\n## How long?\nA week.')).toEqual([
    ['Delivery › How long?', 'A day.'],
    ['Refunds › How long?', 'A week.'],
  ]);
});

test('an introduction with a fact in it is kept, and a question with no answer is reported', async () => {
  const { drafts, notes } = await readFile(
    'faq.md',
    `# Help\nCall 0100.\n${each((q, a) => `## ${q}\n${a}\n`)}## Jobs?`,
  );
  expect(drafts[0]).toMatchObject({ title: 'Help', body: 'Call 0100.' });
  expect(notes).toEqual([expect.stringContaining('Jobs?')]);
});

describe('a long document', () => {
  test.each<[string, string | Uint8Array]>([
    ['terms.md', `# Terms\n## Orders\n${prose(60)}\n## Refunds\n${prose(5)}`],
    ['terms.txt', `Terms\n\nOrders\n\n${prose(60)}\n\nRefunds\n${prose(5)}`],
    ['terms.html', `<h1>Terms</h1><h2>Orders</h2><p>${prose(60)}<h2>Refunds</h2><p>${prose(5)}`],
    [
      'terms.docx',
      docx([['Terms', 'Heading1'], ['Orders', 'Heading2'], [prose(60)], ['Refunds', 'Heading2'], [prose(5)]]),
    ],
  ])('%s is split into passages titled by their headings', async (name, content) => {
    const { drafts } = await readFile(name, content);
    expect(drafts.map(({ title }) => title)).toEqual(['Terms › Orders', 'Terms › Orders (2)', 'Terms › Refunds']);
    expect(drafts.map(({ body }) => body).join(' ')).toBe(`${prose(60)} ${prose(5)}`);
  });

  test('is not taken for a FAQ because it asks a question or two', async () => {
    const titles = (
      await pairsIn('our-story.txt', `${prose(40)}\n\nWhy?\n\n${prose(41)}\n\nAnd then?\n\n${prose(42)}`)
    ).map(([t]) => t);
    expect(titles.every((title) => title?.startsWith('our story'))).toBe(true);
  });

  test('loses no text to splitting, in any script', () => {
    const paragraph = fc.array(fc.constantFrom('word ', 'End. ', '\n', '送料', 'x'.repeat(90)), { size: 'large' });
    fc.assert(
      fc.property(fc.array(paragraph.map((parts) => parts.join('').repeat(4))), (paragraphs) => {
        const passages = toPassages(paragraphs);
        expect(passages.join('').replace(/\s/g, '')).toBe(paragraphs.join('').replace(/\s/g, ''));
        for (const passage of passages) expect(countWords(passage)).toBeLessThan(LONGEST_PASSAGE * 1.25);
      }),
      { seed: 1, numRuns: 30 },
    );
  });

  test('repeats the header in each part of a long table', async () => {
    const rows = Array.from({ length: 200 }, (_, at) => `<tr><td>Zone ${at}</td><td>$${at}</td></tr>`).join('');
    const { drafts } = await readFile('rates.html', `<table><tr><th>Zone</th><th>Price</th></tr>${rows}</table>`);
    expect(drafts.length).toBeGreaterThan(1);
    for (const { body } of drafts) expect(body).toMatch(/^\| Zone \| Price \|\n/);
  });
});

test("a PDF's wrapped lines are joined across pages, without its header and page numbers", async () => {
  const file = pdf([
    [
      ['Acme handbook'],
      [''],
      ['Warranty', 16],
      ['Every kettle is covered for two years from the day'],
      ['that it arrives, provided that'],
      [''],
      ['1'],
    ],
    [['Acme handbook'], [''], ['you keep the receipt.'], [''], ['2']],
  ]);
  expect(await pairsIn('handbook.pdf', file)).toEqual([
    [
      'Warranty',
      'Every kettle is covered for two years from the day that it arrives, provided that you keep the receipt.',
    ],
  ]);
});

test('a page in a declared code page is read in it', async () => {
  const page = Buffer.from('<meta charset="iso-8859-2"><h1>Sklep</h1>\xb3\xf3d\xbc', 'latin1');
  expect(await pairsIn('shop.html', page)).toEqual([['Sklep', 'łódź']]);
});

test('short lines in plain text are not lost as headings', async () => {
  expect(await pairsIn('faq.txt', 'Open?\n\nMonday to Friday\n\nWhere?\n\nWe are in\n\nLeeds\n\nYork\n\nBath')).toEqual(
    [
      ['Open?', 'Monday to Friday'],
      ['Where?', 'We are in\n\nLeeds\n\nYork\n\nBath'],
    ],
  );
});

test('the rest of a labelled line is the answer only when no labelled answer follows', async () => {
  expect(await pairsIn('faq.txt', 'Q: Cash? Yes.\nQ: Do you ship? I am in Spain.\nA: We do.')).toEqual([
    ['Cash?', 'Yes.'],
    ['Do you ship? I am in Spain.', 'We do.'],
  ]);
});

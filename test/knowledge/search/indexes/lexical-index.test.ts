import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Article } from '../../../../src/knowledge/article.ts';
import { readSampleArticles } from '../../../../src/knowledge/samples.ts';
import { buildLexicalIndex } from '../../../../src/knowledge/search/indexes/lexical-index.ts';

const article = (id: string, title: string, body = title): Article => ({ id, title, body, questions: [] });
const shop = await buildLexicalIndex(readSampleArticles());

function verdict(query: string, context: string[] = [], index = shop) {
  const { confident, hits } = index.search(query, { context });
  return { confident, id: hits[0]?.article.id };
}

describe('in a small FAQ', () => {
  test.each([
    ["Hi, what's the return policy please?", 'returns'],
    ['retrun policy', 'returns'],
    ['what is ur return policy', 'returns'],
    ['how lnog does shiping take', 'delivery-time'],
    ['do you accept paypal', 'payment'],
    ['ARE YOU OPEN ON SUNDAYS??', 'opening-hours'],
    ['i forgot my pasword', 'account'],
    ["my parcel hasn't arrived", 'missing-parcel'],
    ['refund', 'refunds'],
  ])('a paraphrase or a typo is answered: %s', (query, id) => {
    expect(verdict(query)).toEqual({ confident: true, id });
  });

  test.each([
    'do you sell bikes?',
    'what is your privacy policy',
    'what is the exchange rate',
    'how do i cancel my newsletter subscription',
    'how do i wash my car',
    'can i change my email address',
    'how long does the battery last',
    'do not cancel my order',
    "i don't want a refund",
    'what is the capital of france',
    'do you have',
    'order',
  ])('a near miss is refused: %s', (query) => {
    expect(verdict(query).confident).toBe(false);
  });

  test("every article's own questions find it with confidence", () => {
    for (const { id, questions } of shop.articles) {
      for (const question of questions)
        expect({ question, ...verdict(question) }).toEqual({ question, id, confident: true });
    }
  });

  test('a word that only a body holds is found, even misspelled', () => {
    expect(verdict('mastercard').id).toBe('payment');
    expect(verdict('switzerlnad').id).toBe('international');
  });
});

describe('in a FAQ with one question to each answer', async () => {
  const bakery = await buildLexicalIndex([
    article('sundays', 'Do you deliver on Sundays?', 'No, we only deliver Monday to Saturday.'),
    article('gluten', 'Do you make gluten-free cakes?', '**Yes** – every day.'),
    article('weddings', 'Do you make wedding cakes?', 'Yes, from £250.'),
    article('nuts', 'Do your cakes contain nuts?', 'We cannot promise that any cake is nut free.'),
    article('payment', 'What payment methods do you accept?', 'Cash, Visa and Apple Pay.'),
  ]);

  test.each([
    'Do you make nut-free cakes?',
    'do you make gluten-free bread',
    'do you make vegan wedding cakes',
    'Do you deliver on Saturdays?',
  ])('a yes or a no is not given to another question: %s', (query) => {
    expect(verdict(query, [], bakery).confident).toBe(false);
  });

  test.each([
    ['do you have gluten free cakes', 'gluten'],
    ['sunday delivery?', 'sundays'],
    ['apple pay?', 'payment'],
  ])('a rewording, or what only one answer speaks of, is answered: %s', (query, id) => {
    expect(verdict(query, [], bakery)).toEqual({ confident: true, id });
  });
});

describe('a follow-up', () => {
  test.each([
    [['Do you ship to Canada?'], 'how long does it take?'],
    [['Do you ship internationally?'], 'how much?'],
    [['Do you ship internationally?', 'how much?'], 'and how long does it take?'],
  ])('with no subject takes that of the message before: %s, %s', (context, query) => {
    expect(verdict(query, context)).toEqual({ confident: true, id: 'international' });
  });

  test('with no subject is not answered about something else', () => {
    expect(verdict('how much?', ['Do you sell tents?']).confident).toBe(false);
  });

  test('is read with the message before it', () => {
    expect(verdict('how long does it take?', ['I want a refund']).id).toBe('refunds');
    expect(verdict('how long does it take?', ['Can you tell me about shipping?']).id).toBe('delivery-time');
  });

  test('may change the subject', () => {
    expect(verdict('When are you open?', ['How do I cancel my order?'])).toEqual({
      confident: true,
      id: 'opening-hours',
    });
  });

  test('is confident when the last answer covers it', () => {
    expect(verdict('and to Canada?', ['Do you ship abroad?'])).toEqual({ confident: true, id: 'international' });
    expect(verdict('and to Japan?', ['Do you ship abroad?']).confident).toBe(false);
  });

  test('gets no confidence from its context alone', () => {
    expect(verdict('hmm, really?', ['How do I cancel my order?'])).toEqual({ confident: false, id: 'cancel-order' });
  });
});

test.each([
  ['Spanish without accents', 'cuanto cuesta el envio', '¿Cuánto cuesta el envío?', '¿Cuánto tarda una devolución?'],
  ['a German compound', 'Kosten für den Versand', 'Wie hoch sind die Versandkosten?', 'Wie sind die Öffnungszeiten?'],
  ['Russian inflection', 'сколько стоит доставка', 'Стоимость доставки', 'Возврат товара'],
  ['Arabic without vowel marks', 'تكلفة الشحن', 'ما هي تَكْلِفَة الشَّحْن؟', 'ما هي ساعات العمل؟'],
  ['Chinese', '请问运费要多少钱', '运费是多少？', '如何申请退货？'],
  ['Japanese', '送料を教えて', '送料はいくらですか', '返品はできますか'],
  ['Thai', 'ค่าส่งกี่บาท', 'ค่าจัดส่งเท่าไหร่', 'คืนสินค้าได้ไหม'],
])('search stands %s', async (_name, query, wanted, other) => {
  const index = await buildLexicalIndex([article('other', other), article('wanted', wanted)]);
  expect(verdict(query, [], index).id).toBe('wanted');
});

test('neither of two passages under one heading is sent alone', async () => {
  const index = await buildLexicalIndex([
    article('a', 'How do I pitch the tent?', 'Lay out the groundsheet.'),
    article('b', 'How do I pitch the tent?', 'Tighten the guy lines.'),
  ]);
  const { confident, hits } = index.search('How do I pitch the tent?');
  expect([confident, hits.length]).toEqual([false, 2]);
});

test.each(['', '???', '👍'])('a query with no words finds nothing: "%s"', (query) => {
  expect(shop.search(query)).toEqual({ confident: false, hits: [], likely: [], hasLeader: false });
});

test('any articles and any query give distinct hits, in order, within the limit', async () => {
  const text = fc.oneof(fc.string({ unit: 'grapheme' }), fc.lorem({ maxCount: 6 }));
  const articles = fc.array(fc.record({ title: text, body: text, questions: fc.array(text, { maxLength: 3 }) }));
  const property = fc.asyncProperty(articles, text, fc.array(text), async (drafts, query, context) => {
    const index = await buildLexicalIndex(drafts.map((draft, at) => ({ ...draft, id: String(at) })));
    const { hits } = index.search(query, { context, limit: 3 });
    const scores = hits.map(({ score }) => score);
    expect(hits.length).toBeLessThanOrEqual(3);
    expect(new Set(hits.map((hit) => hit.article.id)).size).toBe(hits.length);
    expect(scores).toEqual(scores.filter((score) => score > 0 && score <= 1).sort((a, b) => b - a));
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

test('a long build lets the event loop run', async () => {
  const articles = Array.from({ length: 3000 }, (_, n) => article(`${n}`, `Title ${n}`, `word${n} `.repeat(100)));
  let ran = false;
  setImmediate(() => {
    ran = true;
  });
  await buildLexicalIndex(articles);
  expect(ran).toBe(true);
});

test('words that are in every title of a large collection still find something, and the rest decide', async () => {
  const index = await buildLexicalIndex(Array.from({ length: 600 }, (_, n) => article(`${n}`, `Stove model ${n}`)));
  expect(index.search('stove model').hits).toHaveLength(5);
  expect(verdict('stove model', [], index).confident).toBe(false);
  expect(verdict('stove model 417', [], index)).toEqual({ confident: true, id: '417' });
});

describe('choices', () => {
  const offered = (query: string, context: string[] = [], index = shop) =>
    index.search(query, { context, limit: 1 }).likely.map((hit) => hit.article.id);

  test('are many when nothing leads, whatever the limit', () => {
    expect(offered('order')).toEqual(expect.arrayContaining(['cancel-order', 'tracking']));
    expect(offered('order')).toHaveLength(8);
    expect(shop.search('order').hasLeader).toBe(false);
  });

  test('are few when one is probably right', () => {
    const query = 'do you repair accordions';
    expect(shop.search(query)).toMatchObject({ confident: false, hasLeader: true });
    expect(offered(query)[0]).toBe('repairs');
    expect(offered(query).length).toBeLessThan(4);
  });

  test('are none when the query shares only its shape with a question', async () => {
    const index = await buildLexicalIndex([
      article('hours', 'Opening hours', 'We open at nine.'),
      article('delivery', 'Do you deliver?', 'Within ten miles.'),
    ]);
    expect(offered('Do you repair accordions', [], index)).toEqual([]);
  });

  test.each(['tell me a joke', 'who won the world cup', 'what is the capital of peru', 'do you have'])(
    'are none for "%s", even after a question that had an answer',
    (query) => {
      expect([offered(query), offered(query, ['How do I cancel my order?'])]).toEqual([[], []]);
    },
  );

  test('and answers leave out an article with no body', async () => {
    const index = await buildLexicalIndex([article('empty', 'Do you hire out tents?', ' ')]);
    expect(index.search('Do you hire out tents?')).toMatchObject({ confident: false, hits: [{}], likely: [] });
  });
});

test('edits are searchable with no rebuild, and what they replaced is gone', async () => {
  const others = Array.from({ length: 100 }, (_, n) => article(`${n}`, `Stove model ${n}`));
  const kayaks = article('hire', 'Can I hire a kayak?');
  const first = await buildLexicalIndex([...others, kayaks, article('dogs', 'Are dogs welcome?')]);
  const second = await buildLexicalIndex([...others, article('hire', 'Can I borrow snowshoes?')], first);
  const third = await buildLexicalIndex([...second.articles, article('maps', 'Do you print maps?')], second);

  expect(third.layers.base).toBe(first.layers);
  expect(verdict('borrow snowshoes', [], third)).toEqual({ confident: true, id: 'hire' });
  expect(verdict('do you pirnt maps', [], third)).toEqual({ confident: true, id: 'maps' });
  expect(verdict('stove model 41', [], third)).toEqual({ confident: true, id: '41' });
  const found = third.search('kayak dogs').hits.map((hit) => hit.article.title);
  expect(found.filter((title) => /kayak|dogs/.test(title))).toEqual([]);
  expect(first.search('kayak').hits[0].article).toBe(kayaks);
});

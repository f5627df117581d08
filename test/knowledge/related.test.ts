import { expect, test } from 'vitest';
import { findRelated } from '../../src/knowledge/related.ts';
import { readSampleArticles } from '../../src/knowledge/samples.ts';

const article = (id: string, body: string) => ({ id, title: '', body, questions: [] });

async function relatedTo(id: string, articles = readSampleArticles(), limit = 5) {
  const all = await findRelated(articles, limit);
  return all.find((one) => one.article.id === id)?.related.map((hit) => hit.article.id);
}

test('an article leads to others on its subject, and never to itself', async () => {
  const related = await relatedTo('returns');
  expect(related).toEqual(expect.arrayContaining(['exchanges', 'refunds']));
  expect(related).toHaveLength(5);
  expect(related).not.toContain('returns');
});

test('a copy of the article or of an earlier pick is left out, and so is an unrelated one', async () => {
  const articles = [
    article('tent', 'tent poles pegs canvas groundsheet'),
    article('tent-copy', 'tent poles pegs canvas groundsheet'),
    article('poles', 'poles pegs aluminium carbon'),
    article('poles-copy', 'poles pegs aluminium carbon'),
    article('canvas', 'canvas cotton proofing'),
    article('invoices', 'invoice receipt download'),
  ];
  expect(await relatedTo('tent', articles)).toEqual(['poles', 'canvas']);
});

test('a new angle comes before a closer article that repeats the first pick', async () => {
  const articles = [
    article('tent', 'poles pegs ropes canvas zips vents'),
    article('poles', 'poles pegs ropes aluminium carbon'),
    article('more-poles', 'poles pegs ropes aluminium steel bamboo'),
    article('canvas', 'canvas zips cotton proofing wax'),
  ];
  expect(await relatedTo('tent', articles, 2)).toEqual(['poles', 'canvas']);
});

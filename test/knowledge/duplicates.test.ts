import { expect, test } from 'vitest';
import { findDuplicates } from '../../src/knowledge/duplicates.ts';
import { readSampleArticles } from '../../src/knowledge/samples.ts';

const samples = readSampleArticles();

async function pairsWith(...added: [title: string, body: string][]) {
  const articles = added.map(([title, body], at) => ({ id: `new-${at}`, title, body, questions: [] }));
  const duplicates = await findDuplicates([...samples, ...articles]);
  return duplicates.map(({ articles: [first, second], reason }) => [first.id, second.id, reason]);
}

test('articles on neighbouring subjects are not duplicates', async () => {
  expect(await pairsWith()).toEqual([]);
});

test('a lightly reworded answer under another title is listed once', async () => {
  const body =
    'Standard UK delivery takes 2 to 4 working days, and express comes the next working day if ordered by 14:00.';
  expect(await pairsWith(['Postage', body])).toEqual([['delivery-time', 'new-0', 'text']]);
});

test('two answers to one question are listed', async () => {
  expect(await pairsWith(['when are you OPEN?', 'Around the clock.'])).toEqual([
    ['opening-hours', 'new-0', 'question'],
  ]);
});

test('a shared heading or a shared short answer is not enough', async () => {
  const pairs = await pairsWith(
    ['Overview', 'This stove burns butane.'],
    ['Overview', 'The lantern charges by cable.'],
    ['Do you stock maps?', 'Yes, we do.'],
    ['Do you allow dogs?', 'Yes, we do.'],
  );
  expect(pairs).toEqual([]);
});

import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import type { Article } from '../../src/knowledge/article.ts';
import type { Embedder } from '../../src/knowledge/embedder.ts';
import { createKnowledgeBase, type KnowledgeBase, type KnowledgeParts } from '../../src/knowledge/knowledge-base.ts';
import { createLog } from '../../src/platform/health/log.ts';
import { testDatabase } from '../support/database.ts';

const HOURS = { id: 'hours', title: 'Opening hours', body: 'We open at nine.', questions: [] };
const PETS = { id: 'pets', title: 'Dogs', body: 'Dogs are welcome.', questions: [] };
const MEANINGS = [/dog|spaniel/i, /hours|open/i];
const OTHER_MEANINGS = 64;
const SOON = { timeout: 20_000 };

function vectorOf(text: string) {
  const known = MEANINGS.map((meaning) => Number(meaning.test(text)));
  const other = known.includes(1) ? -1 : createHash('sha256').update(text).digest()[0] % OTHER_MEANINGS;
  return Float32Array.from([...known, ...Array.from({ length: OTHER_MEANINGS }, (_, at) => Number(at === other)), 0.2]);
}

/** Knows that a spaniel is a dog. */
function fakeEmbedder(model = 'small') {
  const embedder = {
    model,
    texts: [] as string[],
    state: 'up' as 'up' | 'down' | 'hanging',
    async embed(texts: string[], signal: AbortSignal) {
      embedder.texts.push(...texts);
      if (embedder.state === 'hanging') await once(signal, 'abort');
      if (signal.aborted || embedder.state === 'down' || texts.some((text) => text.includes('refused'))) {
        throw new Error('no embeddings');
      }
      return texts.map(vectorOf);
    },
  };
  return embedder satisfies Embedder;
}

async function databaseWith(articles: Article[]) {
  const database = await testDatabase();
  await database.prisma.article.createMany({ data: articles });
  return database;
}

async function open({
  embedder,
  ...parts
}: Pick<KnowledgeParts, 'database'> & { samples?: Article[]; embedder?: Embedder }) {
  const embedders = embedder && { choose: async () => embedder };
  const knowledge = createKnowledgeBase({ log: createLog('silent'), samples: [], embedders, ...parts });
  onTestFinished(knowledge.close);
  await knowledge.refresh();
  return knowledge;
}

async function openEmbedded(articles = [HOURS, PETS], embedder = fakeEmbedder()) {
  const database = await databaseWith(articles);
  const knowledge = await open({ database, embedder });
  await knowledge.embedded();
  return { database, knowledge, embedder };
}

const idsFor = async (knowledge: KnowledgeBase, query: string, options = {}) =>
  (await knowledge.search(query, options)).hits.map((hit) => hit.article.id);

test('a crowd of searches is served in order, and other work gets its turn between them', async () => {
  const knowledge = await open({ database: await databaseWith([HOURS, PETS]) });
  const done: (number | string)[] = [];
  const searches = [0, 1, 2, 3, 4].map((number) => knowledge.search('dogs').then(() => done.push(number)));
  setImmediate(() => done.push('other'));
  await Promise.all(searches);
  expect(done.filter((each) => each !== 'other')).toEqual([0, 1, 2, 3, 4]);
  expect(done.slice(0, 2)).toContain('other');
});

test('samples stand in until the business has an article, and are never stored', async () => {
  const database = await testDatabase();
  const knowledge = await open({ database, samples: [PETS] });
  expect(await idsFor(knowledge, 'dogs')).toEqual(['pets']);
  await database.prisma.article.create({ data: HOURS });
  await knowledge.refresh();
  expect(knowledge.articles()).toEqual([HOURS]);
});

test('the old index answers during a refresh, and a later refresh sees every change before it', async () => {
  const database = await databaseWith([HOURS]);
  const knowledge = await open({ database });
  const first = knowledge.refresh();
  expect(await idsFor(knowledge, 'opening hours')).toEqual(['hours']);
  await database.prisma.article.create({ data: PETS });
  await Promise.race([knowledge.refresh(), knowledge.refresh()]);
  expect(knowledge.articles()).toHaveLength(2);
  await first;
});

test('a failed refresh keeps the old index and does not block the next', async () => {
  const database = await databaseWith([HOURS]);
  const knowledge = await open({ database });
  await database.query('ALTER TABLE articles RENAME TO away');
  await expect(knowledge.refresh()).rejects.toThrow();
  expect(knowledge.articles()).toEqual([HOURS]);
  await database.query('ALTER TABLE away RENAME TO articles');
  await expect(knowledge.refresh()).resolves.toBeUndefined();
});

describe('with embeddings', () => {
  test('an article that shares no word with the query is found, and sent', async () => {
    const { knowledge } = await openEmbedded();
    const { confident, hits } = await knowledge.search('spaniel?');
    expect([confident, hits[0].article.id]).toEqual([true, 'pets']);
  });

  test('a follow-up is embedded with its context', async () => {
    const { knowledge } = await openEmbedded();
    expect((await idsFor(knowledge, 'and two?', { context: ['May I bring a spaniel?'] }))[0]).toBe('pets');
  });

  test('an empty knowledge base, an empty query and a confident match cost no call', async () => {
    const empty = await openEmbedded([]);
    await empty.knowledge.search('spaniel');
    expect(empty.embedder.texts).toEqual([]);

    const { knowledge, embedder } = await openEmbedded();
    embedder.texts.length = 0;
    await knowledge.search(' ');
    await knowledge.search('opening hours');
    expect(embedder.texts).toEqual([]);
  });

  test('only changed text is embedded again, even after a restart, and its old row goes', async () => {
    const { database, knowledge } = await openEmbedded();
    await knowledge.close();
    await database.prisma.article.update({ where: { id: 'hours' }, data: { body: 'We open at ten.' } });
    const embedder = fakeEmbedder();
    const restarted = await open({ database, embedder });
    await restarted.embedded();
    expect(embedder.texts.filter((text) => /Dogs|Opening/.test(text))).toEqual([
      'Opening hours\nWe open at ten.',
      'Opening hours',
    ]);
    expect(await database.prisma.embedding.count()).toBe(2);
    expect((await idsFor(restarted, 'spaniel'))[0]).toBe('pets');
  });

  test("one model never uses another's embeddings", async () => {
    const { database } = await openEmbedded();
    const embedder = fakeEmbedder('large');
    await (await open({ database, embedder })).embedded();
    expect(embedder.texts).toEqual(expect.arrayContaining([HOURS.title, PETS.title]));
  });

  test('a deleted article is not found while embeddings catch up', async () => {
    const { database, knowledge, embedder } = await openEmbedded();
    embedder.state = 'hanging';
    await database.prisma.article.create({ data: { ...HOURS, id: 'late', body: 'Late on Fridays.' } });
    await knowledge.refresh();
    await vi.waitFor(() => expect(embedder.texts).toContain('Opening hours\nLate on Fridays.'), SOON);
    embedder.state = 'up';
    await database.prisma.article.delete({ where: { id: 'pets' } });
    await knowledge.refresh();
    expect(await idsFor(knowledge, 'spaniel')).not.toContain('pets');
  });

  test('a provider that is down from the start is never asked on a search, and is tried again later', async () => {
    const { knowledge, embedder } = await openEmbedded(undefined, Object.assign(fakeEmbedder(), { state: 'down' }));
    expect(await idsFor(knowledge, 'spaniel')).not.toContain('pets');
    expect(embedder.texts).not.toContain('spaniel');
    embedder.state = 'up';
    await vi.waitFor(async () => expect((await idsFor(knowledge, 'spaniel'))[0]).toBe('pets'), SOON);
  });

  test('a text that the provider refuses does not hold back later batches', async () => {
    const others = Array.from({ length: 100 }, (_, n) => ({ ...HOURS, id: `b${n}`, body: `Branch ${n}` }));
    const { knowledge } = await openEmbedded([{ ...HOURS, id: 'a', body: 'refused' }, ...others, PETS]);
    expect((await idsFor(knowledge, 'spaniel'))[0]).toBe('pets');
  });

  test('a query embedding that hangs falls back to words', async () => {
    const { knowledge, embedder } = await openEmbedded();
    embedder.state = 'hanging';
    expect((await idsFor(knowledge, 'nine or later'))[0]).toBe('hours');
    expect(embedder.texts).toContain('nine or later');
  });

  test('a provider that keeps failing is benched, and comes back with no search to try it', async () => {
    const { knowledge, embedder } = await openEmbedded();
    embedder.state = 'down';
    for (let search = 0; search < 10; search++) await knowledge.search('spaniel');
    expect(embedder.texts.filter((text) => text === 'spaniel')).toHaveLength(3);
    embedder.state = 'up';
    await vi.waitFor(async () => expect((await idsFor(knowledge, 'spaniel'))[0]).toBe('pets'), SOON);
  });

  test('abandoned searches do not bench the provider', async () => {
    const { knowledge } = await openEmbedded();
    for (let search = 0; search < 5; search++) await knowledge.search('spaniel', { signal: AbortSignal.abort() });
    expect((await idsFor(knowledge, 'spaniel'))[0]).toBe('pets');
  });
});
